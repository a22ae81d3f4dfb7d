using System.ComponentModel;
using System.Numerics;

namespace Interp.CompilerServices;

/// <summary>Blends tuples whose components are angles, each the short way round.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AngleTuples
{
    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static Vector4 LerpDegrees(Vector4 a, Vector4 b, float t) =>
        new(Scalars.LerpDegrees(a.X, b.X, t), Scalars.LerpDegrees(a.Y, b.Y, t), Scalars.LerpDegrees(a.Z, b.Z, t), Scalars.LerpDegrees(a.W, b.W, t));

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static Vector4 LerpRadians(Vector4 a, Vector4 b, float t) =>
        new(Scalars.LerpRadians(a.X, b.X, t), Scalars.LerpRadians(a.Y, b.Y, t), Scalars.LerpRadians(a.Z, b.Z, t), Scalars.LerpRadians(a.W, b.W, t));

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static Double4 LerpDegrees(Double4 a, Double4 b, double t) =>
        new(Scalars.LerpDegrees(a.X, b.X, t), Scalars.LerpDegrees(a.Y, b.Y, t), Scalars.LerpDegrees(a.Z, b.Z, t), Scalars.LerpDegrees(a.W, b.W, t));

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static Double4 LerpRadians(Double4 a, Double4 b, double t) =>
        new(Scalars.LerpRadians(a.X, b.X, t), Scalars.LerpRadians(a.Y, b.Y, t), Scalars.LerpRadians(a.Z, b.Z, t), Scalars.LerpRadians(a.W, b.W, t));

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static void LerpDegrees(ReadOnlySpan<float> a, ReadOnlySpan<float> b, float t, Span<float> destination)
    {
        SpanArguments.Check(a, b, destination);
        for (int i = 0; i < a.Length; i++)
        {
            destination[i] = Scalars.LerpDegrees(a.At(i), b.At(i), t);
        }
    }

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static void LerpRadians(ReadOnlySpan<float> a, ReadOnlySpan<float> b, float t, Span<float> destination)
    {
        SpanArguments.Check(a, b, destination);
        for (int i = 0; i < a.Length; i++)
        {
            destination[i] = Scalars.LerpRadians(a.At(i), b.At(i), t);
        }
    }

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static void LerpDegrees(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination)
    {
        SpanArguments.Check(a, b, destination);
        for (int i = 0; i < a.Length; i++)
        {
            destination[i] = Scalars.LerpDegrees(a.At(i), b.At(i), t);
        }
    }

    /// <inheritdoc cref="Scalars.LerpDegrees(float, float, float)" />
    public static void LerpRadians(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination)
    {
        SpanArguments.Check(a, b, destination);
        for (int i = 0; i < a.Length; i++)
        {
            destination[i] = Scalars.LerpRadians(a.At(i), b.At(i), t);
        }
    }
}
