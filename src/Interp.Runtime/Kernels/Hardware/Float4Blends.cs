#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Interp.CompilerServices;
using static System.Runtime.Intrinsics.Vector128;
using static Interp.Kernels.Domain;
#if !NET9_0_OR_GREATER
using static Interp.Kernels.Float4;
#endif

namespace Interp.Kernels;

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
        Vector128<float> wideT = Create(t);
        return BitConverter.SingleToUInt32Bits(t) <= BitConverter.SingleToUInt32Bits(1)
            ? ConditionalSelect(Vector128.Equals(a, b), a, MultiplyAddEstimate(wideT, b, MultiplyAddEstimate(-wideT, a, a)))
            : Line<Vector128<float>, Lanes128<float>>.Beyond(a, b, wideT);
    }

    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Nlerp(Vector128<float> a, Vector128<float> b, float t, TupleBlend blend)
    {
        Vector128<float> weightB = Create(t), scaledA = a * (Create(1f) - weightB);
        if (blend == TupleBlend.NlerpRotation)
        {
            weightB ^= (Float4.Sum(a * b) + Vector128<float>.Zero) & Create(-0f);
        }

        Vector128<float> lerped = MultiplyAddEstimate(b, weightB, scaledA), square = Float4.Sum(lerped * lerped);
        return Float4.IsInRange(square.ToScalar(), (float)(1 / LargestSquare), (float)LargestSquare)
            ? lerped / Sqrt(square)
            : Careful.BlendPacked<Vector128<float>, float>(blend, a, b, t);
    }

    [MethodImpl(Jit.Inline)]
    public static Vector128<float> SlerpRotation(Vector128<float> a, Vector128<float> b, float t)
    {
        Vector128<float> dot = Float4.Sum(a * b), cosine = Abs(dot);
        if (!Float4.IsInRange(cosine.ToScalar(), (float)SmallestTrustedDot, (float)LargestUnitDot)
            || BitConverter.SingleToUInt32Bits(t) > BitConverter.SingleToUInt32Bits(1))
        {
            return Careful.BlendPacked<Vector128<float>, float>(TupleBlend.SlerpRotation, a, b, t);
        }

        Vector128<float> weights = Float4.Weights(Create(1f) - cosine, Create(t));
        return MultiplyAddEstimate(b ^ (dot & Create(-0f)), Shuffle(weights, Create(1)), MultiplyAddEstimate(a, Shuffle(weights, Create(0)), a));
    }

    /// <summary>For the longer formulas, where one call costs little.</summary>
    [MethodImpl(Jit.Whole)]
    public static Vector128<float> Call<TFormula>(TupleBlend blend, Vector128<float> a, Vector128<float> b, float t)
        where TFormula : struct, Formulas<Float4, Vector128<float>, Lanes128<float>>.IFormula =>
        default(TFormula).TryBlend(new(a), new(b), Create(t), out Float4 result) ? result.Value : Careful.BlendPacked<Vector128<float>, float>(blend, a, b, t);
}
#endif
