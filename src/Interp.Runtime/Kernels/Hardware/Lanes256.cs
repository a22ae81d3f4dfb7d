#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Interp.Kernels;

/// <summary>AVX2 with FMA.</summary>
internal readonly unsafe struct Lanes256<TScalar> : ILanes<Vector256<TScalar>>
    where TScalar : unmanaged
{
    public static bool IsSupported => Vector256.IsHardwareAccelerated && Avx2.IsSupported && Fma.IsSupported;

    public int Count => Vector256<TScalar>.Count;

    public bool IsSingle => sizeof(TScalar) == sizeof(float);

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> Create(double value) =>
        sizeof(TScalar) == sizeof(float) ? Vector256.Create((float)value).As<float, TScalar>() : Vector256.Create(value).As<double, TScalar>();

    public Vector256<TScalar> Load(void* source) => Vector256.Load((TScalar*)source);

    public void Store(Vector256<TScalar> value, void* destination) => value.Store((TScalar*)destination);

    public Vector256<TScalar> Add(Vector256<TScalar> x, Vector256<TScalar> y) => x + y;

    public Vector256<TScalar> Subtract(Vector256<TScalar> x, Vector256<TScalar> y) => x - y;

    public Vector256<TScalar> Multiply(Vector256<TScalar> x, Vector256<TScalar> y) => x * y;

    public Vector256<TScalar> Divide(Vector256<TScalar> x, Vector256<TScalar> y) => x / y;

    public Vector256<TScalar> Sqrt(Vector256<TScalar> x) => Vector256.Sqrt(x);

    public Vector256<TScalar> Abs(Vector256<TScalar> x) => Vector256.Abs(x);

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> FlipSign(Vector256<TScalar> value, Vector256<TScalar> sign) => value ^ (sign & Create(-0.0));

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> SelectIfLess(Vector256<TScalar> x, Vector256<TScalar> y, Vector256<TScalar> less, Vector256<TScalar> otherwise) =>
        Vector256.ConditionalSelect(Vector256.LessThan(x, y), less, otherwise);

    public bool AllAtMost(Vector256<TScalar> x, Vector256<TScalar> y) => Vector256.LessThanOrEqualAll(x, y);

    [MethodImpl(Jit.Inline)]
    public double Sum(Vector256<TScalar> x) => Storage.Widen(Vector256.Sum(x));

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> SumFours(Vector256<TScalar> v0, Vector256<TScalar> v1, Vector256<TScalar> v2, Vector256<TScalar> v3) =>
        SumPairs(SumPairs(v0, v1), SumPairs(v2, v3));

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> MultiplyAdd(Vector256<TScalar> x, Vector256<TScalar> y, Vector256<TScalar> addend) => sizeof(TScalar) == sizeof(float)
        ? Fma.MultiplyAdd(x.AsSingle(), y.AsSingle(), addend.AsSingle()).As<float, TScalar>()
        : Fma.MultiplyAdd(x.AsDouble(), y.AsDouble(), addend.AsDouble()).As<double, TScalar>();

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> RepeatFours(Vector256<TScalar> x, int quarter)
    {
        // A double moves as two floats.
        Vector256<int> first = sizeof(TScalar) == sizeof(float) ? Vector256.Create(0, 0, 0, 0, 1, 1, 1, 1) : Vector256.Create(0, 1, 0, 1, 0, 1, 0, 1);
        return Avx2.PermuteVar8x32(x.AsSingle(), first + Vector256.Create(2 * quarter)).As<float, TScalar>();
    }

    [MethodImpl(Jit.Inline)]
    private static Vector256<TScalar> SumPairs(Vector256<TScalar> x, Vector256<TScalar> y)
    {
        const byte EvenLanes = 0b10_00_10_00;
        const byte OddLanes = 0b11_01_11_01;
        const byte SwapMiddleQuarters = 0b11_01_10_00;

        // These shuffles work within each 128-bit half, which leaves the sums of x and y interleaved.
        Vector256<double> sums = sizeof(TScalar) == sizeof(float)
            ? (Avx.Shuffle(x.AsSingle(), y.AsSingle(), EvenLanes) + Avx.Shuffle(x.AsSingle(), y.AsSingle(), OddLanes)).AsDouble()
            : Avx.UnpackLow(x.AsDouble(), y.AsDouble()) + Avx.UnpackHigh(x.AsDouble(), y.AsDouble());
        return Avx2.Permute4x64(sums, SwapMiddleQuarters).As<double, TScalar>();
    }
}
#endif
