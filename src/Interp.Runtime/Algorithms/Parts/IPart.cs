using System.ComponentModel;

namespace Interp.Algorithms;

/// <summary>Which inputs are the same variable or object as the destination, so that their collections and objects may be written to.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Overwritten
{
    /// <summary>Both inputs must stay as they are.</summary>
    None = 0,

    /// <summary>The start.</summary>
    A = 1,

    /// <summary>The end.</summary>
    B = 2,
}

/// <summary>
/// How one type is blended where it is a member or an element. It is an empty struct, and parts nest as the types do:
/// a <c>Pose?[]</c> has an <c>ArrayPart&lt;Pose?, NullablePart&lt;Pose, PosePart&gt;&gt;</c>, of which only <c>PosePart</c> is generated.
/// </summary>
/// <remarks><c>old</c> is the value that the result will replace. Its collections and objects are reused where they fit.</remarks>
/// <typeparam name="T">The type that is interpolated.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPart<T>
{
    /// <summary>The two-point blend, with the method of the composite that holds the part.</summary>
    T Blend(InterpolationMethod method, in T a, in T b, double t, in T old, Overwritten overwritten);

    /// <summary>Blends pairs more quickly than one by one, as a span kernel does. False if it cannot, and nothing was written.</summary>
    bool TryBlendMany(InterpolationMethod method, ReadOnlySpan<T> a, ReadOnlySpan<T> b, double t, Span<T> destination, Overwritten overwritten);

    /// <summary>An equal value that shares no blended collection or object with <paramref name="value"/>.</summary>
    T Copy(in T value, in T old);

    /// <inheritdoc cref="IShape{T}.Walk" />
    T Walk<TOperation>(ref TOperation operation, in T a, in T b, double t)
        where TOperation : struct, IOperation;
}

/// <summary>
/// The members of a class. An <c>old</c> that is not null is written into if it can be. Only <see cref="IPart{T}.TryBlendMany"/> takes
/// null ends.
/// </summary>
/// <typeparam name="T">The class.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IClassMembers<T> : IPart<T>
{
    /// <summary>Whether a blend can be written into an existing instance, which keeps its own read-only members.</summary>
    bool IsWritable { get; }

    /// <summary>Whether <paramref name="old"/> can be made equal to <paramref name="value"/>, because it agrees with it in all that cannot be set.</summary>
    bool CanHoldCopy(T old, T value);
}
