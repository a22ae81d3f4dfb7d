#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Kernels.Simd;

/// <summary>AVX-512.</summary>
internal readonly unsafe struct Lanes512<TScalar> : ILanes<Vector512<TScalar>>
    where TScalar : unmanaged
{
    public static bool IsSupported => Vector512.IsHardwareAccelerated && Avx512F.IsSupported;

    public int Count => Vector512<TScalar>.Count;

    public bool IsSingle => sizeof(TScalar) == sizeof(float);

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> Create(double value) =>
        sizeof(TScalar) == sizeof(float) ? Vector512.Create((float)value).As<float, TScalar>() : Vector512.Create(value).As<double, TScalar>();

    public Vector512<TScalar> Load(void* source) => Vector512.Load((TScalar*)source);

    public void Store(Vector512<TScalar> value, void* destination) => value.Store((TScalar*)destination);

    public Vector512<TScalar> Add(Vector512<TScalar> x, Vector512<TScalar> y) => x + y;

    public Vector512<TScalar> Subtract(Vector512<TScalar> x, Vector512<TScalar> y) => x - y;

    public Vector512<TScalar> Multiply(Vector512<TScalar> x, Vector512<TScalar> y) => x * y;

    public Vector512<TScalar> Divide(Vector512<TScalar> x, Vector512<TScalar> y) => x / y;

    public Vector512<TScalar> Negate(Vector512<TScalar> x) => -x;

    public Vector512<TScalar> Sqrt(Vector512<TScalar> x) => Vector512.Sqrt(x);

    public Vector512<TScalar> Abs(Vector512<TScalar> x) => Vector512.Abs(x);

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> FlipSign(Vector512<TScalar> value, Vector512<TScalar> sign) => value ^ (sign & Create(-0.0));

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> SelectIfLess(Vector512<TScalar> x, Vector512<TScalar> y, Vector512<TScalar> less, Vector512<TScalar> otherwise) =>
        Vector512.ConditionalSelect(Vector512.LessThan(x, y), less, otherwise);

    [MethodImpl(Jit.Inline)]
    public bool AllNumbers(Vector512<TScalar> x) => Vector512.EqualsAll(x, x);

    [MethodImpl(Jit.Inline)]
    public bool AllInRange(Vector512<TScalar> x, double low, double high) =>
        (Vector512.GreaterThanOrEqual(x, Create(low)) & Vector512.LessThanOrEqual(x, Create(high))).ExtractMostSignificantBits() == (1u << Count) - 1;

    [MethodImpl(Jit.Inline)]
    public double Sum(Vector512<TScalar> x) => ScalarConvert.Widen(Vector512.Sum(x));

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> Permute(Vector512<TScalar> x, Vector512<TScalar> permutation) =>
        Avx512F.PermuteVar16x32(x.AsSingle(), permutation.AsInt32()).As<float, TScalar>();

    public Vector512<TScalar> Permutation(ReadOnlySpan<int> sources) => Permutations.Encode<Vector512<TScalar>, int>(sources);

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> SumFours(Vector512<TScalar> v0, Vector512<TScalar> v1, Vector512<TScalar> v2, Vector512<TScalar> v3) =>
        SumPairs(SumPairs(v0, v1), SumPairs(v2, v3));

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> MultiplyAdd(Vector512<TScalar> x, Vector512<TScalar> y, Vector512<TScalar> addend) => sizeof(TScalar) == sizeof(float)
        ? Avx512F.FusedMultiplyAdd(x.AsSingle(), y.AsSingle(), addend.AsSingle()).As<float, TScalar>()
        : Avx512F.FusedMultiplyAdd(x.AsDouble(), y.AsDouble(), addend.AsDouble()).As<double, TScalar>();

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> RepeatFours(Vector512<TScalar> x, int vector)
    {
        if (sizeof(TScalar) == sizeof(float))
        {
            return (vector == 0 ? Avx512F.Permute4x32(x.AsSingle(), 0b00_00_00_00)
                : vector == 1 ? Avx512F.Permute4x32(x.AsSingle(), 0b01_01_01_01)
                : vector == 2 ? Avx512F.Permute4x32(x.AsSingle(), 0b10_10_10_10)
                : Avx512F.Permute4x32(x.AsSingle(), 0b11_11_11_11)).As<float, TScalar>();
        }

        return Avx512F.PermuteVar8x64(x.AsDouble(), Vector512.Create(0L, 0, 0, 0, 1, 1, 1, 1) + Vector512.Create(2L * vector)).As<double, TScalar>();
    }

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> ToBlockOrder(Vector512<TScalar> x) =>
        sizeof(TScalar) == sizeof(float) ? Permute(x, Vector512.Create(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15).As<int, TScalar>()) : x;

    /// <summary>
    /// A horizontal add. Floats are added within each 128-bit quarter, since crossing quarters is slower; that is what sets the block
    /// order.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static Vector512<TScalar> SumPairs(Vector512<TScalar> x, Vector512<TScalar> y)
    {
        if (sizeof(TScalar) == sizeof(float))
        {
            const byte EvenLanes = 0b10_00_10_00, OddLanes = 0b11_01_11_01;
            return (Avx512F.Shuffle(x.AsSingle(), y.AsSingle(), EvenLanes) + Avx512F.Shuffle(x.AsSingle(), y.AsSingle(), OddLanes)).As<float, TScalar>();
        }

        Vector512<double> even = Avx512F.PermuteVar8x64x2(x.AsDouble(), Vector512.Create(0L, 2, 4, 6, 8, 10, 12, 14), y.AsDouble());
        Vector512<double> odd = Avx512F.PermuteVar8x64x2(x.AsDouble(), Vector512.Create(1L, 3, 5, 7, 9, 11, 13, 15), y.AsDouble());
        return (even + odd).As<double, TScalar>();
    }
}
#endif
