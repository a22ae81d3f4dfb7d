using System.ComponentModel;
using Interp.Kernels.Formulas;
using Interp.Kernels.Loops;

namespace Interp.CompilerServices;

/// <summary>The vectorised span forms, for a struct that is nothing but floats, or nothing but doubles, as t is.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TupleSpans
{
    /// <summary>Blends pairs at one t.</summary>
    public static void Blend<T>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, float t, Span<T> destination)
        where T : struct => TupleBatches.AtOneT((Formula)blend, a, b, t, destination, ScalarPartIndex.Unknown);

    /// <summary>Blends pairs at one t.</summary>
    public static void Blend<T>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, double t, Span<T> destination)
        where T : struct => TupleBatches.AtOneT((Formula)blend, a, b, t, destination, ScalarPartIndex.Unknown);

    /// <summary>Blends pairs, each at its own t.</summary>
    public static void Blend<T>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<float> t, Span<T> destination)
        where T : struct => TupleBatches.AtEachT((Formula)blend, a, b, t, destination, ScalarPartIndex.Unknown);

    /// <summary>Blends pairs, each at its own t.</summary>
    public static void Blend<T>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<double> t, Span<T> destination)
        where T : struct => TupleBatches.AtEachT((Formula)blend, a, b, t, destination, ScalarPartIndex.Unknown);

    /// <summary>Blends one pair at each t.</summary>
    public static void Blend<T>(TupleBlend blend, T a, T b, ReadOnlySpan<float> t, Span<T> destination)
        where T : struct => TupleBatches.OnePair((Formula)blend, a, b, t, destination, ScalarPartIndex.Unknown);

    /// <summary>Blends one pair at each t.</summary>
    public static void Blend<T>(TupleBlend blend, T a, T b, ReadOnlySpan<double> t, Span<T> destination)
        where T : struct => TupleBatches.OnePair((Formula)blend, a, b, t, destination, ScalarPartIndex.Unknown);

    /// <summary>Blends pairs at one t, of a rotation that keeps its w at <paramref name="scalarPart"/>.</summary>
    public static void Blend<T, TScalar>(TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, TScalar t, Span<T> destination, int scalarPart)
        where T : struct
        where TScalar : unmanaged => TupleBatches.AtOneT((Formula)blend, a, b, t, destination, scalarPart);

    /// <summary>Blends pairs, each at its own t, of a rotation that keeps its w at <paramref name="scalarPart"/>.</summary>
    public static void Blend<T, TScalar>(
        TupleBlend blend, ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination, int scalarPart)
        where T : struct
        where TScalar : unmanaged => TupleBatches.AtEachT((Formula)blend, a, b, t, destination, scalarPart);

    /// <summary>Blends one pair at each t, of a rotation that keeps its w at <paramref name="scalarPart"/>.</summary>
    public static void Blend<T, TScalar>(TupleBlend blend, T a, T b, ReadOnlySpan<TScalar> t, Span<T> destination, int scalarPart)
        where T : struct
        where TScalar : unmanaged => TupleBatches.OnePair((Formula)blend, a, b, t, destination, scalarPart);
}
