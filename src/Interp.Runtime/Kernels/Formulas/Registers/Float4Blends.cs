#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;
using static System.Runtime.Intrinsics.Vector128;
using static Interp.Kernels.Formulas.FastPathLimits;
#if !NET9_0_OR_GREATER
using static Interp.Kernels.Formulas.Float4;
#endif

namespace Interp.Kernels.Formulas;

/// <summary>
/// The float blends that are inlined into a user's code. They restate <see cref="Formulas{TTuples, TVector, TLanes}"/>
/// with next to no nested calls, because a small caller has a small inlining budget: a layered formula that runs out of
/// it half way makes a call for each multiply-add, and is ten times slower. Each of these is inlined whole or called once.
/// </summary>
/// <remarks>The rare path takes vectors too: passing it a Vector4 would keep the inputs in memory on the common path.</remarks>
internal static class Float4Blends
{
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Lerp(Vector128<float> a, Vector128<float> b, float t)
    {
        Vector128<float> wideT = Create(t), result = MultiplyAddEstimate(wideT, b - a, a);

        // ScalarLerp.IsFiniteBelowOne, in every lane.
        if (LessThan(MultiplyAddEstimate(result, Vector128<float>.Zero, wideT), Create(1f)).ExtractMostSignificantBits() == 0b1111)
        {
            return result;
        }

        // The rest of ScalarLerp.Lerp. It makes no call, because even an untaken one costs a caller's loop a quarter of its speed.
        Vector128<float> infinity = Create(float.PositiveInfinity);
        Vector128<float> near = t < 1 ? a : b;
        Vector128<float> share = Create(t < 1 ? t : t - 1);
        result = MultiplyAddEstimate(share, b - a, near);
        Vector128<float> halved = MultiplyAddEstimate(share, (b * 0.5f) - (a * 0.5f), near * 0.5f);
        result = ConditionalSelect(LessThan(Abs(result), infinity) | Vector128.Equals(Abs(wideT), infinity), result, halved + halved);

        Vector128<float> isInfiniteA = Vector128.Equals(Abs(a), infinity), isInfiniteB = Vector128.Equals(Abs(b), infinity);
        result = ConditionalSelect(isInfiniteA | isInfiniteB, (isInfiniteA & (a * (1 - t))) + (isInfiniteB & (b * t)), result);
        result = ConditionalSelect(Vector128.Equals(a, b) | Vector128.Equals(share, Vector128<float>.Zero), near, result);

        // A lane of all ones is a NaN.
        Vector128<float> sizes = Abs(a) + Abs(b) + Abs(wideT);
        return result | ~Vector128.Equals(sizes, sizes);
    }

    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Nlerp(Vector128<float> a, Vector128<float> b, float t)
    {
        Vector128<float> wideT = Create(t), lerped = MultiplyAddEstimate(b, wideT, a * (Create(1f) - wideT)), square = Float4.Sum(lerped * lerped);
        return Float4.IsInRange(square.ToScalar(), (float)(1 / LargestSquare), (float)LargestSquare)
            ? lerped / Sqrt(square)
            : Fallback.BlendPacked<Vector128<float>, float>(Formula.Nlerp, a, b, t, ScalarPartIndex.Last);
    }

    [MethodImpl(Jit.Inline)]
    public static Vector128<float> NlerpRotation(Vector128<float> a, Vector128<float> b, float t, int scalarPart)
    {
        Vector128<float> wideT = Create(t), dot = Float4.Sum(a * b);
        Vector128<float> lerped = MultiplyAddEstimate(b, wideT ^ (dot & Create(-0f)), a * (Create(1f) - wideT)), square = Float4.Sum(lerped * lerped);

        // A dot product of zero may come from an all-zero rotation, or be -0, which must not flip.
        return dot.ToScalar() != 0 && Float4.IsInRange(square.ToScalar(), (float)(1 / LargestSquare), (float)LargestSquare)
            ? lerped / Sqrt(square)
            : Fallback.BlendPacked<Vector128<float>, float>(Formula.NlerpRotation, a, b, t, scalarPart);
    }

    [MethodImpl(Jit.Inline)]
    public static Vector128<float> SlerpRotation(Vector128<float> a, Vector128<float> b, float t, int scalarPart)
    {
        Vector128<float> dot = Float4.Sum(a * b), cosine = Abs(dot);
        if (!Float4.IsInRange(cosine.ToScalar(), (float)SmallestTrustedDot, (float)LargestUnitDot)
            || BitConverter.SingleToUInt32Bits(t) > BitConverter.SingleToUInt32Bits(1))
        {
            return ExtrapolateOrFallBack(Formula.SlerpRotation, a, b, t, scalarPart);
        }

        Vector128<float> weights = Float4.Weights(Create(1f) - cosine, Create(t));
        return MultiplyAddEstimate(b ^ (dot & Create(-0f)), Shuffle(weights, Create(1)), MultiplyAddEstimate(a, Shuffle(weights, Create(0)), a));
    }

    /// <summary>Runs a formula that is too long to inline into a user's code, and beside which one call costs little.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static Vector128<float> Call<TFormula>(Formula formula, Vector128<float> a, Vector128<float> b, float t)
        where TFormula : struct, Formulas<Float4, Vector128<float>, Lanes128<float>>.IFormula =>
        default(TFormula).TryBlend(new(a), new(b), Create(t), out Float4 result) ? result.Value : ExtrapolateOrFallBack(formula, a, b, t, ScalarPartIndex.Last);

    [MethodImpl(Jit.OptimizedNoInline)]
    private static Vector128<float> ExtrapolateOrFallBack(Formula formula, Vector128<float> a, Vector128<float> b, float t, int scalarPart) =>
        Extrapolation<Float4, Vector128<float>, Lanes128<float>>.TrySlerp(formula, new(a), new(b), t, out Float4 result)
            ? result.Value
            : Fallback.BlendPacked<Vector128<float>, float>(formula, a, b, t, scalarPart);
}
#endif
