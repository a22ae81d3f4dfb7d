using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Filters one member of a recording forwards and then backwards. The recording is taken to continue beyond each end as its own
/// reflection through the end sample, like the odd extension of SciPy's <c>filtfilt</c>, so a steady motion goes on steadily. The two
/// passes then cancel at the end samples, which stay as they are. A <i>lost</i> sample is one that is not finite.
/// </summary>
internal static class ZeroPhase<TSmoother, TPoint>
    where TSmoother : struct, ISmoother<TPoint>
    where TPoint : struct, IPoint<TPoint>
{
    public static void Smooth(TSmoother smoother, Column samples, Gain gain)
    {
        (int first, int last) = FillLost(smoother, samples);
        if (last > first)
        {
            using Workspace.Scope scope = Workspace.Open();
            RunPasses(smoother, samples, first, last, gain);
            Hold(samples.Load<TPoint>(last), samples, last, samples.Count - 1);
        }
    }

    /// <summary>A lost sample is taken to lie between its neighbours, or at the nearest sample if it has only one.</summary>
    /// <returns>The first and the last that were not lost.</returns>
    public static (int First, int Last) FillLost(TSmoother smoother, Column samples)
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

        if (first <= last)
        {
            using Workspace.Scope scope = Workspace.Open();
            Hold(smoother.Start(samples.Load<TPoint>(first)), samples, 0, first);
            FillGaps(smoother, samples, first, last);
            Hold(smoother.Start(samples.Load<TPoint>(last)), samples, last, samples.Count - 1);
        }

        return (first, last);
    }

    private static void RunPasses(TSmoother smoother, Column samples, int first, int last, Gain gain)
    {
        PassGains gains = new(gain, last - first);
        TPoint state = gain.Slope == 0
            ? samples.Load<TPoint>(first).Scale(1)
            : WarmUp<TSmoother, TPoint>.StateAtStart(smoother, samples, first, last, gain);
        for (int i = first + 1; i < last; i++)
        {
            state = state.Recycle(smoother.Step(state, samples.Load<TPoint>(i), gains.Forwards(i - first)));
            state.Store(samples[i]);
        }

        // The last sample gets the sign or the turn that continues the others, unless a gain of 1 passes them all through as they were
        // written.
        TPoint end = samples.Load<TPoint>(last);
        state = state.Recycle(gain.Lowest < 1 ? smoother.Align(state, end) : smoother.Step(state, end, gain));
        state.Store(samples[last]);
        for (int i = last - 1; i > first; i--)
        {
            state = state.Recycle(smoother.Step(state, samples.Load<TPoint>(i), gains.Backwards(i - first)));
            state.Store(samples[i]);
        }
    }

    private static void FillGaps(TSmoother smoother, Column samples, int first, int last)
    {
        int before = first;
        for (int after = first + 1; after <= last; after++)
        {
            if (!smoother.Accepts(samples.Load<TPoint>(after)))
            {
                continue;
            }

            for (int lost = before + 1; lost < after; lost++)
            {
                using Workspace.Scope scope = Workspace.Open();
                Gain share = new((double)(lost - before) / (after - before), slope: 0);
                smoother.Step(smoother.Start(samples.Load<TPoint>(before)), samples.Load<TPoint>(after), share).Store(samples[lost]);
            }

            before = after;
        }
    }

    private static void Hold(TPoint value, Column samples, int from, int to)
    {
        for (int i = from; i <= to; i++)
        {
            value.Store(samples[i]);
        }
    }
}
