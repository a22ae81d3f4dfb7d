using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Runs an adaptive filter over the image that stands before a recording in <see cref="ZeroPhase{TSmoother, TPoint}"/>.</summary>
internal static class WarmUp<TSmoother, TPoint>
    where TSmoother : struct, ISmoother<TPoint>
    where TPoint : struct, IPoint<TPoint>
{
    /// <summary>After this many times 1/gain samples, a filter has forgotten its start to double precision.</summary>
    private const double MemoryInTimeConstants = 37;

    /// <summary>Bounds the work for a gain near zero. It is enough for a gain of 1e-4.</summary>
    private const int LongestWarmUp = 400_000;

    /// <summary>
    /// The state of a filter that has run forwards over the image is the image of the state of one that has run backwards
    /// over the samples, of which there are two or more. Where there are too few to forget its start, it runs to and fro.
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
