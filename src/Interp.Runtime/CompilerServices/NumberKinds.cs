using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>The two-point blend of a kind that treats each number by itself, such as an angle.</summary>
/// <typeparam name="TKind">The kind.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1000", Justification = "Only generated code calls these.")]
public static class NumberKinds<TKind>
    where TKind : struct, INumberKind
{
    /// <summary>Blends one number.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Lerp(float a, float b, float t) => (float)PerNumber<TKind>.Lerp(a, b, t);

    /// <summary>Blends one number.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Lerp(double a, double b, double t) => PerNumber<TKind>.Lerp(a, b, t);

    /// <summary>Blends each component.</summary>
    public static Vector4 Lerp(Vector4 a, Vector4 b, float t) => Packing.Create(Lerp(a.X, b.X, t), Lerp(a.Y, b.Y, t), Lerp(a.Z, b.Z, t), Lerp(a.W, b.W, t));

    /// <summary>Blends each component.</summary>
    public static Double4 Lerp(Double4 a, Double4 b, double t) => new(Lerp(a.X, b.X, t), Lerp(a.Y, b.Y, t), Lerp(a.Z, b.Z, t), Lerp(a.W, b.W, t));

    /// <summary>Blends each component.</summary>
    public static void Lerp(ReadOnlySpan<float> a, ReadOnlySpan<float> b, float t, Span<float> destination) => PerNumber<TKind>.Lerp(a, b, t, destination);

    /// <summary>Blends each component.</summary>
    public static void Lerp(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination) => PerNumber<TKind>.Lerp(a, b, t, destination);
}
