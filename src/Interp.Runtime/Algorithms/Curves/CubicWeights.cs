using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Algorithms;

/// <summary>The share of each of its four keys in a point of a Catmull–Rom cubic. They sum to 1.</summary>
internal readonly struct CubicWeights
{
    public readonly double Before, A, B, After;

    /// <summary>Hermite's basis, with the tangent at each key that of the parabola through it and its two neighbours.</summary>
    [MethodImpl(Jit.Inline)]
    public CubicWeights(Spacing spacing, double t)
    {
        // A tangent is a weighted mean of the segment's own velocity and its neighbour's.
        double s = 1 - t, bulge = t * s;
        Before = bulge * -WeightOfNeighbour(spacing.Before) * s;
        After = bulge * -WeightOfNeighbour(spacing.After) * t;
        B = Fused.MultiplyAdd(After, -1 - spacing.After, Fused.MultiplyAdd(Before, spacing.Before, t));
        A = 1 - Before - B - After;
    }

    /// <summary>
    /// The weight, in a tangent, of the change over a neighbouring segment: larger if that segment is short, and zero if it is
    /// missing.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static double WeightOfNeighbour(double duration) => duration == 0 ? 0 : 1 / (duration * (1 + duration));
}
