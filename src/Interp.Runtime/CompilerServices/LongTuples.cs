using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Loops;
using Interp.Kernels.Memory;

namespace Interp.CompilerServices;

/// <summary>The forms for one tuple of any length, given as its components.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LongTuples
{
    /// <summary>Blends two tuples.</summary>
    public static void Blend(TupleBlend blend, ReadOnlySpan<float> a, ReadOnlySpan<float> b, float t, Span<float> destination) =>
        LongVectors.Blend((Formula)blend, a, b, t, destination);

    /// <summary>Blends two tuples.</summary>
    public static void Blend(TupleBlend blend, ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination) =>
        LongVectors.Blend((Formula)blend, a, b, t, destination);

    /// <summary>Scales to unit length; zero stays zero.</summary>
    public static void Normalize(ReadOnlySpan<float> value, Span<float> destination) => LongVectors.Normalize(value, destination);

    /// <summary>Scales to unit length; zero stays zero.</summary>
    public static void Normalize(ReadOnlySpan<double> value, Span<double> destination) => LongVectors.Normalize(value, destination);

    /// <summary>The dot product.</summary>
    public static float Dot(ReadOnlySpan<float> a, ReadOnlySpan<float> b) => (float)LongVectors.Dot(a, b);

    /// <summary>The dot product.</summary>
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => LongVectors.Dot(a, b);

    /// <summary>Views a local or a by-value parameter that is nothing but scalars as those scalars.</summary>
    [MethodImpl(Jit.Inline)]
    public static Span<TScalar> Components<T, TScalar>(ref T value)
        where T : struct
        where TScalar : struct => Reinterpret.AsScalars<T, TScalar>(ref value);
}
