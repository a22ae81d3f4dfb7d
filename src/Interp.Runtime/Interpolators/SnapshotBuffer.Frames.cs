using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Compilation;

namespace Interp;

// Works out the value of a frame: blended, extrapolated or corrected.
public sealed partial class SnapshotBuffer<T>
{
    /// <summary>
    /// Two snapshots that are much closer in time than the others tell little of the velocity. So the last segment is repeated no more often
    /// than one of this share of the usual interval would be, and never more than <see cref="FurthestShare"/> times.
    /// </summary>
    private const double ShortestTrustedSegment = 0.5, FurthestShare = 128;

    /// <summary>Advances the clock, and moves on to the next segment if it is due. False if the frame needs more than a blend of two snapshots.</summary>
    [MethodImpl(Jit.Inline)]
    private bool MayBeOrdinaryFrame(double localTime)
    {
        clock.AdvanceTo(localTime);
        if (isCorrecting || seenDiscontinuities != clock.Discontinuities)
        {
            return false;
        }

        if (snapshots.Count > 2 && clock.Time >= snapshots[1].Time)
        {
            snapshots.DropFirst();
        }

        return snapshots.Count >= 2;
    }

    /// <summary>Notes the frame as shown, if it lies within a segment that is blended.</summary>
    [MethodImpl(Jit.Inline)]
    private bool TryShow(in Snapshot<T> from, in Snapshot<T> to, double localTime, out double t)
    {
        double time = clock.Time;
        t = (time - from.Time) / (to.Time - from.Time);
        if (time < from.Time || time >= to.Time || to.IsTeleport)
        {
            return false;
        }

        shownTime = time;
        shownLocalTime = localTime;
        return true;
    }

    [MethodImpl(Jit.NoInline)]
    private bool TrySampleAnyFrame(double localTime, [MaybeNullWhen(false)] out T value)
    {
        FollowRestart();
        bool hasSkipped = seenDiscontinuities != clock.Discontinuities;
        seenDiscontinuities = clock.Discontinuities;
        if (snapshots.Count == 0)
        {
            value = default;
            return false;
        }

        if (hasSkipped)
        {
            RememberLastFrame();
        }

        double time = clock.Time, elapsed = Math.Max(0, localTime - shownLocalTime);
        if (correction.IsPending)
        {
            // The time that was skipped is part of the error, so this frame moves no further than any other.
            MeasureError(hasSkipped ? Math.Max(shownTime, time - elapsed) : shownTime);
        }

        Seek(time);
        correction.Fade(elapsed);
        value = correction.Apply(Evaluate(time));
        isCorrecting = correction.IsActive;
        shownTime = time;
        shownLocalTime = localTime;
        return true;
    }

    private void MeasureError(double time)
    {
        Seek(time);
        if (correction.IsPending)
        {
            correction.Measure(Evaluate(time));
        }
    }

    /// <summary>Drops the snapshots that a time has passed, but keeps the last two for their velocity. Passing a teleport ends any correction.</summary>
    private void Seek(double time)
    {
        while (snapshots.Count > 1 && snapshots[1].Time <= time)
        {
            bool isNeededForVelocity = snapshots.Count == 2 && !snapshots[1].IsTeleport;
            if (isNeededForVelocity)
            {
                return;
            }

            snapshots.DropFirst();
            if (snapshots[0].IsTeleport)
            {
                correction.Clear();
            }
        }
    }

    /// <summary>The value at a time, by the first two snapshots.</summary>
    private T Evaluate(double time)
    {
        ref Snapshot<T> from = ref snapshots[0];
        if (snapshots.Count == 1 || !(time > from.Time) || snapshots[1].IsTeleport)
        {
            return type.Copy(from.Value);
        }

        ref Snapshot<T> to = ref snapshots[1];
        double share = (Math.Min(time, to.Time + maxExtrapolation) - from.Time) / (to.Time - from.Time);
        if (share < 1)
        {
            return type.Interpolate(method, from.Value, to.Value, share);
        }

        if (!(share > 1))
        {
            return type.Copy(to.Value);
        }

        double furthest = Math.Min(1 + (maxExtrapolation / (ShortestTrustedSegment * clock.Interval)), FurthestShare);
        return type.Extrapolate(method, from.Value, to.Value, Math.Min(share, furthest), t: 1);
    }
}
