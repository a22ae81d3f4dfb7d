using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Filters one member of a recording forwards and then backwards. The recording is taken to continue beyond each end as
/// its own image through the end sample, like the odd extension of SciPy's <c>filtfilt</c>, so a steady motion goes on
/// steadily and the lags cancel at the ends too.
/// </summary>
internal static class ZeroPhase<TSmoother, TPoint>
    where TSmoother : struct, ISmoother<TPoint>
    where TPoint : struct, IPoint<TPoint>
{
    /// <summary>After this many times 1/gain samples, a filter has forgotten its start to double precision.</summary>
    private const double MemoryInTimeConstants = 37;

    /// <summary>Bounds the work for a gain near zero. It is enough for a gain of 1e-4.</summary>
    private const int LongestRunUp = 400_000;

    /// <summary>Samples that are not finite get the value of the state where they stand.</summary>
    public static void Smooth(TSmoother smoother, Column samples, double lowestGain)
    {
        int first = 0, last = samples.Count - 1;
        while (first <= last && !smoother.Accepts(samples.Load<TPoint>(first)))
        {
            first++;
        }

        while (last > first && !smoother.Accepts(samples.Load<TPoint>(last)))
        {
            last--;
        }

        if (first > last)
        {
            return;
        }

        // The end samples stay: with their images beyond them, the two passes cancel there.
        TPoint state = StateAtStart(smoother, samples, first, last, lowestGain);
        for (int i = first + 1; i < last; i++)
        {
            state = state.Recycle(smoother.Step(state, samples.Load<TPoint>(i)));
            state.Store(samples[i]);
        }

        state = state.Recycle(samples.Load<TPoint>(last));
        for (int i = last - 1; i > first; i--)
        {
            state = state.Recycle(smoother.Step(state, samples.Load<TPoint>(i)));
            state.Store(samples[i]);
        }

        Hold(smoother.Start(samples.Load<TPoint>(first)), samples, 0, first);
        Hold(smoother.Start(samples.Load<TPoint>(last)), samples, last, samples.Count - 1);
    }

    private static void Hold(TPoint value, Column samples, int from, int to)
    {
        for (int i = from; i <= to; i++)
        {
            value.Store(samples[i]);
        }
    }

    /// <summary>
    /// The state of a filter that has run forwards over the image before the first sample. That is the image of the state
    /// of one that has run backwards over the samples. Where there are too few to forget its start, it runs to and fro.
    /// </summary>
    private static TPoint StateAtStart(TSmoother smoother, Column samples, int first, int last, double lowestGain)
    {
        int runUp = (int)Math.Min(MemoryInTimeConstants / lowestGain, LongestRunUp), length = Math.Min(last - first, runUp);
        TPoint state = samples.Load<TPoint>(first + length).Scale(1);
        for (int done = 0; length > 0; done += 2 * length)
        {
            state = RunAndReflect(smoother, samples, state, first + length, first);
            if (done + length >= runUp)
            {
                break;
            }

            state = RunAndReflect(smoother, samples, state, first, last);
        }

        return state;
    }

    private static TPoint RunAndReflect(TSmoother smoother, Column samples, TPoint state, int from, int to)
    {
        for (int i = from; i != to;)
        {
            i += from < to ? 1 : -1;
            state = state.Recycle(smoother.Step(state, samples.Load<TPoint>(i)));
        }

        return state.Recycle(smoother.Reflect(state, samples.Load<TPoint>(to)));
    }
}
