#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Interp.Kernels;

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

    public Vector512<TScalar> Sqrt(Vector512<TScalar> x) => Vector512.Sqrt(x);

    public Vector512<TScalar> Abs(Vector512<TScalar> x) => Vector512.Abs(x);

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> FlipSign(Vector512<TScalar> value, Vector512<TScalar> sign) => value ^ (sign & Create(-0.0));

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> SelectIfLess(Vector512<TScalar> x, Vector512<TScalar> y, Vector512<TScalar> less, Vector512<TScalar> otherwise) =>
        Vector512.ConditionalSelect(Vector512.LessThan(x, y), less, otherwise);

    public bool AllAtMost(Vector512<TScalar> x, Vector512<TScalar> y) => Vector512.LessThanOrEqualAll(x, y);

    [MethodImpl(Jit.Inline)]
    public double Sum(Vector512<TScalar> x) => Storage.Widen(Vector512.Sum(x));

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> SumFours(Vector512<TScalar> v0, Vector512<TScalar> v1, Vector512<TScalar> v2, Vector512<TScalar> v3) =>
        SumPairs(SumPairs(v0, v1), SumPairs(v2, v3));

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> MultiplyAdd(Vector512<TScalar> x, Vector512<TScalar> y, Vector512<TScalar> addend) => sizeof(TScalar) == sizeof(float)
        ? Avx512F.FusedMultiplyAdd(x.AsSingle(), y.AsSingle(), addend.AsSingle()).As<float, TScalar>()
        : Avx512F.FusedMultiplyAdd(x.AsDouble(), y.AsDouble(), addend.AsDouble()).As<double, TScalar>();

    [MethodImpl(Jit.Inline)]
    public Vector512<TScalar> RepeatFours(Vector512<TScalar> x, int quarter)
    {
        // A double moves as two floats.
        Vector512<int> first = sizeof(TScalar) == sizeof(float)
            ? Vector512.Create(0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3)
            : Vector512.Create(0, 1, 0, 1, 0, 1, 0, 1, 2, 3, 2, 3, 2, 3, 2, 3);
        return Avx512F.PermuteVar16x32(x.AsSingle(), first + Vector512.Create(4 * quarter)).As<float, TScalar>();
    }

    [MethodImpl(Jit.Inline)]
    private static Vector512<TScalar> SumPairs(Vector512<TScalar> x, Vector512<TScalar> y)
    {
        Vector512<int> even = sizeof(TScalar) == sizeof(float)
            ? Vector512.Create(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30)
            : Vector512.Create(0, 1, 4, 5, 8, 9, 12, 13, 16, 17, 20, 21, 24, 25, 28, 29);
        Vector512<int> odd = even + Vector512.Create(sizeof(TScalar) / sizeof(float));
        return Avx512F.PermuteVar16x32x2(x.AsSingle(), even, y.AsSingle()).As<float, TScalar>()
            + Avx512F.PermuteVar16x32x2(x.AsSingle(), odd, y.AsSingle()).As<float, TScalar>();
    }
}
#endif
