using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;

namespace Interp.Algorithms;

/// <summary>The share of each of its four keys in a point of a Catmull–Rom cubic. They sum to 1.</summary>
internal readonly struct CubicWeights
{
    public readonly double Before, A, B, After;

    /// <summary>Hermite's basis, with the tangent at each key that of the parabola through it and its two neighbours.</summary>
    [MethodImpl(Jit.Inline)]
    public CubicWeights(Spacing spacing, double t)
    {
        double s = 1 - t, tangentAtA = t * s * s, tangentAtB = -t * t * s;

        // A tangent is a weighted mean of the segment's own velocity and its neighbour's. Without a neighbour it is the segment's.
        double towardsBefore = spacing.Before == 0 ? 0 : tangentAtA / (1 + spacing.Before);
        double towardsAfter = spacing.After == 0 ? 0 : tangentAtB / (1 + spacing.After);
        Before = spacing.Before == 0 ? 0 : -towardsBefore / spacing.Before;
        After = spacing.After == 0 ? 0 : towardsAfter / spacing.After;
        B = t - towardsBefore - towardsAfter - After;
        A = 1 - Before - B - After;
    }
}
