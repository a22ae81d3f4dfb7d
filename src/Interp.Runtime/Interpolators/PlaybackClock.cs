using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Compilation;

namespace Interp;

/// <summary>
/// The moment on a sender's clock that <see cref="SnapshotBuffer{T}"/>s show. It runs just far enough behind the arriving packets, and a little
/// fast or slow to stay there. Give one to all the entities that come in the same packets, through <see cref="SnapshotOptions.Clock"/>: they
/// then show the same moment, and the work is done once. The buffers drive it. Neither it nor they are safe to share between threads.
/// </summary>
public sealed class PlaybackClock
{
    /// <summary>The time constants, in seconds, with which the delay follows its estimate. Too short a delay shows more than too long a one.</summary>
    private const double TimeToLengthen = 0.5, TimeToShorten = 1.25;

    /// <summary>
    /// An error of more seconds than this, plus two intervals between packets, would take too long to steer away. The clock skips or
    /// waits instead.
    /// </summary>
    private const double LargestSteeredError = 0.5;

    /// <summary>Steering never changes the speed by more than this share.</summary>
    private const double LargestSpeedChange = 0.5;

    /// <summary>The share of <see cref="maxExtrapolation"/> over which time slows to a halt.</summary>
    private const double BrakingShare = 0.4;

    private readonly DelayEstimator estimator = new();
    private readonly DriftEstimator drift = new();
    private readonly TimestampValidator timestamps = new();

    /// <summary>The remote time of the newest packet, and the local time of the last frame.</summary>
    private double newest = double.NaN, frame = double.NaN;

    /// <summary>The local time, without its drift, less the playback time, while there are packets to play.</summary>
    private double delay;

    /// <summary>How far past the newest packet any of the buffers extrapolates.</summary>
    private double maxExtrapolation;

    private double extraDelay;

    /// <summary>
    /// The remote time that the last frame showed, or NaN before the first packet. It never decreases, unless the sender's own clock
    /// starts again. When packets stop coming, it slows to a halt at the end of the extrapolation.
    /// </summary>
    public double Time { get; private set; } = double.NaN;

    /// <summary>Seconds to wait beyond the delay that the clock finds, as for entities that are left out of some packets. The default is 0.</summary>
    /// <exception cref="ArgumentException">The value is negative or not finite.</exception>
    public double ExtraDelay
    {
        get => extraDelay;
        set
        {
            Require.FiniteAndNotNegative(value, nameof(value));
            extraDelay = value;
        }
    }

    /// <summary>Changes when <see cref="Time"/> skips or the clock starts again, so that a buffer has one number to watch.</summary>
    internal int Discontinuities { get; private set; }

    /// <summary>Changes when the clock starts again, after which earlier remote times mean nothing.</summary>
    internal int Restarts { get; private set; }

    /// <summary>The usual remote time between packets, or 0 before there have been two.</summary>
    internal double Interval => estimator.Interval;

    /// <summary>Forgets the sender's clock and the network, as for a new connection. Each buffer holds its newest value until it gets another.</summary>
    public void Reset()
    {
        estimator.Reset();
        drift.Reset();
        newest = frame = Time = double.NaN;
        Restarts++;
        Discontinuities++;
    }

    internal void AllowExtrapolation(double seconds) => maxExtrapolation = Math.Max(maxExtrapolation, seconds);

    /// <summary>Whether a packet has the remote time that the clock has just learnt from, so that it has nothing to add.</summary>
    [MethodImpl(Jit.Inline)]
    internal bool IsNewest(double remoteTime) => remoteTime == newest;

    /// <summary>Learns from a packet. False if its time is too far ahead to believe.</summary>
    internal bool Observe(double remoteTime, double localTime)
    {
        if (double.IsNaN(newest))
        {
            Start(remoteTime, localTime);
            return true;
        }

        bool isNewer = remoteTime > newest;
        bool isOutlier = isNewer ? timestamps.IsTooEarly(remoteTime, localTime) : TimestampValidator.IsStale(remoteTime, newest);
        if (isOutlier && timestamps.ConfirmsNewClock(remoteTime, localTime))
        {
            Reset();
            Start(remoteTime, localTime);
            return true;
        }

        // An older packet says nothing about the delay, but a buffer may still have a place for it.
        if (!isNewer)
        {
            return true;
        }

        if (isOutlier)
        {
            return false;
        }

        TakeNewest(remoteTime, localTime);
        return true;
    }

    /// <summary>Moves to a frame. Only the first buffer to ask does any work.</summary>
    [MethodImpl(Jit.Inline)]
    internal void AdvanceTo(double localTime)
    {
        if (localTime != frame)
        {
            Advance(localTime);
        }
    }

    private void Start(double remoteTime, double localTime)
    {
        timestamps.Start(remoteTime, localTime);
        newest = Time = remoteTime;
        delay = localTime - remoteTime;
    }

    private void TakeNewest(double remoteTime, double localTime)
    {
        // Playback can run out of snapshots only in a frame, so the age is taken at the last frame. Packets that arrive together record
        // one age.
        double gap = estimator.RecordGap(remoteTime - newest);
        bool hasBeenShown = frame >= timestamps.LastArrival && frame <= localTime;
        if (localTime > timestamps.LastArrival)
        {
            bool isFirstAge = !estimator.HasDelay;
            double age = drift.WithoutDrift(hasBeenShown ? frame : localTime) - newest;
            double ageWithoutOutage = drift.WithoutDrift(localTime) - remoteTime + gap;
            estimator.RecordAge(remoteTime, Math.Min(age, ageWithoutOutage));
            if (isFirstAge)
            {
                delay = estimator.Delay + extraDelay;
            }
        }

        drift.Record(remoteTime, localTime);
        timestamps.Accept(remoteTime, localTime);
        newest = remoteTime;
    }

    [MethodImpl(Jit.NoInline)]
    private void Advance(double localTime)
    {
        Require.Finite(localTime, nameof(localTime));
        double elapsed = localTime > frame ? localTime - frame : 0;
        frame = localTime;
        if (estimator.Interval == 0)
        {
            // One packet shows no motion, so playback waits on it.
            delay = localTime - Time;
            return;
        }

        if (estimator.HasDelay)
        {
            Steer(elapsed);
        }

        double time = Math.Max(Time, Brake(drift.WithoutDrift(localTime) - delay));
        if (time - Time > 2 * elapsed)
        {
            Discontinuities++;
        }

        Time = time;
    }

    private void Steer(double elapsed)
    {
        double aim = estimator.Delay + extraDelay, error = aim - delay;
        if (!(Math.Abs(error) <= LargestSteeredError + (2 * estimator.Interval)))
        {
            delay = aim;
            return;
        }

        double timeConstant = error > 0 ? TimeToLengthen : TimeToShorten;
        double speedChange = Math.Max(-LargestSpeedChange, Math.Min(error / timeConstant, LargestSpeedChange));
        delay += speedChange * Math.Min(elapsed, timeConstant);
    }

    /// <summary>Past the newest packet, time runs on at first, and then slows evenly to a halt at <see cref="maxExtrapolation"/>.</summary>
    private double Brake(double time)
    {
        double distance = BrakingShare * maxExtrapolation, braking = time - (newest + maxExtrapolation - distance);
        if (braking <= 0)
        {
            return time;
        }

        return braking < 2 * distance ? time - (braking * braking / (4 * distance)) : newest + maxExtrapolation;
    }
}
