using System.Buffers;
using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Hardware;
using Interp.Kernels.Loops;

namespace Interp;

/// <summary>
/// Keyframes that can be sampled at any time. Outside its range a track holds its end keys. Rotations are given
/// consistent signs when it is built. It is immutable, so it is safe to share between threads.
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

    internal Track(AlgorithmSet<T> type, ReadOnlySpan<double> times, ReadOnlySpan<T> keys, TrackMode mode, InterpolationMethod method)
    {
        Require.NotEmpty(keys.Length, nameof(keys));
        SpanChecks.SameLength(times.Length, SpanName.Times, keys.Length, SpanName.Keys);
        Require.That(mode is >= TrackMode.Step and <= TrackMode.Cubic, nameof(mode), "must be a named TrackMode", (int)mode);
        this.type = type;
        timeline = new(times);
        this.keys = keys.ToArray();
        for (int i = 0; i < keys.Length; i++)
        {
            this.keys[i] = type.Copy(this.keys[i]);
        }

        this.mode = mode;
        this.method = method;
        type.AlignSigns(this.keys);
    }

    /// <summary>The time of the first key.</summary>
    public double StartTime => timeline.Start;

    /// <summary>The time of the last key.</summary>
    public double EndTime => timeline.End;

    /// <summary>The value at one time, found in O(1), or in O(log n) where keys crowd together.</summary>
    public T Sample(double time)
    {
        double t = timeline.Find(time, out int key);
        return Sample(key, t);
    }

    /// <summary>The values at many times. They may come in any order; increasing times cost O(1) each.</summary>
    /// <exception cref="ArgumentException">The destination is too short, or partly overlaps the times.</exception>
    public void Sample(ReadOnlySpan<double> times, Span<T> destination)
    {
        SpanChecks.Destination(times, destination, SpanName.Times);
        if (mode == TrackMode.Linear)
        {
            SampleInBlocks(times, destination);
            return;
        }

        int key = 0;
        for (int i = 0; i < times.Length; i++)
        {
            double t = timeline.Locate(times.At(i), ref key);
            destination[i] = Sample(key, t);
        }
    }

    [MethodImpl(Jit.Inline)]
    private T Sample(int key, double t) => mode switch
    {
        TrackMode.Step when !double.IsNaN(t) => type.Copy(keys[key]),
        TrackMode.Cubic when t > 0 => SampleCubic(key, t),
        _ => type.Interpolate(method, keys[key], keys[EndOfSegment(key, t)], t),
    };

    [MethodImpl(Jit.Optimized)]
    private T SampleCubic(int key, double t) =>
        type.Cubic(method, keys[Math.Max(key - 1, 0)], keys[key], keys[key + 1], keys[Math.Min(key + 2, keys.Length - 1)], timeline.SpacingAround(key), t);

    /// <summary>On a key, the next one plays no part, so that a NaN there does not reach back.</summary>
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
            double t = timeline.Locate(times.At(i), ref key);
            shares[i] = t;
            from[i] = keys[key];
            to[i] = keys[EndOfSegment(key, t)];
        }

        return key;
    }
}
