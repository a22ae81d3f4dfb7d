using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Formulas;

/// <summary>
/// Tuples of three components as a structure of arrays (xx… yy… zz…): one vector for each component, and one lane for each tuple.
/// </summary>
internal readonly struct SoaBlock<TVector, TLanes> : ITuples<SoaBlock<TVector, TLanes>, TVector>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    public readonly TVector X, Y, Z;

    [MethodImpl(Jit.Inline)]
    public SoaBlock(TVector x, TVector y, TVector z) => (X, Y, Z) = (x, y, z);

    [MethodImpl(Jit.Inline)]
    public SoaBlock<TVector, TLanes> Add(SoaBlock<TVector, TLanes> other)
    {
        TLanes v = default;
        return new(v.Add(X, other.X), v.Add(Y, other.Y), v.Add(Z, other.Z));
    }

    [MethodImpl(Jit.Inline)]
    public SoaBlock<TVector, TLanes> Subtract(SoaBlock<TVector, TLanes> other)
    {
        TLanes v = default;
        return new(v.Subtract(X, other.X), v.Subtract(Y, other.Y), v.Subtract(Z, other.Z));
    }

    [MethodImpl(Jit.Inline)]
    public SoaBlock<TVector, TLanes> Scale(TVector factor)
    {
        TLanes v = default;
        return new(v.Multiply(X, factor), v.Multiply(Y, factor), v.Multiply(Z, factor));
    }

    [MethodImpl(Jit.Inline)]
    public SoaBlock<TVector, TLanes> Divide(TVector divisor)
    {
        TLanes v = default;
        return Scale(v.Divide(v.Create(1), divisor));
    }

    [MethodImpl(Jit.Inline)]
    public SoaBlock<TVector, TLanes> ScaleAdd(TVector factor, SoaBlock<TVector, TLanes> addend)
    {
        TLanes v = default;
        return new(v.MultiplyAdd(X, factor, addend.X), v.MultiplyAdd(Y, factor, addend.Y), v.MultiplyAdd(Z, factor, addend.Z));
    }

    [MethodImpl(Jit.Inline)]
    public TVector Dot(SoaBlock<TVector, TLanes> other)
    {
        TLanes v = default;
        return v.Add(v.Add(v.Multiply(X, other.X), v.Multiply(Y, other.Y)), v.Multiply(Z, other.Z));
    }

    [MethodImpl(Jit.Inline)]
    public SoaBlock<TVector, TLanes> SelectNearerEnd(SoaBlock<TVector, TLanes> b, TVector t)
    {
        TLanes v = default;
        TVector half = v.Create(0.5);
        return new(v.SelectIfLess(t, half, X, b.X), v.SelectIfLess(t, half, Y, b.Y), v.SelectIfLess(t, half, Z, b.Z));
    }

    [MethodImpl(Jit.Inline)]
    public bool TryLerp(SoaBlock<TVector, TLanes> b, TVector t, out SoaBlock<TVector, TLanes> result)
    {
        TLanes v = default;
        result = new(LaneLerp<TVector, TLanes>.Lerp(X, b.X, t), LaneLerp<TVector, TLanes>.Lerp(Y, b.Y, t), LaneLerp<TVector, TLanes>.Lerp(Z, b.Z, t));
        return LaneLerp<TVector, TLanes>.AllFinite(v.Add(v.Add(result.X, result.Y), result.Z));
    }

    [MethodImpl(Jit.Inline)]
    public bool AllInRange(TVector numbers, double low, double high) => default(TLanes).AllInRange(numbers, low, high);

    [MethodImpl(Jit.Inline)]
    public void ComputeWeights(TVector x, TVector t, out TVector weightAMinusOne, out TVector weightB) =>
        SlerpWeights<TVector, TLanes>.Compute(x, t, out weightAMinusOne, out weightB);
}
