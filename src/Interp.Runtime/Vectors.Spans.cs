using Interp.Kernels.Formulas;
using Interp.Kernels.Loops;

namespace Interp;

// One vector of any length, such as an embedding or a model's weights, given as a span of its components.
public static partial class Vectors
{
    /// <summary>Lerps one vector of any length, per component. The destination may be one of the inputs.</summary>
    /// <exception cref="ArgumentException">The inputs differ in length, or the destination is too short or partly overlaps one.</exception>
    public static void Lerp(ReadOnlySpan<float> a, ReadOnlySpan<float> b, float t, Span<float> destination) =>
        BlendOne(Formula.Lerp, a, b, t, destination);

    /// <inheritdoc cref="Lerp(ReadOnlySpan{float}, ReadOnlySpan{float}, float, Span{float})" />
    public static void Lerp(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination) =>
        BlendOne(Formula.Lerp, a, b, t, destination);

    /// <summary>Lerps one vector of any length, and scales the result to unit length. The destination may be one of the inputs.</summary>
    /// <exception cref="ArgumentException">The inputs differ in length, or the destination is too short or partly overlaps one.</exception>
    public static void Nlerp(ReadOnlySpan<float> a, ReadOnlySpan<float> b, float t, Span<float> destination) =>
        BlendOne(Formula.Nlerp, a, b, t, destination);

    /// <inheritdoc cref="Nlerp(ReadOnlySpan{float}, ReadOnlySpan{float}, float, Span{float})" />
    public static void Nlerp(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination) =>
        BlendOne(Formula.Nlerp, a, b, t, destination);

    /// <summary>Slerps one vector of any length: its direction along the arc, its length linearly. The destination may be one of the inputs.</summary>
    /// <exception cref="ArgumentException">The inputs differ in length, or the destination is too short or partly overlaps one.</exception>
    public static void Slerp(ReadOnlySpan<float> a, ReadOnlySpan<float> b, float t, Span<float> destination) =>
        BlendOne(Formula.SlerpVector, a, b, t, destination);

    /// <inheritdoc cref="Slerp(ReadOnlySpan{float}, ReadOnlySpan{float}, float, Span{float})" />
    public static void Slerp(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination) =>
        BlendOne(Formula.SlerpVector, a, b, t, destination);

    /// <summary>Scales one vector of any length to unit length; zero stays zero. The destination may be the input.</summary>
    /// <exception cref="ArgumentException">The destination is too short or partly overlaps the input.</exception>
    public static void Normalize(ReadOnlySpan<float> value, Span<float> destination) => NormalizeOne(value, destination);

    /// <inheritdoc cref="Normalize(ReadOnlySpan{float}, Span{float})" />
    public static void Normalize(ReadOnlySpan<double> value, Span<double> destination) => NormalizeOne(value, destination);

    /// <summary>The dot product of two vectors of any length, with an error that does not grow with the length.</summary>
    /// <exception cref="ArgumentException">The inputs differ in length.</exception>
    public static float Dot(ReadOnlySpan<float> a, ReadOnlySpan<float> b) => (float)DotOfOne(a, b);

    /// <inheritdoc cref="Dot(ReadOnlySpan{float}, ReadOnlySpan{float})" />
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => DotOfOne(a, b);

    private static void BlendOne<TScalar>(Formula formula, ReadOnlySpan<TScalar> a, ReadOnlySpan<TScalar> b, double t, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        SpanChecks.Pairs(a, b, destination);
        LongVectors.Blend(formula, a, b, t, destination);
    }

    private static void NormalizeOne<TScalar>(ReadOnlySpan<TScalar> value, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        SpanChecks.Destination(value, destination, SpanName.Value);
        LongVectors.Normalize(value, destination);
    }

    private static double DotOfOne<TScalar>(ReadOnlySpan<TScalar> a, ReadOnlySpan<TScalar> b)
        where TScalar : unmanaged
    {
        SpanChecks.SameLength(a.Length, SpanName.A, b.Length, SpanName.B);
        return LongVectors.Dot(a, b);
    }
}
