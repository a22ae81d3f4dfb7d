using System.Buffers;
using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Compilation;
using Interp.Kernels.Loops;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp;

/// <summary>
/// Keyframes that can be sampled at any time. Outside its range a track holds its end keys, unless it wraps. Rotations are given
/// consistent signs when it is built, unless it has tangents. It is immutable, so it is safe to share between threads.
/// </summary>
/// <typeparam name="T">The type of the keys.</typeparam>
public sealed class Track<T>
{
    /// <summary>Samples gathered for one call of a span kernel.</summary>
    private const int BlockLength = 256;

    private readonly AlgorithmSet<T> type;
    private readonly Timeline timeline;
    private readonly T[] keys;
    private readonly TrackMode mode;
    private readonly InterpolationMethod method;

    /// <summary>Null unless the segments are cubics.</summary>
    private readonly Spline<T>? spline;

    /// <summary>One for each segment, or null if none is eased.</summary>
    private readonly EasingCurve?[]? easings;

    internal Track(AlgorithmSet<T> type, ReadOnlySpan<double> times, ReadOnlySpan<T> keys, TrackMode mode, InterpolationMethod method)
        : this(type, times, keys, TrackWrap.Hold, allowJumps: false)
    {
        TrackArguments.CheckMode(type.Traits, mode, method);
        this.mode = mode;
        this.method = method;
        spline = JoinKeys();
    }

    internal Track(Interpolator<T> interpolator, ReadOnlySpan<double> times, ReadOnlySpan<T> keys, TrackOptions options)
        : this(interpolator.Algorithms, times, keys, TrackArguments.Checked(options, interpolator.Algorithms.Traits).Wrap, options.AllowJumps)
    {
        mode = options.Mode;
        method = interpolator.ResolveForTrack(mode, options.Method);
        easings = TrackArguments.Easings(options, segments: keys.Length - 1);
        spline = JoinKeys();
    }

    internal Track(AlgorithmSet<T> type, ReadOnlySpan<double> times, ReadOnlySpan<T> keys, ReadOnlySpan<T> inTangents, ReadOnlySpan<T> outTangents, TrackWrap wrap)
        : this(type, times, keys, wrap, allowJumps: false)
    {
        TrackArguments.CheckWrap(wrap);
        TrackArguments.CheckTangents(type, keys, inTangents, nameof(inTangents), unused: 0);
        TrackArguments.CheckTangents(type, keys, outTangents, nameof(outTangents), unused: keys.Length - 1);
        mode = TrackMode.Cubic;
        method = type.Traits.NaturalForCurves;
        spline = new HermiteSpline<T>(type, timeline, this.keys, Copy(inTangents), Copy(outTangents));
    }

    private Track(AlgorithmSet<T> type, ReadOnlySpan<double> times, ReadOnlySpan<T> keys, TrackWrap wrap, bool allowJumps)
    {
        Require.NotEmpty(keys.Length, nameof(keys));
        SpanChecks.SameLength(times.Length, SpanName.Times, keys.Length, SpanName.Keys);
        this.type = type;
        timeline = new(times, wrap, allowJumps);
        this.keys = Copy(keys);
    }

    /// <summary>The time of the first key.</summary>
    public double StartTime => timeline.Start;

    /// <summary>The time of the last key.</summary>
    public double EndTime => timeline.End;

    /// <summary>The value at one time, found in O(1), or in O(log n) where keys crowd together.</summary>
    public T Sample(double time)
    {
        double t = timeline.Find(timeline.Fold(time), out int key);
        return Sample(key, t);
    }

    /// <summary>The values at many times. They may come in any order; increasing times cost O(1) each.</summary>
    /// <exception cref="ArgumentException">The destination is too short, or partly overlaps the times.</exception>
    public void Sample(ReadOnlySpan<double> times, Span<T> destination)
    {
        SpanChecks.Destination(times, destination, SpanName.Times);
        if (mode == TrackMode.Linear && easings is null)
        {
            SampleInBlocks(times, destination);
            return;
        }

        int key = 0;
        for (int i = 0; i < times.Length; i++)
        {
            double t = timeline.Locate(timeline.Fold(times.At(i)), ref key);
            destination[i] = Sample(key, t);
        }
    }

    private T[] Copy(ReadOnlySpan<T> values)
    {
        T[] copies = values.ToArray();
        for (int i = 0; i < copies.Length; i++)
        {
            copies[i] = type.Copy(copies[i]);
        }

        return copies;
    }

    /// <summary>Gives the keys consistent signs, and returns the cubics between them if the mode has any.</summary>
    private NeighbourSpline<T>? JoinKeys()
    {
        type.AlignSigns(keys);
        return mode is TrackMode.Cubic or TrackMode.Monotone ? new(type, timeline, keys, method, isMonotone: mode == TrackMode.Monotone) : null;
    }

    [MethodImpl(Jit.Inline)]
    private T Sample(int key, double t)
    {
        if (mode == TrackMode.Step && !double.IsNaN(t))
        {
            return type.Copy(keys[key]);
        }

        bool isStraight = spline is null && easings is null;
        return !isStraight && t > 0 ? SampleCurved(key, t) : type.Interpolate(method, keys[key], keys[EndOfSegment(key, t)], t);
    }

    private T SampleCurved(int key, double t)
    {
        double share = easings?[key]?.Evaluate(t) ?? t;
        if (spline is not null)
        {
            return spline.Sample(key, share);
        }

        return share is >= 0 and < 1
            ? type.Interpolate(method, keys[key], keys[key + 1], share)
            : type.Extrapolate(method, keys[key], keys[key + 1], share, Stepping.WithinSegment(share));
    }

    /// <summary>
    /// The key to blend towards. Exactly on a key that is the key itself, so that a NaN in the next one does not spoil the result.
    /// </summary>
    private static int EndOfSegment(int key, double t) => t > 0 ? key + 1 : key;

    /// <summary>Gathers each sample's two keys, the first straight into the destination, and blends them in place.</summary>
    private void SampleInBlocks(ReadOnlySpan<double> times, Span<T> destination)
    {
        Span<double> shares = stackalloc double[BlockLength];
        T[] rented = ArrayPool<T>.Shared.Rent(BlockLength);
        int key = 0;
        for (int start = 0; start < times.Length; start += BlockLength)
        {
            int count = Math.Min(BlockLength, times.Length - start);
            Span<T> from = destination.Slice(start, count), to = rented.AsSpan(0, count);
            key = Gather(times.Slice(start, count), key, from, to, shares);
            type.InterpolateMany(method, from, to, shares.Slice(0, count));
        }

        // The keys may hold references, which the pool should not keep alive.
        rented.AsSpan(0, Math.Min(BlockLength, times.Length)).Clear();
        ArrayPool<T>.Shared.Return(rented);
    }

    private int Gather(ReadOnlySpan<double> times, int key, Span<T> from, Span<T> to, Span<double> shares)
    {
        for (int i = 0; i < times.Length; i++)
        {
            double t = timeline.Locate(timeline.Fold(times.At(i)), ref key);
            shares[i] = t;
            from[i] = keys[key];
            to[i] = keys[EndOfSegment(key, t)];
        }

        return key;
    }
}
