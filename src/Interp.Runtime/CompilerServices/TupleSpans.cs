using System.ComponentModel;
using System.Runtime.InteropServices;
using Interp.Kernels;

#pragma warning disable CS8500 // T holds nothing but floats or doubles.

namespace Interp.CompilerServices;

/// <summary>The vectorised span forms, for a struct that is nothing but floats, or nothing but doubles, as t is.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class TupleSpans
{
    /// <summary>Blends pairs at one t.</summary>
    public static void Blend<T>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, float t, Span<T> destination)
        where T : struct => AtOneT(blend, a, b, t, destination);

    /// <summary>Blends pairs at one t.</summary>
    public static void Blend<T>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, double t, Span<T> destination)
        where T : struct => AtOneT(blend, a, b, t, destination);

    /// <summary>Blends pairs, each at its own t.</summary>
    public static void Blend<T>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<float> t, Span<T> destination)
        where T : struct => AtEachT(blend, a, b, t, destination);

    /// <summary>Blends pairs, each at its own t.</summary>
    public static void Blend<T>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<double> t, Span<T> destination)
        where T : struct => AtEachT(blend, a, b, t, destination);

    /// <summary>Blends one pair at each t.</summary>
    public static void Blend<T>(TupleBlend blend, T a, T b, ReadOnlySpan<float> t, Span<T> destination)
        where T : struct => OnePair(blend, a, b, t, destination);

    /// <summary>Blends one pair at each t.</summary>
    public static void Blend<T>(TupleBlend blend, T a, T b, ReadOnlySpan<double> t, Span<T> destination)
        where T : struct => OnePair(blend, a, b, t, destination);

    private static void AtOneT<T, TScalar>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, TScalar t, Span<T> destination)
        where TScalar : unmanaged
    {
        SpanArguments.Check(a, b, destination);
        fixed (T* first = &MemoryMarshal.GetReference(a), second = &MemoryMarshal.GetReference(b))
        {
            Run(blend, new Batch<TScalar> { A = (TScalar*)first, B = (TScalar*)second, T = &t, OneT = true, Count = a.Length }, destination);
        }
    }

    private static void AtEachT<T, TScalar>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination)
        where TScalar : unmanaged
    {
        SpanArguments.Check(a, b, t, destination);
        fixed (T* first = &MemoryMarshal.GetReference(a), second = &MemoryMarshal.GetReference(b))
        fixed (TScalar* times = &MemoryMarshal.GetReference(t))
        {
            Run(blend, new Batch<TScalar> { A = (TScalar*)first, B = (TScalar*)second, T = times, Count = a.Length }, destination);
        }
    }

    private static void OnePair<T, TScalar>(TupleBlend blend, T a, T b, ReadOnlySpan<TScalar> t, Span<T> destination)
        where TScalar : unmanaged
    {
        SpanArguments.Check(t, destination);
        fixed (TScalar* times = &MemoryMarshal.GetReference(t))
        {
            Run(blend, new Batch<TScalar> { A = (TScalar*)&a, B = (TScalar*)&b, OnePair = true, T = times, Count = t.Length }, destination);
        }
    }

    private static void Run<T, TScalar>(TupleBlend blend, Batch<TScalar> batch, Span<T> destination)
        where TScalar : unmanaged
    {
        if (batch.Count == 0)
        {
            return;
        }

        fixed (T* results = destination)
        {
            batch.Destination = (TScalar*)results;
            BatchLayout<TScalar>.Blend(blend, batch, sizeof(T) / sizeof(TScalar));
        }
    }
}
