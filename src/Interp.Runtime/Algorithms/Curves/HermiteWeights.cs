using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>The cubic Hermite basis at t. The point is <c>a + Chord·(b − a) + StartTangent·a′ + EndTangent·b′</c>.</summary>
internal readonly struct HermiteWeights
{
    public readonly double Chord, StartTangent, EndTangent;

    /// <param name="t">How far along the segment the point is.</param>
    /// <param name="duration">The segment's length in the unit of time that the tangents have.</param>
    [MethodImpl(Jit.Inline)]
    public HermiteWeights(double t, double duration)
    {
        Chord = t * t * (3 - (2 * t));
        StartTangent = duration * t * (1 - t) * (1 - t);
        EndTangent = duration * t * t * (t - 1);
    }

    [MethodImpl(Jit.Inline)]
    public TPoint Combine<TPoint>(TPoint chord, TPoint startTangent, TPoint endTangent)
        where TPoint : struct, IPoint<TPoint> => endTangent.ScaleAdd(EndTangent, startTangent.ScaleAdd(StartTangent, chord.Scale(Chord)));
}
