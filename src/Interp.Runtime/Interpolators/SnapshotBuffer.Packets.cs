using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;

namespace Interp;

// Finds the place of an arriving snapshot among the others.
public sealed partial class SnapshotBuffer<T>
{
    /// <summary>In seconds. A buffer that is sampled less often than this has no last frame worth continuing from.</summary>
    private const double LongestPause = 0.25;

    /// <summary>Whether a snapshot goes after all the others, has room there, and changes nothing that has been shown.</summary>
    [MethodImpl(Jit.Inline)]
    private bool CanAppend(double remoteTime)
    {
        int count = snapshots.Count;
        if (count < 2 || count == capacity || snapshots.IsFull || seenRestarts != clock.Restarts)
        {
            return false;
        }

        double newest = snapshots[count - 1].Time;
        return remoteTime > newest && !(shownTime > newest);
    }

    [MethodImpl(Jit.Inline)]
    private void Fill(ref Snapshot<T> slot, double remoteTime, in T value, bool teleport)
    {
        slot.Time = remoteTime;
        slot.IsTeleport = teleport;
        slot.Value = ManagedTypes.MayContainReferences<T>() ? type.Copy(value, slot.Value) : value;
    }

    [MethodImpl(Jit.NoInline)]
    private bool Insert(double remoteTime, in T value, double localTime, bool teleport)
    {
        Require.Finite(remoteTime, nameof(remoteTime));
        if (!clock.Observe(remoteTime, localTime))
        {
            return false;
        }

        FollowRestart();
        MakeRoom(value);
        int index = snapshots.CountUntil(remoteTime);
        bool isRepeat = index > 0 && snapshots[index - 1].Time == remoteTime;
        if (isRepeat)
        {
            return teleport && TryMakeTeleport(index - 1, value);
        }

        bool isPast = index == 0 && snapshots.Count > 0 && snapshots[0].Time <= clock.Time;
        if (isPast)
        {
            // A teleport that arrives too late has already been shown as an error that fades. Ending the fade makes it the jump that it
            // was.
            if (teleport)
            {
                ForgetLastFrame();
            }

            return false;
        }

        if (ChangesLastFrame(index))
        {
            RememberLastFrame();
        }

        Fill(ref snapshots.Insert(index), remoteTime, value, teleport);
        if (snapshots.Count > capacity)
        {
            snapshots.DropFirst();
            ForgetLastFrame();
        }

        return true;
    }

    private void MakeRoom(in T value)
    {
        bool isLeftFromOldClock = snapshots.Count == 1 && double.IsNegativeInfinity(snapshots[0].Time);
        if (isLeftFromOldClock)
        {
            snapshots.DropFirst();
            ForgetLastFrame();
        }

        if (snapshots.Count == 0)
        {
            correction.Prepare(value);
        }

        // An entity that is not being drawn need not keep what a shared clock has passed.
        bool hasMissedFrames = !(shownTime >= clock.Time - LongestPause);
        if (snapshots.IsFull && hasMissedFrames && snapshots[2].Time <= clock.Time)
        {
            Seek(clock.Time);
            ForgetLastFrame();
        }
    }

    /// <summary>A teleport in the same tick as an ordinary snapshot takes its place.</summary>
    private bool TryMakeTeleport(int index, in T value)
    {
        ref Snapshot<T> slot = ref snapshots[index];
        if (slot.IsTeleport)
        {
            return false;
        }

        Fill(ref slot, slot.Time, value, teleport: true);
        if (slot.Time <= shownTime)
        {
            ForgetLastFrame();
        }

        return true;
    }

    /// <summary>Whether a snapshot that is inserted at an index would have made the last frame show another value.</summary>
    private bool ChangesLastFrame(int index)
    {
        if (snapshots.Count == 0)
        {
            return false;
        }

        return index == 0 || snapshots[Math.Min(index - 1, 1)].Time < shownTime;
    }
}
