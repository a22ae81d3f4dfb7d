using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The monotone cubic of one member, from key a at t = 0 to key b at t = 1. Each component has its own cubic, unless the member
/// slerps.
/// </summary>
internal static class MonotoneCubic<TKind, TPoint>
    where TKind : struct, IKind
    where TPoint : struct, IPoint<TPoint>
{
    [MethodImpl(Jit.OptimizedNoInline)]
    public static TPoint At(InterpolationMethod method, TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        TKind kind = default;
        a = kind.ZeroToIdentity(a);
        before = kind.Align(a, before);
        b = kind.Align(a, b);
        after = kind.Align(b, after);
        if (kind.IsUnit && method == InterpolationMethod.Slerp)
        {
            return OnSphere(before, a, b, after, spacing, t);
        }

        TPoint result = kind.IsUnit ? MonotoneCubic<VectorKind, TPoint>.ByNumber(before, a, b, after, spacing, t) : ByNumber(before, a, b, after, spacing, t);
        if (method != InterpolationMethod.Nlerp)
        {
            return result;
        }

        // A zero result cannot be normalised. The two-point blend defines a direction for that case.
        return result.IsZero ? kind.BlendAligned(method, a, b, t) : result.Normalize();
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint ByNumber(TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        TKind kind = default;
        TPoint origin = kind.CommonOrigin(a, b), toA = kind.Difference(origin, a), toB = kind.Difference(origin, b), chord = toB.Subtract(toA);
        TPoint earlier = toA.Subtract(kind.Difference(origin, before)).Divide(spacing.Before);
        TPoint later = kind.Difference(origin, after).Subtract(toB).Divide(spacing.After);
        TPoint startTangent = spacing.Before == 0 ? chord.Zip(later, new EndTangent(spacing.After)) : chord.Zip(earlier, new InnerTangent(spacing.Before));
        TPoint endTangent = spacing.After == 0 ? chord.Zip(earlier, new EndTangent(spacing.Before)) : chord.Zip(later, new InnerTangent(spacing.After));
        TPoint result = kind.Advance(origin, toA.Add(new HermiteWeights(t, duration: 1).Combine(chord, startTangent, endTangent)));

        // A number with an infinite key has no tangent, so it lerps.
        if (!result.IsFinite)
        {
            result = result.Zip(kind.BlendAligned(InterpolationMethod.Lerp, a, b, t), default(FiniteOr));
        }

        // Clamping to the range of a and b removes overshoot from rounding. A t outside [0, 1] comes from an easing that is meant to
        // overshoot.
        bool isInside = t is >= 0 and <= 1;
        return isInside ? result.Zip(a.Zip(b, default(Minimum)), default(Maximum)).Zip(a.Zip(b, default(Maximum)), default(Minimum)) : result;
    }

    /// <summary>The cubic in the tangent space at a. For turns about one axis, that is the monotone cubic of the angle.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint OnSphere(TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        TPoint from = Sphere.Direction(a, out double lengthA), to = Sphere.Direction(b, out double lengthB);
        if (!(lengthA * lengthB > 0))
        {
            return MonotoneCubic<VectorKind, TPoint>.ByNumber(before, a, b, after, spacing, t);
        }

        TPoint chord = Step(from, b);
        if (chord.IsZero)
        {
            return a;
        }

        TPoint chordAtB = Tangents.ExponentialDerivative(from, to, chord, chord);
        TPoint earlier = Step(from, before).Divide(-spacing.Before), later = Step(to, after).Divide(spacing.After);
        TPoint startTangent = spacing.Before == 0
            ? MonotoneTangents.AtEnd(chord, Tangents.Transport(to, from, later), spacing.After)
            : MonotoneTangents.Inner(chord, earlier, spacing.Before);
        TPoint endTangent = spacing.After == 0
            ? MonotoneTangents.AtEnd(chordAtB, Tangents.Transport(from, to, earlier), spacing.Before)
            : MonotoneTangents.Inner(chordAtB, later, spacing.After);
        return Sphere.Exponential(from, new HermiteWeights(t, duration: 1).Combine(chord, startTangent, Tangents.LogarithmDerivative(from, to, chord, endTangent)));
    }

    /// <summary>The logarithm of a key's direction at an origin. A zero key has no direction, and gives a zero step.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint Step(TPoint origin, TPoint key) => key.IsZero ? key : Sphere.Logarithm(origin, Sphere.Direction(key, out _));

    private readonly struct InnerTangent(double neighbourDuration) : INumberFunction
    {
        public double Apply(double x, double y) => MonotoneTangents.Inner<Number>(new(x), new(y), neighbourDuration).Value;
    }

    private readonly struct EndTangent(double beyondDuration) : INumberFunction
    {
        public double Apply(double x, double y) => MonotoneTangents.AtEnd<Number>(new(x), new(y), beyondDuration).Value;
    }

    private readonly struct Minimum : INumberFunction
    {
        public double Apply(double x, double y) => Math.Min(x, y);
    }

    private readonly struct Maximum : INumberFunction
    {
        public double Apply(double x, double y) => Math.Max(x, y);
    }
}
