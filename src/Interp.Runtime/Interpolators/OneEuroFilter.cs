using Interp.Algorithms;

namespace Interp;

/// <summary>
/// The One Euro filter (Casiez, Roussel and Vogel 2012): a low-pass filter whose cutoff rises with speed. Each member has its own
/// speed, which is the length of its smoothed velocity. The state is kept in double, whatever the members' types.
/// It is not safe to share between threads.
/// </summary>
/// <remarks>
/// Stepped members follow the newest sample, and a part that appears or changes its length starts afresh.
/// A member with an <c>[InterpolateWith]</c> method has no speed, and is filtered at the minimum cutoff.
/// </remarks>
/// <typeparam name="T">The type of the samples.</typeparam>
public sealed class OneEuroFilter<T>
{
    private readonly AlgorithmSet<T> type;
    private readonly MemberStates<T> states;
    private readonly Cutoffs cutoffs;
    private InterpolateWithSmoother<T> interpolateWith;
    private double lastTime = double.NegativeInfinity;

    internal OneEuroFilter(AlgorithmSet<T> type, Cutoffs cutoffs)
    {
        this.type = type;
        this.cutoffs = cutoffs;
        states = new(type, OneEuroFiltering.Rows, initial: double.NaN);
    }

    /// <summary>
    /// Takes the next sample and returns the filtered value. Times may be uneven: a sample at the same time as the last moves nothing, and
    /// one after a long hole is taken almost whole. A member that is not finite counts as lost, and keeps its filtered value.
    /// </summary>
    /// <param name="sample">What was measured.</param>
    /// <param name="time">When it was measured, in seconds from any origin.</param>
    /// <exception cref="ArgumentException">The time is not finite, or is earlier than the last. If the clock has started again, call <see cref="Reset"/>.</exception>
    public T Next(T sample, double time)
    {
        Require.Finite(time, nameof(time));
        Require.That(time >= lastTime, nameof(time), "must not be earlier than the last sample's, unless the filter is reset first", time);
        double elapsed = time - lastTime;
        lastTime = time;

        OneEuroFiltering operation = new(states.RowsFor(sample), cutoffs, time);
        return type.IsRegular(sample)
            ? type.Walk(ref operation, sample, sample, 1)
            : interpolateWith.Next(type, states, type.Walk(ref operation, sample, sample, 1), cutoffs.Gain(speed: 0, elapsed));
    }

    /// <summary>Forgets the state, so that the next sample starts afresh, at any time.</summary>
    public void Reset()
    {
        states.Reset();
        interpolateWith = default;
        lastTime = double.NegativeInfinity;
    }
}
