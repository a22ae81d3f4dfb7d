using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;

namespace Interp.Algorithms;

/// <summary>The increasing times of a track's keys, and where a moment falls among them.</summary>
internal readonly struct Timeline
{
    private readonly double[] times;
    private readonly KeyIndex index;

    public Timeline(ReadOnlySpan<double> times)
    {
        for (int i = 0; i < times.Length; i++)
        {
            Require.Element(Storage.IsFinite(times.At(i)), nameof(times), i, "must be finite", times.At(i));
            Require.Element(i == 0 || times.At(i) > times.At(i - 1), nameof(times), i, "must be later than the time before it", times.At(i));
        }

        this.times = times.ToArray();
        index = new(this.times);
    }

    public double Start => times[0];

    public double End => times[times.Length - 1];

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
        if (!(time > Start && time < End))
        {
            key = time >= End ? times.Length - 1 : 0;
            return double.IsNaN(time) ? time : 0;
        }

        key = index.Find(times, time);
        return Share(time, key);
    }

    public Spacing SpacingAround(int key)
    {
        double duration = times[key + 1] - times[key];
        return new(key == 0 ? 0 : (times[key] - times[key - 1]) / duration, key + 2 == times.Length ? 0 : (times[key + 2] - times[key + 1]) / duration);
    }

    [MethodImpl(Jit.Inline)]
    private double Share(double time, int key) => (time - times[key]) / (times[key + 1] - times[key]);
}
