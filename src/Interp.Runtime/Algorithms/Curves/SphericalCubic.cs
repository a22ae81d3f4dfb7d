using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The Catmull–Rom cubic through unit vectors, by the Barry–Goldman algorithm: six slerps in three levels.
/// That algorithm jumps when its intermediate points pass each other's antipodes, as they do where a quick turn is followed by a long
/// hold. There the curve is instead the slerp between the keys, plus Hermite terms that give it the same end velocities.
/// </summary>
internal static class SphericalCubic<TKind, TPoint>
    where TKind : struct, IKind
    where TPoint : struct, IPoint<TPoint>
{
    // The spread is how far apart, in radians, the intermediate points can get. Between these two, one form fades into the other, so that
    // a bicubic patch, whose keys move with u, stays continuous too.
    private const double SafeSpread = 2.7, UnsafeSpread = 3.1;

    /// <summary>The longest chord for the fast path. Its arc is just under the 90° up to which the slerp polynomials hold.</summary>
    private const double ShortChord = 1.4;

    /// <summary>
    /// The point at t. No slerp takes the shorter arc by a sign flip: intermediate points can be more than 90° apart, and a flip
    /// would tear the curve.
    /// </summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static TPoint At(TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        // A missing neighbour continues the segment itself.
        if (spacing.Before == 0 || spacing.After == 0)
        {
            return At(
                spacing.Before == 0 ? Sphere.Slerp(a, b, -1) : before,
                a,
                b,
                spacing.After == 0 ? Sphere.Slerp(b, a, -1) : after,
                new(spacing.Before == 0 ? 1 : spacing.Before, spacing.After == 0 ? 1 : spacing.After),
                t);
        }

        double versineBefore = Sphere.Versine(a, before), versine = Sphere.Versine(a, b), versineAfter = Sphere.Versine(b, after);
        if (!(t is >= 0 and <= 1 && AreArcsShort(versineBefore, versine, spacing.Before) && AreArcsShort(versineAfter, versine, spacing.After)))
        {
            return AtAnySpread(before, a, b, after, spacing, t);
        }

        // Every arc is short, so the weights of each level's slerps are computed together, one in each lane.
        Quad.ComputeSlerpWeights(new(versineBefore, versine, versineAfter, 0), new(-t / spacing.Before, t, (t - 1) / spacing.After, 0), out Quad starts, out Quad ends);
        TPoint fromBefore = Combine(a, starts.X, before, ends.X), onArc = Combine(a, starts.Y, b, ends.Y), fromAfter = Combine(b, starts.Z, after, ends.Z);

        Quad shares = new((1 - t) / (1 + spacing.Before), t / (1 + spacing.After), 0, 0);
        Quad.ComputeSlerpWeights(new(Sphere.Versine(onArc, fromBefore), Sphere.Versine(onArc, fromAfter), 0, 0), shares, out starts, out ends);
        TPoint early = Combine(onArc, starts.X, fromBefore, ends.X), late = Combine(onArc, starts.Y, fromAfter, ends.Y);

        Quad.ComputeSlerpWeights(new(Sphere.Versine(early, late), 0, 0, 0), new(t, 0, 0, 0), out starts, out ends);
        return Combine(early, starts.X, late, ends.X);
    }

    /// <summary>
    /// Whether the speeds on both sides of a key, over the longer of its two segments, add up to less than 90°. That bounds its
    /// spread and every arc.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static bool AreArcsShort(double neighbourVersine, double ownVersine, double duration)
    {
        double neighbour = Math.Sqrt(2 * neighbourVersine), own = Math.Sqrt(2 * ownVersine);
        return neighbour + (own * duration) <= ShortChord * (duration < 1 ? duration : 1);
    }

    [MethodImpl(Jit.Inline)]
    private static TPoint Combine(TPoint a, double weightAMinusOne, TPoint b, double weightB) => b.ScaleAdd(weightB, a.ScaleAdd(weightAMinusOne, a));

    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint AtAnySpread(TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        Key atA = new(before, a, b, spacing.Before), atB = new(after, b, a, spacing.After);
        TPoint onArc = Advance(a, atA.Inward.Scale(t));
        double spread = Math.Max(atA.Spread, atB.Spread);
        if (spread >= UnsafeSpread)
        {
            return HermiteOnArc(onArc, atA, atB, t);
        }

        TPoint fromBefore = Advance(a, atA.Outward.Scale(-t)), fromAfter = Advance(b, atB.Outward.Scale(t - 1));
        TPoint early = Sphere.Slerp(onArc, fromBefore, (1 - t) / (1 + spacing.Before)), late = Sphere.Slerp(onArc, fromAfter, t / (1 + spacing.After));
        TPoint barryGoldman = Sphere.Slerp(early, late, t);
        if (!(spread > SafeSpread))
        {
            return barryGoldman;
        }

        double fade = (spread - SafeSpread) / (UnsafeSpread - SafeSpread);
        return HermiteOnArc(onArc, atA, atB, t).ScaleAdd(fade, barryGoldman.Scale(1 - fade)).Normalize();
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint HermiteOnArc(TPoint onArc, in Key atA, in Key atB, double t) =>
        atA.VelocityCorrection().ScaleAdd(t * (1 - t) * (1 - t), atB.VelocityCorrection().ScaleAdd(t * t * (1 - t), onArc)).Normalize();

    [MethodImpl(Jit.Inline)]
    private static TPoint Difference(TPoint origin, TPoint value) => default(TKind).Difference(origin, value);

    [MethodImpl(Jit.Inline)]
    private static TPoint Advance(TPoint origin, TPoint step) => default(TKind).Advance(origin, step);

    /// <summary>The velocities at one end of the segment, per unit of t.</summary>
    private readonly struct Key
    {
        /// <summary>Towards the segment's other end, and towards the neighbour.</summary>
        public readonly TPoint Inward, Outward;

        /// <summary>The duration of the neighbouring segment, in units of this one's.</summary>
        public readonly double Duration;

        /// <summary>The change of velocity at the key, over the longer of its two segments. Both segments compute the same.</summary>
        public readonly double Spread;

        [MethodImpl(Jit.OptimizedNoInline)]
        public Key(TPoint neighbour, TPoint key, TPoint other, double duration)
        {
            Inward = Difference(key, other);
            Outward = Difference(key, neighbour).Scale(1 / duration);
            Duration = duration;
            TPoint change = Inward.Add(Outward);
            Spread = Math.Sqrt(change.Dot(change)) * Math.Max(Duration, 1);
        }

        /// <summary>How the curve's velocity differs from that of the slerp to the segment's other end.</summary>
        [MethodImpl(Jit.Inline)]
        public TPoint VelocityCorrection()
        {
            // Catmull–Rom leans towards the shorter segment's velocity. That lean is capped where it would bend the longer
            // segment by more than π, which keeps the bent curve clear of the origin.
            double lean = Math.Min(Math.Max(Duration, 1) / (Duration + 1), Math.PI / Spread);
            return Inward.Add(Outward).Scale(Duration <= 1 ? -lean : lean - 1);
        }
    }
}
