using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels;

namespace Interp.CompilerServices;

/// <summary>The blends of a composite's single members: numbers, angles, and values that are stepped.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Scalars
{
    /// <summary>Up to here a double holds every integer and every half between two.</summary>
    private const long LargestExactInteger = 1L << 52;

    /// <summary>Beyond the span of any 64-bit integer, and well within decimal.</summary>
    private const double SaturatingOffset = 1e20;

    /// <summary>Slightly more than π, and still meant as half a turn, which does not wrap.</summary>
    private const float SingleHalfTurn = (float)Math.PI;

    /// <summary>Exact at both ends and when a equals b.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Lerp(float a, float b, float t) => (float)Lerp((double)a, b, t);

    /// <summary>Exact at both ends and when a equals b.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Lerp(double a, double b, double t)
    {
        double result = Line<double, OneLane<double>>.Lerp(a, b, t);
        return double.IsNaN(result) ? LerpNonFinite(a, b, t) : result;
    }

    /// <summary>The short way round. The result continues from a without wrapping, and is b itself at t = 1.</summary>
    public static float LerpDegrees(float a, float b, float t) => (float)LerpDegrees((double)a, b, t);

    /// <inheritdoc cref="LerpDegrees(float, float, float)" />
    public static double LerpDegrees(double a, double b, double t) => Angles.Lerp(a, b, t, Angles.DegreesPerTurn);

    /// <inheritdoc cref="LerpDegrees(float, float, float)" />
    public static float LerpRadians(float a, float b, float t) =>
        Math.Abs(b - a) <= SingleHalfTurn ? Lerp(a, b, t) : (float)LerpRadians((double)a, b, t);

    /// <inheritdoc cref="LerpDegrees(float, float, float)" />
    public static double LerpRadians(double a, double b, double t) => Angles.Lerp(a, b, t, Angles.RadiansPerTurn);

    /// <summary>Rounded half away from zero, saturating, and exact at both ends. An integer has no NaN, so such a t gives a.</summary>
    public static long LerpInteger(long a, long b, double t, long min, long max)
    {
        bool exact = a is > -LargestExactInteger and < LargestExactInteger && b is > -LargestExactInteger and < LargestExactInteger;
        return double.IsNaN(t) ? a : exact ? Round(Lerp(a, b, t), min, max) : (long)LerpWide(a, b, t, min, max);
    }

    /// <inheritdoc cref="LerpInteger(long, long, double, long, long)" />
    public static ulong LerpInteger(ulong a, ulong b, double t, ulong min, ulong max)
    {
        bool exact = a < LargestExactInteger && b < LargestExactInteger;
        return double.IsNaN(t) ? a : exact ? Round(Lerp(a, b, t), min, max) : (ulong)LerpWide(a, b, t, min, max);
    }

    /// <summary>Rounds half away from zero, saturating. NaN gives zero.</summary>
    public static long Round(double value, long min, long max) =>
        value <= min ? min : value >= max ? max : double.IsNaN(value) ? 0 : (long)Math.Round(value, MidpointRounding.AwayFromZero);

    /// <inheritdoc cref="Round(double, long, long)" />
    public static ulong Round(double value, ulong min, ulong max) =>
        value <= min ? min : value >= max ? max : double.IsNaN(value) ? 0 : (ulong)Math.Round(value, MidpointRounding.AwayFromZero);

    /// <inheritdoc cref="InterpolationKind.Step" />
    [MethodImpl(Jit.Inline)]
    public static T Step<T>(T a, T b, double t) => t >= 1 ? b : a;

    /// <inheritdoc cref="InterpolationKind.Nearest" />
    [MethodImpl(Jit.Inline)]
    public static T Nearest<T>(T a, T b, double t) => t >= 0.5 ? b : a;

    /// <summary>A member may well be infinite, as "no limit". That must not turn into NaN, least of all at the ends.</summary>
    [MethodImpl(Jit.Separate)]
    private static double LerpNonFinite(double a, double b, double t) =>
        double.IsNaN(a) || double.IsNaN(b) ? double.NaN : t == 0 ? a : t == 1 ? b : ((1 - t) * a) + (t * b);

    /// <summary>Only the offset from the nearer end goes through double, so nearby timestamps keep their last digit.</summary>
    private static decimal LerpWide(decimal a, decimal b, double t, decimal min, decimal max)
    {
        double offset = a == b ? 0 : (t < 0.5 ? t : t - 1) * (double)(b - a);
        offset = Math.Max(-SaturatingOffset, Math.Min(offset, SaturatingOffset));
        decimal result = Math.Round((t < 0.5 ? a : b) + (decimal)offset, MidpointRounding.AwayFromZero);
        return Math.Max(min, Math.Min(result, max));
    }
}
