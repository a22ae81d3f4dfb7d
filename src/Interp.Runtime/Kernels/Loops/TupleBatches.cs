using System.Runtime.InteropServices;
using Interp.Kernels.Formulas;

#pragma warning disable CS8500 // T holds nothing but floats or doubles.

namespace Interp.Kernels.Loops;

/// <summary>
/// Checks and pins the arguments of the span forms, for a struct that is nothing but numbers of t's type.
/// <c>scalarPart</c> is the position of a rotation's w.
/// </summary>
internal static unsafe class TupleBatches
{
    public static void AtOneT<T, TScalar>(Formula formula, ReadOnlySpan<T> a, ReadOnlySpan<T> b, TScalar t, Span<T> destination, int scalarPart)
        where TScalar : unmanaged
    {
        SpanChecks.Pairs(a, b, destination);
        fixed (T* first = &MemoryMarshal.GetReference(a), second = &MemoryMarshal.GetReference(b))
        {
            Batch<TScalar> batch = new() { A = (TScalar*)first, B = (TScalar*)second, T = &t, OneT = true, Count = a.Length, ScalarPart = scalarPart };
            Run(formula, ref batch, destination);
        }
    }

    public static void AtEachT<T, TScalar>(
        Formula formula, ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination, int scalarPart)
        where TScalar : unmanaged
    {
        SpanChecks.Pairs(a, b, t, destination);
        fixed (T* first = &MemoryMarshal.GetReference(a), second = &MemoryMarshal.GetReference(b))
        fixed (TScalar* times = &MemoryMarshal.GetReference(t))
        {
            Batch<TScalar> batch = new() { A = (TScalar*)first, B = (TScalar*)second, T = times, Count = a.Length, ScalarPart = scalarPart };
            Run(formula, ref batch, destination);
        }
    }

    public static void OnePair<T, TScalar>(Formula formula, T a, T b, ReadOnlySpan<TScalar> t, Span<T> destination, int scalarPart)
        where TScalar : unmanaged
    {
        SpanChecks.Destination(t, destination, SpanName.T);
        fixed (TScalar* times = &MemoryMarshal.GetReference(t))
        {
            Batch<TScalar> batch = new() { A = (TScalar*)&a, B = (TScalar*)&b, OnePair = true, T = times, Count = t.Length, ScalarPart = scalarPart };
            Run(formula, ref batch, destination);
        }
    }

    private static void Run<T, TScalar>(Formula formula, ref Batch<TScalar> batch, Span<T> destination)
        where TScalar : unmanaged
    {
        if (batch.Count == 0)
        {
            return;
        }

        fixed (T* results = &MemoryMarshal.GetReference(destination))
        {
            batch.Destination = (TScalar*)results;
            BatchLayout<TScalar>.Blend(formula, batch, sizeof(T) / sizeof(TScalar));
        }
    }
}
