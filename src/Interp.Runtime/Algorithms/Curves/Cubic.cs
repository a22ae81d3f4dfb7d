using System.Runtime.CompilerServices;
using Interp.Kernels.Formulas;
using Interp.Kernels.Hardware;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>The Catmull–Rom cubic of one member, from key a at t = 0 to key b at t = 1.</summary>
internal static class Cubic<TKind, TPoint>
    where TKind : struct, IKind
    where TPoint : struct, IPoint<TPoint>
{
    [MethodImpl(Jit.Inline)]
    public static TPoint At(InterpolationMethod method, TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t) =>
        default(TKind).IsLinear && method == InterpolationMethod.Lerp
            ? Straight(before, a, b, after, spacing, t)
            : AlignAndSample(method, before, a, b, after, spacing, t);

    /// <summary>For keys that are aligned already. With <c>Nlerp</c> the result is not normalised yet.</summary>
    public static TPoint OfAligned(InterpolationMethod method, TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        TKind kind = default;
        if (method != InterpolationMethod.Slerp)
        {
            return kind.IsUnit ? Cubic<VectorKind, TPoint>.Straight(before, a, b, after, spacing, t) : Straight(before, a, b, after, spacing, t);
        }

        // As for two points, a zero vector has no direction to turn from.
        Number lengthA = new(a.Length), lengthB = new(b.Length);
        if (lengthA.IsZero || lengthB.IsZero)
        {
            return Cubic<VectorKind, TPoint>.Straight(before, a, b, after, spacing, t);
        }

        // Direction and length go separately, because a length that is extrapolated below zero would reverse the vector.
        double length = kind.IsUnit
            ? Line.Lerp(lengthA.Value, lengthB.Value, Math.Max(0, Math.Min(t, 1)))
            : Cubic<VectorKind, Number>.Straight(new(before.Length), lengthA, lengthB, new(after.Length), spacing, t).Value;
        TPoint direction = SphericalCubic<TPoint>.At(
            (before.IsZero ? a : before).Normalize(), a.Normalize(), b.Normalize(), (after.IsZero ? b : after).Normalize(), spacing, t);
        return direction.Scale(length);
    }

    /// <summary>The weighted sum of the keys' differences from a, so that a member on which they all agree comes out exactly.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint Straight(TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        TKind kind = default;
        CubicWeights weights = new(spacing, t);
        TPoint origin = kind.CommonOrigin(kind.CommonOrigin(kind.CommonOrigin(a, b), before), after);
        TPoint step = kind.Difference(origin, before).Scale(weights.Before);
        step = kind.Difference(origin, after).ScaleAdd(weights.After, step);
        step = kind.Difference(origin, b).ScaleAdd(weights.B, step);
        if (!kind.IsLinear)
        {
            step = kind.Difference(origin, a).ScaleAdd(weights.A, step);
        }

        TPoint result = kind.Advance(origin, step);
        return result.IsFinite ? result : RepairExtremes(result, before, a, b, after, t);
    }

    [MethodImpl(Jit.Whole)]
    private static TPoint AlignAndSample(InterpolationMethod method, TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        TKind kind = default;
        if (Alignment.IsNeeded<TKind>(method))
        {
            a = kind.Interpret(a);
            before = kind.Align(a, before);
            b = kind.Align(a, b);
            after = kind.Align(b, after);
        }

        TPoint result = OfAligned(method, before, a, b, after, spacing, t);
        if (method != InterpolationMethod.Nlerp)
        {
            return result;
        }

        // Where the keys cancel, the two-point blend knows a direction.
        return result.IsZero ? kind.Blend(method, a, b, t, Precision.Double) : result.Normalize();
    }

    /// <summary>A number with an infinite key, or whose differences overflow, has no tangent, so it lerps. A NaN stays.</summary>
    [MethodImpl(Jit.Separate)]
    private static TPoint RepairExtremes(TPoint result, TPoint before, TPoint a, TPoint b, TPoint after, double t)
    {
        TPoint lerped = default(TKind).BlendAligned(InterpolationMethod.Lerp, a, b, t);
        return result.Zip(lerped.Zip(before, default(UnlessNaN)).Zip(after, default(UnlessNaN)), default(FiniteOr));
    }
}

/// <summary>Curves align their keys once, before they start, so that no inner step can flip or wrap.</summary>
internal static class Alignment
{
    /// <summary>A rotation's <c>Lerp</c> takes its components as they are.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsNeeded<TKind>(InterpolationMethod method)
        where TKind : struct, IKind => !default(TKind).IsUnit || method != InterpolationMethod.Lerp;
}
