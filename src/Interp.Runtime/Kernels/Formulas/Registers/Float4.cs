#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;
using static System.Runtime.Intrinsics.Vector128;
using static Interp.Kernels.Formulas.SlerpCoefficients;

namespace Interp.Kernels.Formulas;

/// <summary>One float tuple in one register. Its dot products, weights and t are repeated in all four lanes.</summary>
internal readonly struct Float4 : ITuples<Float4, Vector128<float>>
{
    public readonly Vector128<float> Value;

    public Float4(Vector128<float> value) => Value = value;

    [MethodImpl(Jit.Inline)]
    public Float4 Add(Float4 other) => new(Value + other.Value);

    [MethodImpl(Jit.Inline)]
    public Float4 Subtract(Float4 other) => new(Value - other.Value);

    [MethodImpl(Jit.Inline)]
    public Float4 Scale(Vector128<float> factor) => new(Value * factor);

    [MethodImpl(Jit.Inline)]
    public Float4 Divide(Vector128<float> divisor) => new(Value / divisor);

    [MethodImpl(Jit.Inline)]
    public Float4 ScaleAdd(Vector128<float> factor, Float4 addend) => new(MultiplyAddEstimate(Value, factor, addend.Value));

    [MethodImpl(Jit.Inline)]
    public Vector128<float> Dot(Float4 other) => Sum(Value * other.Value);

    [MethodImpl(Jit.Inline)]
    public Float4 SelectNearerEnd(Float4 b, Vector128<float> t) => new(default(Lanes128<float>).SelectIfLess(t, Create(0.5f), Value, b.Value));

    [MethodImpl(Jit.Inline)]
    public bool TryLerp(Float4 b, Vector128<float> t, out Float4 result)
    {
        result = new(LaneLerp<Vector128<float>, Lanes128<float>>.Lerp(Value, b.Value, t));
        return LaneLerp<Vector128<float>, Lanes128<float>>.AllFinite(result.Value);
    }

    [MethodImpl(Jit.Inline)]
    public bool AllInRange(Vector128<float> numbers, double low, double high) => IsInRange(numbers.ToScalar(), (float)low, (float)high);

    [MethodImpl(Jit.Inline)]
    public void ComputeWeights(Vector128<float> x, Vector128<float> t, out Vector128<float> weightAMinusOne, out Vector128<float> weightB)
    {
        Vector128<float> weights = Weights(x, t);
        weightAMinusOne = Shuffle(weights, Create(0));
        weightB = Shuffle(weights, Create(1));
    }

    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Sum(Vector128<float> lanes)
    {
        lanes += Shuffle(lanes, Create(1, 0, 3, 2));
        return lanes + Shuffle(lanes, Create(2, 3, 0, 1));
    }

    /// <summary>
    /// Whether a value is in [low, high], where low is not negative. Such floats sort as their bits do, so one integer comparison
    /// does it, and leaves the vector units free.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsInRange(float value, float low, float high) =>
        BitConverter.SingleToUInt32Bits(value) - BitConverter.SingleToUInt32Bits(low) <= BitConverter.SingleToUInt32Bits(high) - BitConverter.SingleToUInt32Bits(low);

    /// <summary>
    /// The slerp weights: a's minus 1 in lane 0, and b's in lane 1. The four polynomials in x are evaluated side by side, one in each
    /// lane, and then the two ends are. Both use Estrin's scheme, because a single call is limited by its longest chain of
    /// operations.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Weights(Vector128<float> x, Vector128<float> t)
    {
        Vector128<float> signedT = t ^ Create(-0f, 0, -0f, 0);
        Vector128<float> s = signedT + Create(1f, 0, 1, 0);
        Vector128<float> s2 = s * s;
        Vector128<float> x2 = x * x;

        // Lane j of p is the polynomial in x that multiplies s^2j.
        Vector128<float> p01 = MultiplyAddEstimate(x, Create(P01, P11, P21, P31), Create(P00, P10, P20, P30));
        Vector128<float> p23 = MultiplyAddEstimate(x, Create(P03, P13, P23, P33), Create(P02, P12, P22, P32));
        Vector128<float> p45 = MultiplyAddEstimate(x, Create(P05, P15, P25, 0), Create(P04, P14, P24, 0));
        Vector128<float> p67 = MultiplyAddEstimate(x, Create(P07, 0, 0, 0), Create(P06, P16, 0, 0));
        Vector128<float> p = MultiplyAddEstimate(x2 * x2, MultiplyAddEstimate(x2, p67, p45), MultiplyAddEstimate(x2, p23, p01));

        // The lanes of s are a's share, b's, a's, b's. The lower two take the terms in s⁰ and s², the upper two the rest.
        Vector128<float> halves = MultiplyAddEstimate(s2, Shuffle(p, Create(1, 1, 3, 3)), Shuffle(p, Create(0, 0, 2, 2)));
        Vector128<float> sums = MultiplyAddEstimate(s2 * s2, Shuffle(halves, Create(2, 3, 0, 1)), halves);
        return MultiplyAddEstimate(sums, x * MultiplyAddEstimate(-s, s2, s), signedT);
    }
#if !NET9_0_OR_GREATER

    /// <summary>Stands in for <c>Vector128.MultiplyAddEstimate</c>, which .NET has from version 9 on.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> MultiplyAddEstimate(Vector128<float> x, Vector128<float> y, Vector128<float> addend) =>
        default(Lanes128<float>).MultiplyAdd(x, y, addend);
#endif
}
#endif
