using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>The blends of a composite's single members: numbers, angles, and values that are stepped.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Scalars
{
    /// <summary>Exact at both ends and when a equals b, and monotonic.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Lerp(float a, float b, float t) => ScalarLerp.Lerp(a, b, t);

    /// <summary>Exact at both ends and when a equals b, and monotonic.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Lerp(double a, double b, double t) => ScalarLerp.Lerp(a, b, t);

    /// <summary>The short way round. The result continues from a without wrapping, and is b itself at t = 1.</summary>
    public static float LerpDegrees(float a, float b, float t) => NumberKinds<DegreesKind>.Lerp(a, b, t);

    /// <inheritdoc cref="LerpDegrees(float, float, float)" />
    public static double LerpDegrees(double a, double b, double t) => NumberKinds<DegreesKind>.Lerp(a, b, t);

    /// <inheritdoc cref="LerpDegrees(float, float, float)" />
    public static float LerpRadians(float a, float b, float t) => NumberKinds<RadiansKind>.Lerp(a, b, t);

    /// <inheritdoc cref="LerpDegrees(float, float, float)" />
    public static double LerpRadians(double a, double b, double t) => NumberKinds<RadiansKind>.Lerp(a, b, t);

    /// <summary>Rounded half away from zero, saturating, and exact at both ends. An integer has no NaN, so such a t gives a.</summary>
    [MethodImpl(Jit.Inline)]
    public static long LerpInteger(long a, long b, double t, long min, long max) => Integers.Lerp(a, b, t, min, max);

    /// <inheritdoc cref="LerpInteger(long, long, double, long, long)" />
    [MethodImpl(Jit.Inline)]
    public static ulong LerpInteger(ulong a, ulong b, double t, ulong min, ulong max) => Integers.Lerp(a, b, t, min, max);

    /// <summary>Rounds half away from zero, saturating. NaN gives zero.</summary>
    public static long Round(double value, long min, long max) => Integers.Round(value, min, max);

    /// <inheritdoc cref="Round(double, long, long)" />
    public static ulong Round(double value, ulong min, ulong max) => Integers.Round(value, min, max);

    /// <inheritdoc cref="Stepping.HasStepped" />
    [MethodImpl(Jit.Inline)]
    public static bool HasStepped(double t) => Stepping.HasStepped(t);

    /// <inheritdoc cref="InterpolationKind.Step" />
    [MethodImpl(Jit.Inline)]
    public static T Step<T>(T a, T b, double t) => Stepping.Step(a, b, t);

    /// <inheritdoc cref="InterpolationKind.Nearest" />
    [MethodImpl(Jit.Inline)]
    public static T Nearest<T>(T a, T b, double t) => Stepping.Nearest(a, b, t);

    /// <inheritdoc cref="Stepping.Clamp(double)" />
    [MethodImpl(Jit.Inline)]
    public static double Clamp(double t) => Stepping.Clamp(t);

    /// <inheritdoc cref="Stepping.Clamp(double)" />
    [MethodImpl(Jit.Inline)]
    public static float Clamp(float t) => Stepping.Clamp(t);

    /// <inheritdoc cref="Stepping.NarrowTime" />
    [MethodImpl(Jit.Inline)]
    public static float NarrowTime(double t) => Stepping.NarrowTime(t);
}
