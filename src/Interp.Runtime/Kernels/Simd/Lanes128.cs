#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Kernels.Simd;

/// <summary>
/// SSE, Arm AdvSimd and WebAssembly SIMD. Where a processor has a faster instruction than the portable API gives, it is called
/// directly.
/// </summary>
internal readonly unsafe struct Lanes128<TScalar> : ILanes<Vector128<TScalar>>
    where TScalar : unmanaged
{
    public static bool IsSupported => Vector128.IsHardwareAccelerated;

    public int Count => Vector128<TScalar>.Count;

    public bool IsSingle => sizeof(TScalar) == sizeof(float);

    [MethodImpl(Jit.Inline)]
    public Vector128<TScalar> Create(double value) =>
        sizeof(TScalar) == sizeof(float) ? Vector128.Create((float)value).As<float, TScalar>() : Vector128.Create(value).As<double, TScalar>();

    public Vector128<TScalar> Load(void* source) => Vector128.Load((TScalar*)source);

    public void Store(Vector128<TScalar> value, void* destination) => value.Store((TScalar*)destination);

    public Vector128<TScalar> Add(Vector128<TScalar> x, Vector128<TScalar> y) => x + y;

    public Vector128<TScalar> Subtract(Vector128<TScalar> x, Vector128<TScalar> y) => x - y;

    public Vector128<TScalar> Multiply(Vector128<TScalar> x, Vector128<TScalar> y) => x * y;

    public Vector128<TScalar> Divide(Vector128<TScalar> x, Vector128<TScalar> y) => x / y;

    public Vector128<TScalar> Negate(Vector128<TScalar> x) => -x;

    public Vector128<TScalar> Sqrt(Vector128<TScalar> x) => Vector128.Sqrt(x);

    public Vector128<TScalar> Abs(Vector128<TScalar> x) => Vector128.Abs(x);

    [MethodImpl(Jit.Inline)]
    public Vector128<TScalar> FlipSign(Vector128<TScalar> value, Vector128<TScalar> sign) => value ^ (sign & Create(-0.0));

    [MethodImpl(Jit.Inline)]
    public Vector128<TScalar> SelectIfLess(Vector128<TScalar> x, Vector128<TScalar> y, Vector128<TScalar> less, Vector128<TScalar> otherwise) =>
        Vector128.ConditionalSelect(Vector128.LessThan(x, y), less, otherwise);

    [MethodImpl(Jit.Inline)]
    public bool AllNumbers(Vector128<TScalar> x) => Vector128.EqualsAll(x, x);

    [MethodImpl(Jit.Inline)]
    public bool AllInRange(Vector128<TScalar> x, double low, double high) =>
        (Vector128.GreaterThanOrEqual(x, Create(low)) & Vector128.LessThanOrEqual(x, Create(high))).ExtractMostSignificantBits() == (1u << Count) - 1;

    [MethodImpl(Jit.Inline)]
    public double Sum(Vector128<TScalar> x) => ScalarConvert.Widen(Vector128.Sum(x));

    [MethodImpl(Jit.Inline)]
    public Vector128<TScalar> Permute(Vector128<TScalar> x, Vector128<TScalar> permutation)
    {
        // Before .NET 10, Vector128.Shuffle is a loop in software when its indices are not literals.
        if (Ssse3.IsSupported)
        {
            return Ssse3.Shuffle(x.AsByte(), permutation.AsByte()).As<byte, TScalar>();
        }

        if (AdvSimd.Arm64.IsSupported)
        {
            return AdvSimd.Arm64.VectorTableLookup(x.AsByte(), permutation.AsByte()).As<byte, TScalar>();
        }

        return Vector128.Shuffle(x.AsByte(), permutation.AsByte()).As<byte, TScalar>();
    }

    public Vector128<TScalar> Permutation(ReadOnlySpan<int> sources) => Permutations.Encode<Vector128<TScalar>, byte>(sources);

    [MethodImpl(Jit.Inline)]
    public Vector128<TScalar> SumFours(Vector128<TScalar> v0, Vector128<TScalar> v1, Vector128<TScalar> v2, Vector128<TScalar> v3) =>
        SumPairs(SumPairs(v0, v1), SumPairs(v2, v3));

    [MethodImpl(Jit.Inline)]
    public Vector128<TScalar> MultiplyAdd(Vector128<TScalar> x, Vector128<TScalar> y, Vector128<TScalar> addend)
    {
        if (Fma.IsSupported)
        {
            return sizeof(TScalar) == sizeof(float)
                ? Fma.MultiplyAdd(x.AsSingle(), y.AsSingle(), addend.AsSingle()).As<float, TScalar>()
                : Fma.MultiplyAdd(x.AsDouble(), y.AsDouble(), addend.AsDouble()).As<double, TScalar>();
        }

        if (AdvSimd.Arm64.IsSupported)
        {
            return sizeof(TScalar) == sizeof(float)
                ? AdvSimd.FusedMultiplyAdd(addend.AsSingle(), x.AsSingle(), y.AsSingle()).As<float, TScalar>()
                : AdvSimd.Arm64.FusedMultiplyAdd(addend.AsDouble(), x.AsDouble(), y.AsDouble()).As<double, TScalar>();
        }

        return (x * y) + addend;
    }

    public Vector128<TScalar> ToBlockOrder(Vector128<TScalar> x) => x;

    // Shuffle is one instruction only when its indices are literals.
    [MethodImpl(Jit.Inline)]
    public Vector128<TScalar> RepeatFours(Vector128<TScalar> x, int vector)
    {
        if (sizeof(TScalar) == sizeof(double))
        {
            Vector128<double> pair = x.AsDouble();
            return (vector < 2 ? Vector128.Shuffle(pair, Vector128.Create(0L)) : Vector128.Shuffle(pair, Vector128.Create(1L))).As<double, TScalar>();
        }

        Vector128<float> four = x.AsSingle();
        return (vector == 0 ? Vector128.Shuffle(four, Vector128.Create(0))
            : vector == 1 ? Vector128.Shuffle(four, Vector128.Create(1))
            : vector == 2 ? Vector128.Shuffle(four, Vector128.Create(2))
            : Vector128.Shuffle(four, Vector128.Create(3))).As<float, TScalar>();
    }

    /// <summary>A horizontal add: the sums of neighbouring lanes, those of x and then those of y.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector128<TScalar> SumPairs(Vector128<TScalar> x, Vector128<TScalar> y)
    {
        if (sizeof(TScalar) == sizeof(double))
        {
            Vector128<double> first = Vector128.ConditionalSelect(Vector128.Create(-1L, 0L).AsDouble(), x.AsDouble(), y.AsDouble());
            Vector128<double> second = Vector128.ConditionalSelect(Vector128.Create(0L, -1L).AsDouble(), x.AsDouble(), y.AsDouble());
            return (first + Vector128.Shuffle(second, Vector128.Create(1L, 0L))).As<double, TScalar>();
        }

        if (Sse.IsSupported)
        {
            const byte EvenLanes = 0b10_00_10_00, OddLanes = 0b11_01_11_01;
            return (Sse.Shuffle(x.AsSingle(), y.AsSingle(), EvenLanes) + Sse.Shuffle(x.AsSingle(), y.AsSingle(), OddLanes)).As<float, TScalar>();
        }

        Vector128<float> left = Vector128.ConditionalSelect(Vector128.Create(-1, 0, -1, 0).AsSingle(), x.AsSingle(), y.AsSingle());
        Vector128<float> right = Vector128.ConditionalSelect(Vector128.Create(0, -1, 0, -1).AsSingle(), x.AsSingle(), y.AsSingle());
        return Vector128.Shuffle(left + Vector128.Shuffle(right, Vector128.Create(1, 0, 3, 2)), Vector128.Create(0, 2, 1, 3)).As<float, TScalar>();
    }
}
#endif
