using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;

namespace Interp.Algorithms;

/// <summary>The increasing times of a track's keys, and where a moment falls among them. A cut is a segment that takes no time.</summary>
internal readonly struct Timeline
{
    private readonly double[] times;
    private readonly KeyIndex index;

    /// <summary>The durations of the segments that wrapping puts beyond the two ends. Zero if there are none.</summary>
    private readonly double beforeFirst, afterLast;

    public Timeline(ReadOnlySpan<double> times, TrackWrap wrap, bool allowJumps)
    {
        for (int i = 0; i < times.Length; i++)
        {
            double time = times.At(i);
            bool isCut = allowJumps && i > 0 && time == times.At(i - 1);
            Require.Element(Ieee754.IsFinite(time), nameof(times), i, "must be finite", time);
            Require.Element(i == 0 || isCut || time > times.At(i - 1), nameof(times), i, "must be later than the time before it", time);
            Require.Element(i < 2 || time > times.At(i - 2), nameof(times), i, "must be later than the cut before it, which has two keys already", time);
        }

        this.times = times.ToArray();
        index = new(this.times);

        // A track of zero duration has nothing to repeat.
        Wrap = End > Start ? wrap : TrackWrap.Hold;
        if (Wrap != TrackWrap.Hold)
        {
            Require.That(Ieee754.IsFinite(2 * (End - Start)), nameof(times), "must span a time that is short enough to repeat", End - Start);
            double first = Duration(0), last = Duration(times.Length - 2);
            (beforeFirst, afterLast) = Wrap == TrackWrap.Loop ? (last, first) : (first, last);
        }
    }

    public TrackWrap Wrap { get; }

    public double Start => times[0];

    public double End => times[times.Length - 1];

    /// <summary>Wraps a time into the range of the keys, if the track repeats. An infinite time then gives NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public double Fold(double time) => Wrap == TrackWrap.Hold || (time >= Start && time < End) ? time : FoldFromOutside(time);

    /// <summary>
    /// Moves <paramref name="key"/> to the last key at or before the time, and returns the share of the way to the
    /// next: 0 outside the range, NaN for NaN. Staying in a segment or stepping to the next needs no search.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public double Locate(double time, ref int key)
    {
        double[] all = times;
        int next = key + 1;
        if (next + 1 < all.Length && time >= all[key] && time < all[next + 1])
        {
            key += time >= all[next] ? 1 : 0;
            return Share(time, key);
        }

        return Find(time, out key);
    }

    /// <summary>Like <see cref="Locate"/>, for a time that has no earlier one to start from.</summary>
    [MethodImpl(Jit.Inline)]
    public double Find(double time, out int key)
    {
        if (!(time >= Start && time < End))
        {
            key = time >= End ? times.Length - 1 : 0;
            return double.IsNaN(time) ? time : 0;
        }

        key = index.Find(times, time);
        return Share(time, key);
    }

    public double Duration(int key) => times[key + 1] - times[key];

    public Spacing SpacingAround(int key)
    {
        double before = key == 0 ? beforeFirst : Duration(key - 1);
        double after = key + 2 == times.Length ? afterLast : Duration(key + 1);
        return new(before / Duration(key), after / Duration(key));
    }

    private double FoldFromOutside(double time)
    {
        double length = End - Start, period = Wrap == TrackWrap.Loop ? length : 2 * length;
        double phase = (time - Start) % period;
        phase = phase < 0 ? phase + period : phase;

        // Start + length can round to either side of the end.
        if (phase == length)
        {
            return End;
        }

        return Start + (phase > length ? period - phase : phase);
    }

    [MethodImpl(Jit.Inline)]
    private double Share(double time, int key) => (time - times[key]) / (times[key + 1] - times[key]);
}
