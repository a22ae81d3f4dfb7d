using Interp.Algorithms;
using Interp.CompilerServices;

namespace Interp;

/// <summary>
/// Smooths a stream by moving its state part of the way to each sample. The first sample is the first state, and a
/// sample that is not finite leaves the state as it was. Stepped members follow the newest sample.
/// The output lags the input; <see cref="ApplyZeroPhase"/> cancels that for a recording.
/// </summary>
/// <typeparam name="T">The type of the samples.</typeparam>
public sealed class LowPassFilter<T>
{
    private readonly Interpolator<T> interpolator;
    private readonly Func<T, T, double> gain;
    private State stream;

    internal LowPassFilter(Interpolator<T> interpolator, Func<T, T, double> gain)
    {
        this.interpolator = interpolator;
        this.gain = gain;
    }

    /// <summary>Takes the next sample and returns the new state. Until a finite sample has come, returns the sample itself.</summary>
    public T Next(T x) => Advance(ref stream, x);

    /// <summary>Forgets the state, so that the next sample starts afresh.</summary>
    public void Reset() => stream = default;

    /// <summary>Filters a whole recording from a fresh state, in place if you like. The state of <see cref="Next"/> is neither used nor changed.</summary>
    /// <exception cref="ArgumentException">The destination is too short, or partly overlaps the source.</exception>
    public void Apply(ReadOnlySpan<T> source, Span<T> destination)
    {
        SpanArguments.CheckDestination(source, destination, nameof(source));
        State state = default;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = Advance(ref state, source.At(i));
        }
    }

    /// <summary>Like <see cref="Apply"/>, but forwards and then backwards, so that the two lags cancel.</summary>
    /// <exception cref="ArgumentException">The destination is too short, or partly overlaps the source.</exception>
    public void ApplyZeroPhase(ReadOnlySpan<T> source, Span<T> destination)
    {
        Apply(source, destination);
        State state = default;
        for (int i = source.Length - 1; i >= 0; i--)
        {
            destination[i] = Advance(ref state, destination[i]);
        }
    }

    private T Advance(ref State state, in T sample)
    {
        if (IsFinite(sample))
        {
            state = new(state.HasValue ? interpolator.Follow(state.Value, sample, gain(state.Value, sample)) : sample, HasValue: true);
        }

        return state.HasValue ? state.Value : sample;
    }

    private bool IsFinite(in T sample)
    {
        using Scratch scratch = new(stackalloc double[Scratch.OnStack], interpolator.Blender.Length);
        interpolator.Blender.Flatten(sample, scratch.Span);
        return Flat.IsFinite(scratch.Span);
    }

    private readonly record struct State(T Value, bool HasValue);
}
