using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Kernels.Simd;

/// <summary>The portable path: one number at a time, computed in double whichever way it is stored.</summary>
internal readonly unsafe struct OneLane<TScalar> : ILanes<double>
    where TScalar : unmanaged
{
    public int Count => 1;

    public bool IsSingle => sizeof(TScalar) == sizeof(float);

    public double Create(double value) => value;

    [MethodImpl(Jit.Inline)]
    public double Load(void* source) => sizeof(TScalar) == sizeof(float) ? *(float*)source : *(double*)source;

    [MethodImpl(Jit.Inline)]
    public void Store(double value, void* destination)
    {
        if (sizeof(TScalar) == sizeof(float))
        {
            *(float*)destination = (float)value;
        }
        else
        {
            *(double*)destination = value;
        }
    }

    public double Add(double x, double y) => x + y;

    public double Subtract(double x, double y) => x - y;

    public double Multiply(double x, double y) => x * y;

    public double Divide(double x, double y) => x / y;

    [MethodImpl(Jit.Inline)]
    public double MultiplyAdd(double x, double y, double addend) => Fused.MultiplyAdd(x, y, addend);

    public double Negate(double x) => -x;

    public double Sqrt(double x) => Math.Sqrt(x);

    public double Abs(double x) => Math.Abs(x);

    // The sign bit is copied, because between unrelated rotations a branch on it would be mispredicted half of the time.
    [MethodImpl(Jit.Inline)]
    public double FlipSign(double value, double sign) =>
        value * Ieee754.FromBits(Ieee754.ToBits(1) | (Ieee754.ToBits(sign) & long.MinValue));

    [MethodImpl(Jit.Inline)]
    public double SelectIfLess(double x, double y, double less, double otherwise) => x < y ? less : otherwise;

    [MethodImpl(Jit.Inline)]
    public bool AllNumbers(double x) => !Ieee754.IsNaN(x);

    [MethodImpl(Jit.Inline)]
    public bool AllInRange(double x, double low, double high) => x >= low && x <= high;

    public double Sum(double x) => x;

    public double Permute(double x, double permutation) => x;

    public double Permutation(ReadOnlySpan<int> sources) => 0;

    [MethodImpl(Jit.Inline)]
    public double SumFours(double v0, double v1, double v2, double v3) => (v0 + v1) + (v2 + v3);

    public double RepeatFours(double x, int vector) => x;

    public double ToBlockOrder(double x) => x;
}
