using Interp.CompilerServices;
using Interp.Kernels;

namespace Interp.Algorithms;

/// <summary>
/// The cubic through unit vectors. It is the <see cref="Pyramid"/>, unless the velocity changes so sharply at a key,
/// as when a quick turn is followed by a long hold, that the pyramid's inner points would pass each other's antipodes
/// and the curve would jump. There it is the slerp between the keys, bent by Hermite's basis to the same end velocities.
/// </summary>
internal static class SphericalCubic
{
    /// <summary>Rows of working memory that <see cref="Evaluate"/> needs.</summary>
    public const int WorkRows = 3;

    // How far apart, in radians, the pyramid's inner points may get. Across this band one form fades into the other,
    // so that a bicubic patch, whose keys move with u, stays continuous too.
    private const double SafeSpread = 2.7, UnsafeSpread = 3.1;

    /// <summary>Overwrites the four rows of keys, and leaves the point in the first.</summary>
    public static void Evaluate(Rows keys, Spacing spacing, double t, Rows work)
    {
        double pace = Math.Max(SpreadBound(keys[0], keys[1], keys[2], spacing.Before), SpreadBound(keys[3], keys[2], keys[1], spacing.After));
        Span<double> bent = work[0], bendAtA = work[1], bendAtB = work[2];
        double spread = pace <= SafeSpread ? 0
            : Math.Max(Bend(keys[0], keys[1], keys[2], spacing.Before, bendAtA), Bend(keys[3], keys[2], keys[1], spacing.After, bendAtB));
        if (spread > SafeSpread)
        {
            Flat.Blend(TupleBlend.SlerpDirection, keys[1], keys[2], t, bent);
            for (int i = 0; i < bent.Length; i++)
            {
                bent[i] += t * (1 - t) * (((1 - t) * bendAtA[i]) + (t * bendAtB[i]));
            }
        }

        Pyramid.Evaluate(TupleBlend.SlerpDirection, keys, spacing, t);
        if (spread > SafeSpread)
        {
            LongTuples.Normalize(bent, bent);
            Flat.Blend(TupleBlend.Nlerp, keys[0], bent, Math.Min((spread - SafeSpread) / (UnsafeSpread - SafeSpread), 1), keys[0]);
        }
    }

    /// <summary>A cheap upper bound on what <see cref="Bend"/> returns: an arc is at most π/2 times its chord.</summary>
    private static double SpreadBound(ReadOnlySpan<double> neighbour, ReadOnlySpan<double> key, ReadOnlySpan<double> other, double duration) =>
        Math.PI / 2 * ((Chord(neighbour, key) / duration) + Chord(key, other)) * Math.Max(duration, 1);

    private static double Chord(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double square = 0;
        for (int i = 0; i < a.Length; i++)
        {
            square += (a.At(i) - b.At(i)) * (a.At(i) - b.At(i));
        }

        return Math.Sqrt(square);
    }

    /// <summary>
    /// Finds how the curve's velocity at a key differs from that of the slerp to the segment's other key. Returns the
    /// spread: the change of velocity at the key, over the longer of its two segments. Both segments compute the same.
    /// </summary>
    private static double Bend(ReadOnlySpan<double> neighbour, ReadOnlySpan<double> key, ReadOnlySpan<double> other, double duration, Span<double> bend)
    {
        Arc<double> back = new(new(key), new(neighbour)), forward = new(new(key), new(other));
        for (int i = 0; i < bend.Length; i++)
        {
            bend[i] = -(back.Tangent(i) * back.Angle / duration) - (forward.Tangent(i) * forward.Angle);
        }

        // Catmull–Rom leans towards the shorter segment's velocity. That lean is capped where it would bend the longer
        // segment by more than π, which keeps the bent curve clear of the origin.
        double spread = Flat.Length(bend) * Math.Max(duration, 1);
        double lean = Math.Min(Math.Max(duration, 1) / (duration + 1), Math.PI / spread);
        Flat.Scale(bend, duration <= 1 ? lean : 1 - lean);
        return spread;
    }
}
