using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The tangents that keep a cubic from overshooting. On numbers they are PCHIP's. They are written with lengths and dot products
/// in place of sizes and signs, so they serve arcs on the sphere too. A slope is the change per unit of the segment's own t.
/// </summary>
internal static class MonotoneTangents
{
    /// <summary>Fritsch and Carlson's bound: no tangent up to this many times a segment's slope makes it overshoot.</summary>
    private const double SteepestTangent = 3;

    /// <summary>At a key between the segment and a neighbour: a weighted harmonic mean of their slopes, or zero where the path rests or turns back.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint Inner<TPoint>(TPoint own, TPoint neighbour, double neighbourDuration)
        where TPoint : struct, IPoint<TPoint>
    {
        double ownSpeed = own.Length, neighbourSpeed = neighbour.Length;
        TPoint ownHeading = own.Divide(ownSpeed), neighbourHeading = neighbour.Divide(neighbourSpeed);
        if (!(ownHeading.Dot(neighbourHeading) > 0))
        {
            return own.Scale(0);
        }

        // The reciprocals are taken relative to the slower slope, so that none overflows.
        double slower = Math.Min(ownSpeed, neighbourSpeed), ownWeight = (2 - (1 / (1 + neighbourDuration))) / 3;
        TPoint reciprocal = ownHeading.ScaleAdd(ownWeight * (slower / ownSpeed), neighbourHeading.Scale((1 - ownWeight) * (slower / neighbourSpeed)));
        return reciprocal.Scale(slower / reciprocal.Dot(reciprocal));
    }

    /// <summary>
    /// At a key with no neighbour: the tangent of the parabola through this segment and the next one inwards, limited to
    /// <see cref="SteepestTangent"/>.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint AtEnd<TPoint>(TPoint own, TPoint beyond, double beyondDuration)
        where TPoint : struct, IPoint<TPoint>
    {
        if (beyondDuration == 0 || !beyond.IsFinite)
        {
            return own;
        }

        TPoint tangent = own.Subtract(beyond).ScaleAdd(1 / (1 + beyondDuration), own);
        double speed = own.Length;
        return own.Divide(speed).Dot(tangent) > 0 ? tangent.Scale(Math.Min(1, SteepestTangent * speed / tangent.Length)) : own.Scale(0);
    }
}
