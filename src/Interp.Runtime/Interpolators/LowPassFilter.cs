using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Compilation;
using Interp.Kernels.Loops;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp;

/// <summary>
/// Smooths a stream by moving its state part of the way to each sample. The state is kept in double, whatever the
/// members' types. Each member starts at its first finite value, and one that is not finite leaves that member's state
/// as it was. Stepped members follow the newest sample, and a part that appears or changes its length starts afresh.
/// The output lags the input; <see cref="ApplyZeroPhase"/> cancels that for a recording.
/// </summary>
/// <typeparam name="T">The type of the samples.</typeparam>
public sealed class LowPassFilter<T>
{
    private readonly AlgorithmSet<T> type;
    private readonly Gain gain;
    private MemberStates<T>? stream;
    private InterpolateWithSmoother<T> interpolateWith;

    internal LowPassFilter(AlgorithmSet<T> type, Gain gain)
    {
        this.type = type;
        this.gain = gain;
    }

    /// <summary>Takes the next sample and returns the new state. A member that has had no finite value yet is passed on.</summary>
    public T Next(T x)
    {
        stream ??= new(type, LowPassing.Rows, initial: double.NaN);
        StateCursor states = stream.RowsFor(x);
        return type.IsRegular(x) ? Advance(states, x) : interpolateWith.Next(type, stream, Advance(states, x), gain.Lowest);
    }

    /// <summary>Forgets the state, so that the next sample starts afresh.</summary>
    public void Reset()
    {
        stream?.Reset();
        interpolateWith = default;
    }

    /// <summary>Filters a whole recording from a fresh state, in place if you like. The state of <see cref="Next"/> is neither used nor changed.</summary>
    /// <exception cref="ArgumentException">The destination is too short, or partly overlaps the source.</exception>
    public void Apply(ReadOnlySpan<T> source, Span<T> destination)
    {
        SpanChecks.Destination(source, destination, SpanName.Source);
        if (source.IsEmpty)
        {
            return;
        }

        if (!type.IsRegular(source.At(0)))
        {
            LowPassFilter<T> fresh = new(type, gain);
            for (int i = 0; i < source.Length; i++)
            {
                destination[i] = fresh.Next(source.At(i));
            }

            return;
        }

        using Workspace.Scope scope = Workspace.Open();
        Row state = scope.NewRow(type.WidthOf(source.At(0)));
        state.Span.Fill(double.NaN);
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = Advance(new(state), source.At(i));
        }
    }

    /// <summary>
    /// Like <see cref="Apply"/>, but forwards and then backwards, so that the two lags cancel. A steady motion comes out
    /// unchanged, ends included: the first and the last sample stay, and smoothing sets in from there. A turn must cover less than
    /// half a turn in 1/gain samples, and its last sample may change sign or by whole turns to continue the others. A member
    /// that is not finite is taken to lie between its neighbours.
    /// </summary>
    /// <exception cref="ArgumentException">The destination is too short, or partly overlaps the source.</exception>
    public void ApplyZeroPhase(ReadOnlySpan<T> source, Span<T> destination)
    {
        SpanChecks.Destination(source, destination, SpanName.Source);
        if (!source.IsEmpty)
        {
            Recordings.Smooth(type, source, destination, gain);
        }
    }

    [MethodImpl(Jit.Inline)]
    private T Advance(StateCursor states, in T sample) => new LowPassing(states, gain).Run(type, sample);
}
