using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;
using Unity.Burst;

namespace Interp.Kernels.Loops;

/// <summary>The name of a span parameter. Burst cannot pass a string.</summary>
internal enum SpanName
{
    A,
    B,
    T,
    Value,
    Values,
    Weights,
    Times,
    Keys,
    Source,
}

/// <summary>
/// The checks that every span form makes before it writes: inputs of one length, a destination at least as long, and
/// no overlap other than working in place. Burst leaves out the methods that format a message, and reaches a literal one.
/// </summary>
internal static class SpanChecks
{
    /// <summary>Checks pairs at one t.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Pairs<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination)
    {
        SameLength(a.Length, SpanName.A, b.Length, SpanName.B);
        Destination(a, destination, SpanName.A);
        Destination(b, destination, SpanName.B);
    }

    /// <summary>Checks pairs, each at its own t.</summary>
    public static void Pairs<T, TScalar>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination)
    {
        Pairs(a, b, destination);
        SameLength(a.Length, SpanName.A, t.Length, SpanName.T);
        Destination(t, destination, SpanName.T);
    }

    [MethodImpl(Jit.Inline)]
    public static void SameLength(int expected, SpanName expectedName, int actual, SpanName name)
    {
        if (actual != expected)
        {
            ThrowLengthMismatch(expected, expectedName, actual, name);
            throw new ArgumentException("The inputs differ in length.");
        }
    }

    public static void Destination<TSource, T>(ReadOnlySpan<TSource> source, Span<T> destination, SpanName sourceName)
    {
        if (destination.Length < source.Length || Reinterpret.OverlapPartly<TSource, T>(source, destination.Slice(0, source.Length)))
        {
            ThrowBadDestination(source.Length, sourceName, destination.Length);
            throw new ArgumentException("The destination is too short, or partly overlaps an input.");
        }
    }

    [BurstDiscard]
    private static void ThrowLengthMismatch(int expected, SpanName expectedName, int actual, SpanName name) =>
        throw new ArgumentException($"{ParameterName(name)} has {actual} elements, but {ParameterName(expectedName)} has {expected}.", ParameterName(name));

    [BurstDiscard]
    private static void ThrowBadDestination(int needed, SpanName source, int destination)
    {
        string message = destination < needed
            ? $"destination has room for {destination} elements, but {ParameterName(source)} has {needed}."
            : $"destination partly overlaps {ParameterName(source)}. It must start at the same element, or be separate.";
        throw new ArgumentException(message, nameof(destination));
    }

    private static string ParameterName(SpanName name) => name.ToString().ToLowerInvariant();
}
