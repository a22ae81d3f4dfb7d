using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;

namespace Interp.Algorithms;

/// <summary>The loops over the elements of two collections of one length. The destination may be one of them.</summary>
internal static class Elements<T, TElement>
    where TElement : struct, IPart<T>
{
    [MethodImpl(Jit.Inline)]
    public static void Blend(InterpolationMethod method, ReadOnlySpan<T> a, ReadOnlySpan<T> b, double t, Span<T> destination, Overwritten overwritten)
    {
        if (!default(TElement).TryBlendMany(method, a, b, t, destination, overwritten))
        {
            BlendEachOutOfLine(method, a, b, t, destination, overwritten);
        }
    }

    public static void Copy(ReadOnlySpan<T> source, Span<T> destination)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = default(TElement).Copy(source.At(i), destination[i]);
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void BlendEach(InterpolationMethod method, ReadOnlySpan<T> a, ReadOnlySpan<T> b, double t, Span<T> destination, Overwritten overwritten)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = default(TElement).Blend(method, a.At(i), b.At(i), t, destination[i], overwritten);
        }
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static void BlendEachOutOfLine(
        InterpolationMethod method, ReadOnlySpan<T> a, ReadOnlySpan<T> b, double t, Span<T> destination, Overwritten overwritten) =>
        BlendEach(method, a, b, t, destination, overwritten);
}
