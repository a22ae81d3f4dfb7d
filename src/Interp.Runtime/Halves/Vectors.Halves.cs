using Interp.Kernels.Formulas;
using Interp.Kernels.Loops;

namespace Interp;

// The forms for one vector of any length, for Half. They compute in float, and round once.
public static partial class Vectors
{
    /// <inheritdoc cref="Lerp(ReadOnlySpan{float}, ReadOnlySpan{float}, float, Span{float})" />
    public static void Lerp(ReadOnlySpan<Half> a, ReadOnlySpan<Half> b, float t, Span<Half> destination) => BlendHalves(Formula.Lerp, a, b, t, destination);

    /// <inheritdoc cref="Nlerp(ReadOnlySpan{float}, ReadOnlySpan{float}, float, Span{float})" />
    public static void Nlerp(ReadOnlySpan<Half> a, ReadOnlySpan<Half> b, float t, Span<Half> destination) => BlendHalves(Formula.Nlerp, a, b, t, destination);

    /// <inheritdoc cref="Slerp(ReadOnlySpan{float}, ReadOnlySpan{float}, float, Span{float})" />
    public static void Slerp(ReadOnlySpan<Half> a, ReadOnlySpan<Half> b, float t, Span<Half> destination) => BlendHalves(Formula.SlerpVector, a, b, t, destination);

    /// <inheritdoc cref="Normalize(ReadOnlySpan{float}, Span{float})" />
    public static void Normalize(ReadOnlySpan<Half> value, Span<Half> destination)
    {
        SpanChecks.Destination(value, destination, SpanName.Value);
        HalfVectors.Normalize(value, destination);
    }

    /// <inheritdoc cref="Dot(ReadOnlySpan{float}, ReadOnlySpan{float})" />
    /// <remarks>It is a float, since a <see cref="Half"/> overflows at 65,504.</remarks>
    // Small integers convert to Half too. Taking the spans by reference lets Dot([1, 2], [3, 4]) still choose the form for floats.
    public static float Dot(in ReadOnlySpan<Half> a, in ReadOnlySpan<Half> b)
    {
        SpanChecks.SameLength(a.Length, SpanName.A, b.Length, SpanName.B);
        return (float)HalfVectors.Dot(a, b);
    }

    private static void BlendHalves(Formula formula, ReadOnlySpan<Half> a, ReadOnlySpan<Half> b, float t, Span<Half> destination)
    {
        SpanChecks.Pairs(a, b, destination);
        HalfVectors.Blend(formula, a, b, t, destination);
    }
}
