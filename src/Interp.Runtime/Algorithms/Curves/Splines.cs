using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>The cubics that join a track's keys.</summary>
internal abstract class Spline<T>
{
    /// <summary>A point in the segment that starts at a key. <paramref name="share"/> is t after easing, which may be outside [0, 1].</summary>
    public abstract T Sample(int key, double share);
}

/// <summary>Cubics that take their tangents from the neighbouring keys: Catmull–Rom or monotone.</summary>
internal sealed class NeighbourSpline<T> : Spline<T>
{
    private readonly AlgorithmSet<T> type;
    private readonly Timeline timeline;
    private readonly T[] keys;
    private readonly InterpolationMethod method;
    private readonly bool isMonotone;

    /// <summary>What stands in for the neighbours of the end keys.</summary>
    private readonly T beforeFirst, afterLast;

    public NeighbourSpline(AlgorithmSet<T> type, Timeline timeline, T[] keys, InterpolationMethod method, bool isMonotone)
    {
        this.type = type;
        this.timeline = timeline;
        this.keys = keys;
        this.method = method;
        this.isMonotone = isMonotone;

        // A loop's neighbours lie across its seam. They are shifted by the jump there, if any, so that it does not bend the curve.
        int last = keys.Length - 1;
        (beforeFirst, afterLast) = timeline.Wrap switch
        {
            TrackWrap.Loop => (type.Shift(keys[0], keys[last], keys[last - 1]), type.Shift(keys[last], keys[0], keys[1])),
            TrackWrap.PingPong => (keys[1], keys[last - 1]),
            _ => (keys[0], keys[last]),
        };
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    public override T Sample(int key, double share)
    {
        // A missing neighbour has no weight, but a NaN across a cut would still reach in.
        Spacing spacing = timeline.SpacingAround(key);
        ref readonly T a = ref keys[key], b = ref keys[key + 1];
        ref readonly T before = ref KeyAt(spacing.Before == 0 ? key : key - 1);
        ref readonly T after = ref KeyAt(spacing.After == 0 ? key + 1 : key + 2);
        if (isMonotone)
        {
            return type.Monotone(method, before, a, b, after, spacing, share);
        }

        return share is >= 0 and < 1
            ? type.Cubic(method, before, a, b, after, spacing, share)
            : type.WalkCubic(method, before, a, b, after, spacing, share, Stepping.WithinSegment(share));
    }

    [MethodImpl(Jit.Inline)]
    private ref readonly T KeyAt(int index)
    {
        if (index < 0)
        {
            return ref beforeFirst;
        }

        return ref index < keys.Length ? ref keys[index] : ref afterLast;
    }
}

/// <summary>Cubics whose tangents are given, per second.</summary>
internal sealed class HermiteSpline<T>(AlgorithmSet<T> type, Timeline timeline, T[] keys, T[] inTangents, T[] outTangents) : Spline<T>
{
    public override T Sample(int key, double share) => type.Hermite(keys[key], outTangents[key], inTangents[key + 1], keys[key + 1], timeline.Duration(key), share);
}
