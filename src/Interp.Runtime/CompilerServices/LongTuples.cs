using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Interp.Kernels;

namespace Interp.CompilerServices;

/// <summary>The forms for one tuple of any length, given as its components.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class LongTuples
{
    /// <summary>Blends two tuples.</summary>
    public static void Blend(TupleBlend blend, ReadOnlySpan<float> a, ReadOnlySpan<float> b, float t, Span<float> destination) =>
        Blend<float>(blend, a, b, t, destination);

    /// <summary>Blends two tuples.</summary>
    public static void Blend(TupleBlend blend, ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination) =>
        Blend<double>(blend, a, b, t, destination);

    /// <summary>Scales to unit length; zero stays zero.</summary>
    public static void Normalize(ReadOnlySpan<float> value, Span<float> destination) => Normalize<float>(value, destination);

    /// <summary>Scales to unit length; zero stays zero.</summary>
    public static void Normalize(ReadOnlySpan<double> value, Span<double> destination) => Normalize<double>(value, destination);

    /// <summary>The dot product.</summary>
    public static float Dot(ReadOnlySpan<float> a, ReadOnlySpan<float> b) => (float)Dot<float>(a, b);

    /// <summary>The dot product.</summary>
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => Dot<double>(a, b);

    /// <summary>Views a local or a by-value parameter that is nothing but scalars as those scalars.</summary>
    [MethodImpl(Jit.Inline)]
    public static Span<TScalar> Components<T, TScalar>(ref T value)
        where T : struct
        where TScalar : struct => Reinterpret.AsScalars<T, TScalar>(ref value);

    private static void Blend<TScalar>(TupleBlend blend, ReadOnlySpan<TScalar> a, ReadOnlySpan<TScalar> b, double t, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        SpanArguments.Check(a, b, destination);
        fixed (TScalar* first = &MemoryMarshal.GetReference(a), second = &MemoryMarshal.GetReference(b), result = destination)
        {
            SpanKernels<TScalar>.Best.BlendLong(blend, first, second, t, result, a.Length);
        }
    }

    private static void Normalize<TScalar>(ReadOnlySpan<TScalar> value, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        SpanArguments.CheckDestination(value, destination, nameof(value));
        fixed (TScalar* source = &MemoryMarshal.GetReference(value), result = destination)
        {
            SpanKernels<TScalar>.Best.Normalize(source, result, value.Length);
        }
    }

    private static double Dot<TScalar>(ReadOnlySpan<TScalar> a, ReadOnlySpan<TScalar> b)
        where TScalar : unmanaged
    {
        SpanArguments.CheckSameLength(a.Length, nameof(a), b.Length, nameof(b));
        fixed (TScalar* first = &MemoryMarshal.GetReference(a), second = &MemoryMarshal.GetReference(b))
        {
            return SpanKernels<TScalar>.Best.Dot(first, second, a.Length);
        }
    }
}
