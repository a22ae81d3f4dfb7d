using System.ComponentModel;
using Interp.Kernels.Loops;

namespace Interp.CompilerServices;

/// <summary>The checks that a generated span form makes before it writes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SpanArguments
{
    /// <summary>Checks pairs at one t.</summary>
    public static void Check<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination) => SpanChecks.Pairs(a, b, destination);

    /// <summary>Checks pairs, each at its own t.</summary>
    public static void Check<T, TScalar>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination) =>
        SpanChecks.Pairs(a, b, t, destination);

    /// <summary>Checks one pair at each t.</summary>
    public static void Check<T, TScalar>(ReadOnlySpan<TScalar> t, Span<T> destination) => SpanChecks.Destination(t, destination, SpanName.T);
}
