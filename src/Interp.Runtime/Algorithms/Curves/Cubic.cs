using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>The Catmull–Rom cubic of one member, from key a at t = 0 to key b at t = 1.</summary>
internal static class Cubic<TKind, TPoint>
    where TKind : struct, IKind
    where TPoint : struct, IPoint<TPoint>
{
    [MethodImpl(Jit.Inline)]
    public static TPoint At(InterpolationMethod method, TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        // The commonest case is inlined. At t = 1 rounding could miss b.
        if (default(TKind).IsLinear && method == InterpolationMethod.Lerp)
        {
            TPoint result = WeightedSum(before, a, b, after, spacing, t);
            if (result.IsFinite && t != 1)
            {
                return result;
            }
        }

        return AlignAndSample(method, before, a, b, after, spacing.Before, spacing.After, t);
    }

    /// <summary>The cubic of keys that are aligned already. With <c>Nlerp</c> the result is not normalised yet.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint OfAligned(InterpolationMethod method, TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        TKind kind = default;
        if (method != InterpolationMethod.Slerp)
        {
            return kind.IsUnit ? Cubic<VectorKind, TPoint>.Euclidean(before, a, b, after, spacing, t) : Euclidean(before, a, b, after, spacing, t);
        }

        // As for two points, a zero vector has no direction to turn from.
        TPoint from = Sphere.Direction(a, out double lengthA), to = Sphere.Direction(b, out double lengthB);
        if (lengthA == 0 || lengthB == 0)
        {
            return Cubic<VectorKind, TPoint>.Euclidean(before, a, b, after, spacing, t);
        }

        // Direction and length go separately, because a length that is extrapolated below zero would reverse the vector.
        TPoint earlier = Sphere.Direction(before, out double lengthBefore), later = Sphere.Direction(after, out double lengthAfter);
        double length = kind.IsUnit
            ? ScalarLerp.Lerp(lengthA, lengthB, t is >= 0 and <= 1 ? t : Math.Max(0, Math.Min(t, 1)))
            : Cubic<VectorKind, Number>.Euclidean(new(lengthBefore), new(lengthA), new(lengthB), new(lengthAfter), spacing, t).Value;
        earlier = lengthBefore == 0 ? from : earlier;
        later = lengthAfter == 0 ? to : later;
        TPoint direction = kind.IsUnit
            ? SphericalCubic<TKind, TPoint>.At(earlier, from, to, later, spacing, t)
            : SphericalCubic<DirectionKind, TPoint>.At(earlier, from, to, later, spacing, t);
        return direction.Scale(length);
    }

    /// <summary>The cubic as a weighted sum, for a kind that is not on the sphere. The keys are aligned already.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static TPoint Euclidean(TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        TPoint result = WeightedSum(before, a, b, after, spacing, t);
        return result.IsFinite ? result : RepairExtremes(result, before, a, b, after, t);
    }

    /// <summary>The weighted sum of the keys' differences from a, so that a member on which they all agree comes out exactly.</summary>
    [MethodImpl(Jit.Inline)]
    private static TPoint WeightedSum(TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        TKind kind = default;
        CubicWeights weights = new(spacing, t);
        TPoint origin = kind.CommonOrigin(a, b);
        TPoint step = kind.Difference(origin, before).Scale(weights.Before);
        step = kind.Difference(origin, after).ScaleAdd(weights.After, step);
        step = kind.Difference(origin, b).ScaleAdd(weights.B, step);
        if (!kind.IsLinear)
        {
            step = kind.Difference(origin, a).ScaleAdd(weights.A, step);
        }

        return kind.Advance(origin, step);
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint AlignAndSample(
        InterpolationMethod method, TPoint before, TPoint a, TPoint b, TPoint after, double durationBefore, double durationAfter, double t)
    {
        TKind kind = default;
        if (t is 0 or 1)
        {
            return TwoPoint(method, a, b, t);
        }

        if (Alignment.IsNeeded<TKind>(method))
        {
            a = kind.ZeroToIdentity(a);
            before = kind.Align(a, before);
            b = kind.Align(a, b);
            after = kind.Align(b, after);
        }

        TPoint result = OfAligned(method, before, a, b, after, new(durationBefore, durationAfter), t);
        if (method != InterpolationMethod.Nlerp)
        {
            return result;
        }

        // A zero result cannot be normalised. The two-point blend defines a direction for that case.
        return result.IsZero ? TwoPoint(method, a, b, t) : result.Normalize();
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint TwoPoint(InterpolationMethod method, TPoint a, TPoint b, double t) => default(TKind).Blend(method, a, b, t, Precision.Double);

    /// <summary>
    /// Replaces each number of the result that is not finite with the lerp from a to b. An infinite key, or a difference that
    /// overflows or does not exist, gives no tangent. A NaN in any key still shows in the result.
    /// </summary>
    [MethodImpl(Jit.NoInline)]
    private static TPoint RepairExtremes(TPoint result, TPoint before, TPoint a, TPoint b, TPoint after, double t)
    {
        TPoint lerped = default(TKind).BlendAligned(InterpolationMethod.Lerp, a, b, t);
        return result.Zip(lerped.Zip(before, default(UnlessNaN)).Zip(after, default(UnlessNaN)), default(FiniteOr));
    }
}

/// <summary>Curves align their keys once, before they start, so that no inner step can flip or wrap.</summary>
internal static class Alignment
{
    /// <summary>False only for <c>Lerp</c> of a direction or a rotation, which takes the components as they are.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsNeeded<TKind>(InterpolationMethod method)
        where TKind : struct, IKind => !default(TKind).IsUnit || method != InterpolationMethod.Lerp;
}
