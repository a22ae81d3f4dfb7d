using System.ComponentModel;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Lets the algorithms call a type's <c>Lerp</c>, <c>Nlerp</c> and <c>Slerp</c>. Generated code implements it as an empty struct.</summary>
/// <typeparam name="T">The type that is interpolated.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBlends<T>
{
    /// <summary>Calls the method of that name.</summary>
    T Blend(InterpolationMethod method, in T a, in T b, double t);
}

/// <summary>The members of a composite. Generated code implements it as an empty struct, for which the algorithms are compiled.</summary>
/// <typeparam name="T">The type that is interpolated.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IShape<T> : IBlends<T>
{
    /// <summary>
    /// Hands each blended member of <paramref name="a"/> and <paramref name="b"/> to the operation, always in the same
    /// order, and builds a value of what it returns. The other members step from a to b at <paramref name="t"/>.
    /// </summary>
    T Walk<TOperation>(ref TOperation operation, in T a, in T b, double t)
        where TOperation : struct, IOperation;
}

/// <summary>The components of a tuple that has more than four, or of a matrix. Generated code implements it as an empty struct.</summary>
/// <typeparam name="T">The tuple.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILongTuple<T>
{
    /// <summary>The number of components.</summary>
    int Count { get; }

    /// <summary>The size of each in bytes.</summary>
    int NumberSize { get; }

    /// <summary>Writes the components, in the order in which they are stored.</summary>
    void Read(T value, Span<double> components);

    /// <summary>A tuple of these components. Any other state comes from <paramref name="stepped"/>.</summary>
    T Write(Span<double> components, T stepped);
}

/// <summary>The components of a tuple that has up to four, in x, y, z, w order.</summary>
internal interface IShortTuple<T> : IBlends<T>
{
    Precision Precision { get; }

    /// <summary>Whether the tuple is provably nothing but its floats or doubles, in any order.</summary>
    bool HasPackedLayout { get; }

    /// <inheritdoc cref="IShape{T}.Walk" />
    T Walk<TOperation, TKind>(ref TOperation operation, in T a, in T b, double t)
        where TOperation : struct, IOperation
        where TKind : struct, IKind;

    Quad Read(in T value);

    /// <summary>
    /// Like <see cref="Read"/>, but the unused lanes may hold anything. The caller must not combine lanes, as a dot product does.
    /// </summary>
    Quad ReadUnzeroed(in T value);

    /// <summary>Any other state steps from <paramref name="a"/> to <paramref name="b"/> at <paramref name="t"/>.</summary>
    T Write(Quad components, in T a, in T b, double t);
}
