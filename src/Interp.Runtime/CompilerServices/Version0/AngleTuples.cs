using System.ComponentModel;
using System.Numerics;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>Blends tuples whose components are angles, for code that Interp 0.1.0 generated.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AngleTuples
{
    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static Vector4 LerpDegrees(Vector4 a, Vector4 b, float t) => NumberKinds<DegreesKind>.Lerp(a, b, t);

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static Vector4 LerpRadians(Vector4 a, Vector4 b, float t) => NumberKinds<RadiansKind>.Lerp(a, b, t);

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static Double4 LerpDegrees(Double4 a, Double4 b, double t) => NumberKinds<DegreesKind>.Lerp(a, b, t);

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static Double4 LerpRadians(Double4 a, Double4 b, double t) => NumberKinds<RadiansKind>.Lerp(a, b, t);

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static void LerpDegrees(ReadOnlySpan<float> a, ReadOnlySpan<float> b, float t, Span<float> destination) =>
        NumberKinds<DegreesKind>.Lerp(a, b, t, destination);

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static void LerpRadians(ReadOnlySpan<float> a, ReadOnlySpan<float> b, float t, Span<float> destination) =>
        NumberKinds<RadiansKind>.Lerp(a, b, t, destination);

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static void LerpDegrees(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination) =>
        NumberKinds<DegreesKind>.Lerp(a, b, t, destination);

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static void LerpRadians(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination) =>
        NumberKinds<RadiansKind>.Lerp(a, b, t, destination);
}
