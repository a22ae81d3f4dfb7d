#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kinds;

// In one AVX register, or in two 128-bit ones where there is none.
internal readonly partial struct Quad
{
    private const uint AllLanes = 0b1111;

    private readonly Vector256<double> lanes;

    [MethodImpl(Jit.Inline)]
    public Quad(double x, double y, double z, double w) => lanes = Vector256.Create(x, y, z, w);

    [MethodImpl(Jit.Inline)]
    private Quad(Vector256<double> lanes) => this.lanes = lanes;

    public double X => lanes.ToScalar();

    public double Y => lanes.GetElement(1);

    public double Z => lanes.GetElement(2);

    public double W => lanes.GetElement(3);

    public bool IsFinite
    {
        [MethodImpl(Jit.Inline)]
        get => Vector256.LessThan(Vector256.Abs(lanes), Vector256.Create(double.PositiveInfinity)).ExtractMostSignificantBits() == AllLanes;
    }

    public bool IsZero
    {
        [MethodImpl(Jit.Inline)]
        get => lanes == Vector256<double>.Zero;
    }

    /// <summary>Reads a struct that is exactly two, three or four floats.</summary>
    [MethodImpl(Jit.Inline)]
    public static Quad FromFloats<T>(in T value)
        where T : struct => Widen(Packing.Pack(value));

    /// <summary>Like <see cref="FromFloats"/>, but an unused lane may hold anything.</summary>
    [MethodImpl(Jit.Inline)]
    public static Quad FromFloatsUnzeroed<T>(in T value)
        where T : struct => Widen(Packing.PackUnzeroed(value).AsVector4());

    /// <summary>The reverse of <see cref="FromFloats"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public T ToFloats<T>()
        where T : struct => Packing.Unpack<T>(Narrow());

    [MethodImpl(Jit.Inline)]
    public Quad Add(Quad other) => new(lanes + other.lanes);

    [MethodImpl(Jit.Inline)]
    public Quad Subtract(Quad other) => new(lanes - other.lanes);

    [MethodImpl(Jit.Inline)]
    public Quad Scale(double factor) => new(lanes * Vector256.Create(factor));

    [MethodImpl(Jit.Inline)]
    public Quad ScaleAdd(double factor, Quad addend) => new(MultiplyAdd(lanes, Vector256.Create(factor), addend.lanes));

    [MethodImpl(Jit.Inline)]
    public Quad Divide(double divisor) => new(lanes / Vector256.Create(divisor));

    /// <remarks>Adding zero turns -0 into +0.</remarks>
    [MethodImpl(Jit.Inline)]
    public Quad FlipSign(double sign) => new(lanes ^ (Vector256.Create(sign + 0.0) & Vector256.Create(-0.0)));

    [MethodImpl(Jit.Inline)]
    public double Dot(Quad other)
    {
        Vector256<double> products = lanes * other.lanes;
        Vector128<double> pairs = products.GetLower() + products.GetUpper();
        return pairs.ToScalar() + pairs.GetElement(1);
    }

    [MethodImpl(Jit.Inline)]
    public bool TryLerpWithoutStall(Quad target, double share, double relativeStep, double absoluteStep, out Quad result)
    {
        // Points.TryLerpWithoutStall, in every lane.
        Vector256<double> delta = target.lanes - lanes, step = delta * Vector256.Create(share), lerped = lanes + step;
        Vector256<double> margin = MultiplyAdd(Vector256.Abs(lerped), Vector256.Create(-relativeStep), Vector256.Abs(step));
        result = new(lerped);
        return (Vector256.GreaterThanOrEqual(margin, Vector256.Create(absoluteStep)) | Vector256.Equals(delta, default)).ExtractMostSignificantBits() == AllLanes;
    }

    /// <summary>The row has two to four numbers.</summary>
    [MethodImpl(Jit.Inline)]
    public Quad Load(Row source)
    {
        ref double first = ref Unsafe.Subtract(ref source.Last(), source.Count - 1);
        if (source.Count > 3)
        {
            return new(Vector256.LoadUnsafe(ref first));
        }

        Vector128<double> upper = source.Count > 2 ? Vector128.CreateScalar(Unsafe.Add(ref first, 2)) : default;
        return new(Vector256.Create(Vector128.LoadUnsafe(ref first), upper));
    }

    [MethodImpl(Jit.Inline)]
    public void Store(Row destination)
    {
        ref double first = ref Unsafe.Subtract(ref destination.Last(), destination.Count - 1);
        if (destination.Count > 3)
        {
            lanes.StoreUnsafe(ref first);
            return;
        }

        lanes.GetLower().StoreUnsafe(ref first);
        if (destination.Count > 2)
        {
            Unsafe.Add(ref first, 2) = Z;
        }
    }

    /// <summary>The weights of up to three slerps, one in each lane.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static void ComputeSlerpWeights(Quad versines, Quad shares, out Quad weightsAMinusOne, out Quad weightsB)
    {
        if (Lanes256<double>.IsSupported)
        {
            SlerpWeights<Vector256<double>, Lanes256<double>>.Compute(versines.lanes, shares.lanes, out Vector256<double> forA, out Vector256<double> forB);
            (weightsAMinusOne, weightsB) = (new(forA), new(forB));
        }
        else
        {
            ComputeEachWeight(versines, shares, out weightsAMinusOne, out weightsB);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Vector256<double> MultiplyAdd(Vector256<double> x, Vector256<double> y, Vector256<double> addend) =>
        Fma.IsSupported ? Fma.MultiplyAdd(x, y, addend) : (x * y) + addend;

    [MethodImpl(Jit.Inline)]
    private static Quad Widen(Vector4 value) => new(Avx.IsSupported
        ? Avx.ConvertToVector256Double(value.AsVector128())
        : Vector256.Create(Vector128.WidenLower(value.AsVector128()), Vector128.WidenUpper(value.AsVector128())));

    [MethodImpl(Jit.Inline)]
    private Vector4 Narrow() => (Avx.IsSupported ? Avx.ConvertToVector128Single(lanes) : Vector128.Narrow(lanes.GetLower(), lanes.GetUpper())).AsVector4();

    [MethodImpl(Jit.Inline)]
    private Quad BlendAsFloats(Formula formula, Quad b, float t) => Widen(PackedSingles.Blend(formula, Narrow(), b.Narrow(), t, ScalarPartIndex.Last));
}
#endif
