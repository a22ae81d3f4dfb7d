using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Formulas;

/// <summary>
/// Tuples of four components as an array of structures (xyzw xyzw …) in four vectors, so as many tuples as one vector has lanes.
/// Nothing is transposed: only dot products and weights cross lanes. With one lane, a block is a single tuple.
/// </summary>
internal readonly struct AosBlock<TVector, TLanes> : ITuples<AosBlock<TVector, TLanes>, TVector>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    public readonly TVector V0, V1, V2, V3;

    [MethodImpl(Jit.Inline)]
    public AosBlock(TVector v0, TVector v1, TVector v2, TVector v3)
    {
        V0 = v0;
        V1 = v1;
        V2 = v2;
        V3 = v3;
    }

    [MethodImpl(Jit.Inline)]
    public AosBlock<TVector, TLanes> Add(AosBlock<TVector, TLanes> other)
    {
        TLanes v = default;
        return new(v.Add(V0, other.V0), v.Add(V1, other.V1), v.Add(V2, other.V2), v.Add(V3, other.V3));
    }

    [MethodImpl(Jit.Inline)]
    public AosBlock<TVector, TLanes> Subtract(AosBlock<TVector, TLanes> other)
    {
        TLanes v = default;
        return new(v.Subtract(V0, other.V0), v.Subtract(V1, other.V1), v.Subtract(V2, other.V2), v.Subtract(V3, other.V3));
    }

    [MethodImpl(Jit.Inline)]
    public AosBlock<TVector, TLanes> Scale(TVector factor)
    {
        TLanes v = default;
        return new(
            v.Multiply(V0, v.RepeatFours(factor, 0)),
            v.Multiply(V1, v.RepeatFours(factor, 1)),
            v.Multiply(V2, v.RepeatFours(factor, 2)),
            v.Multiply(V3, v.RepeatFours(factor, 3)));
    }

    [MethodImpl(Jit.Inline)]
    public AosBlock<TVector, TLanes> Divide(TVector divisor)
    {
        TLanes v = default;
        return Scale(v.Divide(v.Create(1), divisor));
    }

    [MethodImpl(Jit.Inline)]
    public AosBlock<TVector, TLanes> ScaleAdd(TVector factor, AosBlock<TVector, TLanes> addend)
    {
        TLanes v = default;
        return new(
            v.MultiplyAdd(V0, v.RepeatFours(factor, 0), addend.V0),
            v.MultiplyAdd(V1, v.RepeatFours(factor, 1), addend.V1),
            v.MultiplyAdd(V2, v.RepeatFours(factor, 2), addend.V2),
            v.MultiplyAdd(V3, v.RepeatFours(factor, 3), addend.V3));
    }

    [MethodImpl(Jit.Inline)]
    public TVector Dot(AosBlock<TVector, TLanes> other)
    {
        TLanes v = default;
        return v.SumFours(v.Multiply(V0, other.V0), v.Multiply(V1, other.V1), v.Multiply(V2, other.V2), v.Multiply(V3, other.V3));
    }

    [MethodImpl(Jit.Inline)]
    public AosBlock<TVector, TLanes> SelectNearerEnd(AosBlock<TVector, TLanes> b, TVector t)
    {
        TLanes v = default;
        TVector half = v.Create(0.5);
        return new(
            v.SelectIfLess(v.RepeatFours(t, 0), half, V0, b.V0),
            v.SelectIfLess(v.RepeatFours(t, 1), half, V1, b.V1),
            v.SelectIfLess(v.RepeatFours(t, 2), half, V2, b.V2),
            v.SelectIfLess(v.RepeatFours(t, 3), half, V3, b.V3));
    }

    [MethodImpl(Jit.Inline)]
    public bool TryLerp(AosBlock<TVector, TLanes> b, TVector t, out AosBlock<TVector, TLanes> result)
    {
        TLanes v = default;
        result = new(
            LaneLerp<TVector, TLanes>.Lerp(V0, b.V0, v.RepeatFours(t, 0)),
            LaneLerp<TVector, TLanes>.Lerp(V1, b.V1, v.RepeatFours(t, 1)),
            LaneLerp<TVector, TLanes>.Lerp(V2, b.V2, v.RepeatFours(t, 2)),
            LaneLerp<TVector, TLanes>.Lerp(V3, b.V3, v.RepeatFours(t, 3)));
        return LaneLerp<TVector, TLanes>.AllFinite(v.Add(v.Add(result.V0, result.V1), v.Add(result.V2, result.V3)));
    }

    [MethodImpl(Jit.Inline)]
    public bool AllInRange(TVector numbers, double low, double high) => default(TLanes).AllInRange(numbers, low, high);

    [MethodImpl(Jit.Inline)]
    public void ComputeWeights(TVector x, TVector t, out TVector weightAMinusOne, out TVector weightB) =>
        SlerpWeights<TVector, TLanes>.Compute(x, t, out weightAMinusOne, out weightB);
}
