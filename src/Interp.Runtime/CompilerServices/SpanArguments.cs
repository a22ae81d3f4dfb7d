using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels;

namespace Interp.CompilerServices;

/// <summary>
/// The checks that every span form makes before it writes: inputs of one length, a destination at least as long, and
/// no overlap other than working in place.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SpanArguments
{
    /// <summary>Checks pairs at one t.</summary>
    public static void Check<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination)
    {
        CheckSameLength(a.Length, nameof(a), b.Length, nameof(b));
        CheckDestination(a, destination, nameof(a));
        CheckDestination(b, destination, nameof(b));
    }

    /// <summary>Checks pairs, each at its own t.</summary>
    public static void Check<T, TScalar>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination)
    {
        Check(a, b, destination);
        CheckSameLength(a.Length, nameof(a), t.Length, nameof(t));
        Check(t, destination);
    }

    /// <summary>Checks one pair at each t.</summary>
    public static void Check<T, TScalar>(ReadOnlySpan<TScalar> t, Span<T> destination) => CheckDestination(t, destination, nameof(t));

    [MethodImpl(Jit.Inline)]
    internal static void CheckSameLength(int expected, string expectedName, int actual, string name)
    {
        if (actual != expected)
        {
            throw Unequal(expected, expectedName, actual, name);
        }
    }

    internal static void CheckDestination<TSource, T>(ReadOnlySpan<TSource> source, Span<T> destination, string sourceName)
    {
        if (destination.Length < source.Length)
        {
            throw TooShort(source.Length, sourceName, destination.Length, nameof(destination));
        }

        if (Reinterpret.OverlapPartly<TSource, T>(source, destination.Slice(0, source.Length)))
        {
            throw Overlapping(sourceName, nameof(destination));
        }
    }

    private static ArgumentException Unequal(int expected, string expectedName, int actual, string name) =>
        new($"{name} has {actual} elements, but {expectedName} has {expected}.", name);

    private static ArgumentException TooShort(int needed, string sourceName, int actual, string name) =>
        new($"{name} has room for {actual} elements, but {sourceName} has {needed}.", name);

    private static ArgumentException Overlapping(string sourceName, string name) =>
        new($"{name} partly overlaps {sourceName}. It must start at the same element, or be separate.", name);
}
