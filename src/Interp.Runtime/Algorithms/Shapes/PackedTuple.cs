using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Memory;
using Interp.Kernels.Simd;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>The components of a tuple that has up to four. Generated code implements it as an empty struct.</summary>
/// <typeparam name="T">The tuple.</typeparam>
/// <typeparam name="TPacked">Its components in x, y, z, w order: four doubles, or a struct that is exactly two to four floats.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPackedTuple<T, TPacked> : IBlends<T>
{
    /// <summary>The number of components.</summary>
    int Count { get; }

    /// <summary>The size of each in bytes.</summary>
    int NumberSize { get; }

    /// <summary>Whether the tuple is provably nothing but its floats or doubles, in any order.</summary>
    bool HasPackedLayout { get; }

    /// <summary>The components.</summary>
    TPacked Pack(T value);

    /// <summary>A tuple of these components. Any other state comes from <paramref name="stepped"/>.</summary>
    T Unpack(TPacked packed, T stepped);
}

/// <summary>Shows the algorithms a generated <see cref="IPackedTuple{T, TPacked}"/> as points.</summary>
internal readonly struct PackedTuple<T, TShape, TPacked> : IShortTuple<T>
    where TShape : struct, IPackedTuple<T, TPacked>
    where TPacked : struct
{
    public bool HasPackedLayout => default(TShape).HasPackedLayout;

    public Precision Precision
    {
        [MethodImpl(Jit.Inline)]
        get => Precisions.OfSize(default(TShape).NumberSize);
    }

    [MethodImpl(Jit.Inline)]
    public T Blend(InterpolationMethod method, in T a, in T b, double t) => default(TShape).Blend(method, a, b, t);

    [MethodImpl(Jit.Inline)]
    public T Walk<TOperation, TKind>(ref TOperation operation, in T a, in T b, double t)
        where TOperation : struct, IOperation
        where TKind : struct, IKind
    {
        TShape shape = default;
        MemberSteps.ShortTuple<TOperation, TKind, TPacked>(ref operation, shape.Pack(a), shape.Pack(b), shape.Count, shape.NumberSize, out TPacked result);
        return Unpack(result, a, b, t);
    }

    [MethodImpl(Jit.Inline)]
    public Quad Read(in T value) => Quads.Pack(default(TShape).Pack(value));

    [MethodImpl(Jit.Inline)]
    public Quad ReadUnzeroed(in T value) =>
#if NET
        typeof(TPacked) == typeof(System.Numerics.Vector3) ? Quad.FromFloatsUnzeroed(default(TShape).Pack(value)) :
#endif
        Read(value);

    [MethodImpl(Jit.Inline)]
    public T Write(Quad components, in T a, in T b, double t) => Unpack(Quads.Unpack<TPacked>(components), a, b, t);

    [MethodImpl(Jit.Inline)]
    private static T Unpack(in TPacked packed, in T a, in T b, double t) =>
        default(TShape).Unpack(packed, default(TShape).HasPackedLayout ? a : Stepping.Step(a, b, t));
}

/// <summary>Converts between a <see cref="Quad"/> and a struct of four doubles, or of two to four floats.</summary>
internal static class Quads
{
    [MethodImpl(Jit.Inline)]
    public static Quad Pack<TPacked>(TPacked value)
        where TPacked : struct
    {
        if (Reinterpret.SizeOf<TPacked>() != Quad.Capacity * sizeof(double))
        {
            return Quad.FromFloats(value);
        }

        AosBlock<double, OneLane<double>> doubles = Reinterpret.As<TPacked, AosBlock<double, OneLane<double>>>(value);
        return new(doubles.V0, doubles.V1, doubles.V2, doubles.V3);
    }

    [MethodImpl(Jit.Inline)]
    public static TPacked Unpack<TPacked>(Quad value)
        where TPacked : struct => Reinterpret.SizeOf<TPacked>() != Quad.Capacity * sizeof(double)
        ? value.ToFloats<TPacked>()
        : Reinterpret.As<AosBlock<double, OneLane<double>>, TPacked>(new(value.X, value.Y, value.Z, value.W));
}
