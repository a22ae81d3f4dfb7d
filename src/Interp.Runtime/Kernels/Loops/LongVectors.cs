using System.Runtime.InteropServices;
using Interp.Kernels.Formulas;

namespace Interp.Kernels.Loops;

/// <summary>Pins the arguments of the forms for one tuple of any length, given as its components.</summary>
internal static unsafe class LongVectors
{
    public static void Blend<TScalar>(Formula formula, ReadOnlySpan<TScalar> a, ReadOnlySpan<TScalar> b, double t, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        RequireRoom(a.Length, Math.Min(b.Length, destination.Length));
        fixed (TScalar* first = &MemoryMarshal.GetReference(a), second = &MemoryMarshal.GetReference(b), result = &MemoryMarshal.GetReference(destination))
        {
            SpanKernels<TScalar>.BlendLong(formula, first, second, t, result, a.Length);
        }
    }

    /// <summary>Zero stays zero.</summary>
    public static void Normalize<TScalar>(ReadOnlySpan<TScalar> value, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        RequireRoom(value.Length, destination.Length);
        fixed (TScalar* source = &MemoryMarshal.GetReference(value), result = &MemoryMarshal.GetReference(destination))
        {
            SpanKernels<TScalar>.Normalize(source, result, value.Length);
        }
    }

    public static double Dot<TScalar>(ReadOnlySpan<TScalar> a, ReadOnlySpan<TScalar> b)
        where TScalar : unmanaged
    {
        RequireRoom(a.Length, b.Length);
        fixed (TScalar* first = &MemoryMarshal.GetReference(a), second = &MemoryMarshal.GetReference(b))
        {
            return SpanKernels<TScalar>.Dot(first, second, a.Length);
        }
    }

    /// <summary>
    /// Keeps the pointers in bounds. <see cref="SpanChecks"/> has already checked a user's spans; it is not called here because a
    /// scalar blend must not reach code that formats a message, which Burst cannot compile.
    /// </summary>
    private static void RequireRoom(int needed, int shortest)
    {
        if (shortest < needed)
        {
            throw new ArgumentException("A span is shorter than the first.");
        }
    }
}
