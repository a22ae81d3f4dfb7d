#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Interp.Kernels.Formulas;
using Interp.Kernels.Hardware;

namespace Interp.Kinds;

// In one AVX register, or in two 128-bit ones where there is none.
internal readonly partial struct Quad
{
    private readonly Vector256<double> lanes;

    [MethodImpl(Jit.Inline)]
    public Quad(double x, double y, double z, double w) => lanes = Vector256.Create(x, y, z, w);

    [MethodImpl(Jit.Inline)]
    private Quad(Vector256<double> lanes) => this.lanes = lanes;

    public double X => lanes.ToScalar();

    public double Y => lanes.GetElement(1);

    public double Z => lanes.GetElement(2);

    public double W => lanes.GetElement(3);

    public bool IsFinite => lanes - lanes == Vector256<double>.Zero;

    public bool IsZero => lanes == Vector256<double>.Zero;

    /// <summary>Reads a struct that is exactly two, three or four floats.</summary>
    [MethodImpl(Jit.Inline)]
    public static Quad FromFloats<T>(in T value)
        where T : struct => Widen(Packing.Pack(value));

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
    public Quad ScaleAdd(double factor, Quad addend) => new(Fma.IsSupported
        ? Fma.MultiplyAdd(lanes, Vector256.Create(factor), addend.lanes)
        : (lanes * Vector256.Create(factor)) + addend.lanes);

    [MethodImpl(Jit.Inline)]
    public Quad Divide(double divisor) => new(lanes / Vector256.Create(divisor));

    [MethodImpl(Jit.Inline)]
    public Quad FlipSign(double sign) => new(lanes ^ (Vector256.Create(sign) & Vector256.Create(-0.0)));

    [MethodImpl(Jit.Inline)]
    public double Dot(Quad other)
    {
        Vector256<double> products = lanes * other.lanes;
        Vector128<double> pairs = products.GetLower() + products.GetUpper();
        return pairs.ToScalar() + pairs.GetElement(1);
    }

    [MethodImpl(Jit.Inline)]
    public bool TryLerpNoticeably(Quad target, double share, double relativeStep, double absoluteStep, out Quad result)
    {
        Vector256<double> step = (target.lanes - lanes) * Vector256.Create(share);
        Vector256<double> least = (Vector256.Abs(lanes) * Vector256.Create(relativeStep)) + Vector256.Create(absoluteStep);
        result = new(lanes + step);

        // Adding step − step makes an infinite step NaN, which fails the comparison.
        return Vector256.GreaterThanOrEqualAll(Vector256.Abs(step) + (step - step), Vector256.AndNot(least, Vector256.Equals(lanes, target.lanes)));
    }

    [MethodImpl(Jit.Inline)]
    private static Quad Widen(Vector4 value) => new(Avx.IsSupported
        ? Avx.ConvertToVector256Double(value.AsVector128())
        : Vector256.Create(Vector128.WidenLower(value.AsVector128()), Vector128.WidenUpper(value.AsVector128())));

    [MethodImpl(Jit.Inline)]
    private Vector4 Narrow() => (Avx.IsSupported ? Avx.ConvertToVector128Single(lanes) : Vector128.Narrow(lanes.GetLower(), lanes.GetUpper())).AsVector4();

    [MethodImpl(Jit.Inline)]
    private Quad BlendAsFloats(Formula formula, Quad b, float t) => Widen(PackedSingles.Blend(formula, Narrow(), b.Narrow(), t, Domain.LastLane));
}
#endif
