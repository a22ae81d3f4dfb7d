using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Finds an adaptive filter's state at the first sample, by running it over the reflected samples that
/// <see cref="ZeroPhase{TSmoother, TPoint}"/> puts before a recording.
/// </summary>
internal static class WarmUp<TSmoother, TPoint>
    where TSmoother : struct, ISmoother<TPoint>
    where TPoint : struct, IPoint<TPoint>
{
    /// <summary>After this many times 1/gain samples, a filter has forgotten its start to double precision.</summary>
    private const double MemoryInTimeConstants = 37;

    /// <summary>Bounds the work for a gain near zero. It is enough for a gain of 1e-4.</summary>
    private const int LongestWarmUp = 400_000;

    /// <summary>
    /// Running forwards over reflected samples equals running backwards over the samples themselves and reflecting the state. There
    /// are two or more samples. If they are too few for the filter to forget its start, it runs to and fro over them.
    /// </summary>
    public static TPoint StateAtStart(TSmoother smoother, Column samples, int first, int last, Gain gain)
    {
        int warmUp = (int)Math.Min(MemoryInTimeConstants / gain.Lowest, LongestWarmUp), length = Math.Min(last - first, warmUp);
        TPoint state = samples.Load<TPoint>(first + length).Scale(1);
        state = RunAndReflect(smoother, samples, state, first + length, first, gain);
        for (int done = length; done < warmUp; done += 2 * length)
        {
            state = RunAndReflect(smoother, samples, state, first, last, gain);
            state = RunAndReflect(smoother, samples, state, last, first, gain);
        }

        return state;
    }

    private static TPoint RunAndReflect(TSmoother smoother, Column samples, TPoint state, int from, int to, Gain gain)
    {
        for (int i = from; i != to;)
        {
            i += from < to ? 1 : -1;
            state = state.Recycle(smoother.Step(state, samples.Load<TPoint>(i), gain));
        }

        return state.Recycle(smoother.Reflect(state, samples.Load<TPoint>(to)));
    }
}
