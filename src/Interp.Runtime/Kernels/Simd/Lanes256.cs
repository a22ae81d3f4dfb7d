#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Kernels.Simd;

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

    public Vector256<TScalar> Negate(Vector256<TScalar> x) => -x;

    public Vector256<TScalar> Sqrt(Vector256<TScalar> x) => Vector256.Sqrt(x);

    public Vector256<TScalar> Abs(Vector256<TScalar> x) => Vector256.Abs(x);

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> FlipSign(Vector256<TScalar> value, Vector256<TScalar> sign) => value ^ (sign & Create(-0.0));

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> SelectIfLess(Vector256<TScalar> x, Vector256<TScalar> y, Vector256<TScalar> less, Vector256<TScalar> otherwise) =>
        Vector256.ConditionalSelect(Vector256.LessThan(x, y), less, otherwise);

    [MethodImpl(Jit.Inline)]
    public bool AllNumbers(Vector256<TScalar> x) => Vector256.EqualsAll(x, x);

    [MethodImpl(Jit.Inline)]
    public bool AllInRange(Vector256<TScalar> x, double low, double high) =>
        (Vector256.GreaterThanOrEqual(x, Create(low)) & Vector256.LessThanOrEqual(x, Create(high))).ExtractMostSignificantBits() == (1u << Count) - 1;

    [MethodImpl(Jit.Inline)]
    public double Sum(Vector256<TScalar> x) => ScalarConvert.Widen(Vector256.Sum(x));

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> Permute(Vector256<TScalar> x, Vector256<TScalar> permutation) =>
        Avx2.PermuteVar8x32(x.AsSingle(), permutation.AsInt32()).As<float, TScalar>();

    public Vector256<TScalar> Permutation(ReadOnlySpan<int> sources) => Permutations.Encode<Vector256<TScalar>, int>(sources);

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> SumFours(Vector256<TScalar> v0, Vector256<TScalar> v1, Vector256<TScalar> v2, Vector256<TScalar> v3) =>
        SumPairs(SumPairs(v0, v1), SumPairs(v2, v3));

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> MultiplyAdd(Vector256<TScalar> x, Vector256<TScalar> y, Vector256<TScalar> addend) => sizeof(TScalar) == sizeof(float)
        ? Fma.MultiplyAdd(x.AsSingle(), y.AsSingle(), addend.AsSingle()).As<float, TScalar>()
        : Fma.MultiplyAdd(x.AsDouble(), y.AsDouble(), addend.AsDouble()).As<double, TScalar>();

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> RepeatFours(Vector256<TScalar> x, int vector)
    {
        if (sizeof(TScalar) == sizeof(float))
        {
            return (vector == 0 ? Avx.Permute(x.AsSingle(), 0b00_00_00_00)
                : vector == 1 ? Avx.Permute(x.AsSingle(), 0b01_01_01_01)
                : vector == 2 ? Avx.Permute(x.AsSingle(), 0b10_10_10_10)
                : Avx.Permute(x.AsSingle(), 0b11_11_11_11)).As<float, TScalar>();
        }

        // A double moves as two floats.
        return Permute(x, (Vector256.Create(0, 1, 0, 1, 0, 1, 0, 1) + Vector256.Create(2 * vector)).As<int, TScalar>());
    }

    [MethodImpl(Jit.Inline)]
    public Vector256<TScalar> ToBlockOrder(Vector256<TScalar> x) =>
        sizeof(TScalar) == sizeof(float) ? Permute(x, Vector256.Create(0, 2, 4, 6, 1, 3, 5, 7).As<int, TScalar>()) : x;

    /// <summary>
    /// A horizontal add. Floats are added within each 128-bit half, since crossing halves is slower; that is what sets the block
    /// order.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static Vector256<TScalar> SumPairs(Vector256<TScalar> x, Vector256<TScalar> y)
    {
        const byte EvenLanes = 0b10_00_10_00, OddLanes = 0b11_01_11_01, SwapMiddle = 0b11_01_10_00;
        return sizeof(TScalar) == sizeof(float)
            ? (Avx.Shuffle(x.AsSingle(), y.AsSingle(), EvenLanes) + Avx.Shuffle(x.AsSingle(), y.AsSingle(), OddLanes)).As<float, TScalar>()
            : Avx2.Permute4x64(Avx.UnpackLow(x.AsDouble(), y.AsDouble()) + Avx.UnpackHigh(x.AsDouble(), y.AsDouble()), SwapMiddle).As<double, TScalar>();
    }
}
#endif
