using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The cubic through unit vectors. It is Barry and Goldman's pyramid of six slerps, unless the velocity changes so sharply
/// at a key, as when a quick turn is followed by a long hold, that the pyramid's inner points would pass each other's
/// antipodes and the curve would jump. There it is the slerp between the keys, bent by Hermite's basis to the same end velocities.
/// </summary>
internal static class SphericalCubic<TPoint>
    where TPoint : struct, IPoint<TPoint>
{
    // How far apart, in radians, the pyramid's inner points may get. Across this band one form fades into the other,
    // so that a bicubic patch, whose keys move with u, stays continuous too.
    private const double SafeSpread = 2.7, UnsafeSpread = 3.1;

    [MethodImpl(Jit.Whole)]
    public static TPoint At(TPoint before, TPoint a, TPoint b, TPoint after, Spacing spacing, double t)
    {
        Key atA = new(before, a, b, spacing.Before), atB = new(after, b, a, spacing.After);
        TPoint onArc = Sphere.Exponential(a, atA.Inward.Scale(t));
        double spread = Math.Max(atA.Spread, atB.Spread);
        if (spread >= UnsafeSpread)
        {
            return Bent(onArc, atA, atB, t);
        }

        // No step flips: inner points can be more than 90° apart, and a flip there would tear the curve.
        TPoint fromBefore = Sphere.Exponential(a, atA.Outward.Scale(-t)), fromAfter = Sphere.Exponential(b, atB.Outward.Scale(t - 1));
        TPoint early = Slerp(onArc, fromBefore, (1 - t) / (1 + atA.Duration)), late = Slerp(onArc, fromAfter, t / (1 + atB.Duration));
        TPoint pyramid = Slerp(early, late, t);
        if (!(spread > SafeSpread))
        {
            return pyramid;
        }

        double fade = (spread - SafeSpread) / (UnsafeSpread - SafeSpread);
        return Bent(onArc, atA, atB, t).ScaleAdd(fade, pyramid.Scale(1 - fade)).Normalize();
    }

    [MethodImpl(Jit.Whole)]
    private static TPoint Slerp(TPoint a, TPoint b, double t) => Sphere.Exponential(a, Sphere.Logarithm(a, b).Scale(t));

    [MethodImpl(Jit.Whole)]
    private static TPoint Bent(TPoint onArc, in Key atA, in Key atB, double t) =>
        atA.Bend().ScaleAdd(t * (1 - t) * (1 - t), atB.Bend().ScaleAdd(t * t * (1 - t), onArc)).Normalize();

    /// <summary>The velocities at one end of the segment, per unit of t.</summary>
    private readonly struct Key
    {
        /// <summary>Towards the segment's other end, and towards the neighbour.</summary>
        public readonly TPoint Inward, Outward;

        /// <summary>That of the neighbouring segment.</summary>
        public readonly double Duration;

        /// <summary>The change of velocity at the key, over the longer of its two segments. Both segments compute the same.</summary>
        public readonly double Spread;

        [MethodImpl(Jit.Whole)]
        public Key(TPoint neighbour, TPoint key, TPoint other, double duration)
        {
            // A missing neighbour continues the segment itself.
            Inward = Sphere.Logarithm(key, other);
            Outward = duration == 0 ? Inward.Scale(-1) : Sphere.Logarithm(key, neighbour).Scale(1 / duration);
            Duration = duration == 0 ? 1 : duration;
            TPoint change = Inward.Add(Outward);
            Spread = Math.Sqrt(change.Dot(change)) * Math.Max(Duration, 1);
        }

        /// <summary>How the curve's velocity differs from that of the slerp to the segment's other end.</summary>
        [MethodImpl(Jit.Inline)]
        public TPoint Bend()
        {
            // Catmull–Rom leans towards the shorter segment's velocity. That lean is capped where it would bend the longer
            // segment by more than π, which keeps the bent curve clear of the origin.
            double lean = Math.Min(Math.Max(Duration, 1) / (Duration + 1), Math.PI / Spread);
            return Inward.Add(Outward).Scale(Duration <= 1 ? -lean : lean - 1);
        }
    }
}
