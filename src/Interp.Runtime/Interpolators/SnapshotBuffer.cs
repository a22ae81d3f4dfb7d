using System.Diagnostics.CodeAnalysis;
using Interp.Algorithms;
using Interp.Kernels.Arithmetic;

namespace Interp;

/// <summary>
/// Turns snapshots that arrive late, twice or not at all into smooth motion. It shows the sender's past, by as short a delay as the network
/// allows. When it runs out of snapshots it continues their motion for a while and then holds, and it fades out what that got wrong.
/// The two clocks may differ by any offset, and drift. It is not safe to share between threads.
/// </summary>
/// <typeparam name="T">The type of the snapshots.</typeparam>
public sealed partial class SnapshotBuffer<T>
{
    /// <summary>The two ends of the segment that is playing, and room for packets to overtake each other.</summary>
    private const int MinCapacity = 4;

    private readonly AlgorithmSet<T> type;
    private readonly PlaybackClock clock;
    private readonly ErrorSmoother<T> correction;
    private readonly InterpolationMethod method;
    private readonly double maxExtrapolation;
    private readonly int capacity;
    private readonly bool ownsClock;

    /// <summary>The first is the start of the segment that was last shown. Beyond the newest, that is still the last segment.</summary>
    private SnapshotRing<T> snapshots = new();

    /// <summary>The playback time and the local time of the last frame. The first is NaN if there is none to continue from.</summary>
    private double shownTime = double.NaN, shownLocalTime;

    private int seenDiscontinuities, seenRestarts;

    /// <summary>A copy of <see cref="ErrorSmoother{T}.IsActive"/>, which spares an ordinary frame a look at another object.</summary>
    private bool isCorrecting;

    internal SnapshotBuffer(AlgorithmSet<T> type, SnapshotOptions options)
    {
        const string Seconds = "must be finite and not negative";
        maxExtrapolation = options.MaxExtrapolation;
        capacity = options.Capacity;
        double halfLife = options.CorrectionHalfLife;
        Require.Option(Ieee754.IsFinite(maxExtrapolation) && maxExtrapolation >= 0, nameof(options.MaxExtrapolation), Seconds, maxExtrapolation);
        Require.Option(Ieee754.IsFinite(halfLife) && halfLife >= 0, nameof(options.CorrectionHalfLife), Seconds, halfLife);
        Require.Option(capacity >= MinCapacity, nameof(options.Capacity), "must be 4 or more", capacity);

        this.type = type;
        method = type.Traits.Natural;
        correction = new(type, halfLife);
        ownsClock = options.Clock is null;
        clock = options.Clock ?? new();
        clock.AllowExtrapolation(maxExtrapolation);
    }

    /// <summary>The moment on the sender's clock that the last frame showed, or NaN before the first packet. See <see cref="PlaybackClock.Time"/>.</summary>
    public double PlaybackTime => clock.Time;

    /// <summary>The clock that this buffer plays by, whether its own or a shared one.</summary>
    public PlaybackClock Clock => clock;

    /// <summary>Takes a copy of a snapshot. They may come in any order.</summary>
    /// <param name="remoteTime">When the value was true, in seconds on the sender's clock.</param>
    /// <param name="value">The snapshot.</param>
    /// <param name="localTime">When it arrived, on the clock that <see cref="TrySample"/> is given. The time of the current frame will do.</param>
    /// <param name="teleport">Whether the value jumped here. The snapshot before is then held until this one's time, and nothing is faded.</param>
    /// <returns>
    /// False if it was of no use: a repeat, older than what is playing, or stamped more than a second ahead of the stream. If such
    /// stamps are all that comes for a while, the sender's clock is taken to have been set, and playback starts again from them.
    /// </returns>
    /// <exception cref="ArgumentException">A time is not finite.</exception>
    public bool Add(double remoteTime, T value, double localTime, bool teleport = false)
    {
        Require.Finite(localTime, nameof(localTime));
        if (!clock.IsNewest(remoteTime) || !CanAppend(remoteTime))
        {
            return Insert(remoteTime, value, localTime, teleport);
        }

        Fill(ref snapshots.Append(), remoteTime, value, teleport);
        return true;
    }

    /// <summary>The value to show in a frame. Call it after adding the frame's packets.</summary>
    /// <param name="localTime">The time of the frame, in seconds. Playback does not follow it backwards.</param>
    /// <param name="value">The value, which shares no blended collection or object with the buffer.</param>
    /// <returns>False until there has been a snapshot.</returns>
    /// <exception cref="ArgumentException">The time is not finite.</exception>
    public bool TrySample(double localTime, [MaybeNullWhen(false)] out T value)
    {
        if (!MayBeOrdinaryFrame(localTime))
        {
            return TrySampleAnyFrame(localTime, out value);
        }

        ref Snapshot<T> from = ref snapshots[0], to = ref snapshots[1];
        if (!TryShow(from, to, localTime, out double t))
        {
            return TrySampleAnyFrame(localTime, out value);
        }

        type.InterpolateTo(out value, from.Value, to.Value, t);
        return true;
    }

    /// <summary>
    /// Like <see cref="TrySample"/>, but reuses the collections and objects of <paramref name="destination"/> where they fit.
    /// So a class is not allocated anew, except in a frame that is extrapolated or corrected.
    /// </summary>
    /// <returns>False until there has been a snapshot. The destination is then left as it is.</returns>
    /// <exception cref="ArgumentException">The time is not finite.</exception>
    public bool TrySampleInto(double localTime, ref T destination)
    {
        if (MayBeOrdinaryFrame(localTime) && TryShow(snapshots[0], snapshots[1], localTime, out double t))
        {
            destination = type.InterpolateReusing(method, snapshots[0].Value, snapshots[1].Value, t, destination, Overwritten.None);
            return true;
        }

        if (!TrySampleAnyFrame(localTime, out T? value))
        {
            return false;
        }

        destination = type.Copy(value, destination);
        return true;
    }

    /// <summary>Forgets the snapshots, so that the buffer can serve another entity. A clock of its own starts afresh, and a shared one runs on.</summary>
    public void Reset()
    {
        snapshots.DropFirst(snapshots.Count);
        ForgetLastFrame();
        if (ownsClock)
        {
            clock.Reset();
        }
    }

    private void RememberLastFrame()
    {
        if (!correction.IsPending && !double.IsNaN(shownTime))
        {
            correction.Remember(Evaluate(shownTime));
            isCorrecting = correction.IsActive;
        }
    }

    private void ForgetLastFrame()
    {
        correction.Clear();
        isCorrecting = false;
        shownTime = double.NaN;
    }

    /// <summary>
    /// If the clock has restarted, keeps only the newest value, at a time of −∞, so that it is shown until a snapshot on the new
    /// clock arrives.
    /// </summary>
    private void FollowRestart()
    {
        if (seenRestarts != clock.Restarts && snapshots.Count > 0)
        {
            snapshots.DropFirst(snapshots.Count - 1);
            snapshots[0].Time = double.NegativeInfinity;
            ForgetLastFrame();
        }

        seenRestarts = clock.Restarts;
    }
}
