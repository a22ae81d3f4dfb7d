using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Kernels.Formulas;

/// <summary>Lerp of integers: rounded half away from zero, saturating, and exact at both ends. An integer has no NaN, so such a t gives a.</summary>
internal static class Integers
{
    /// <summary>Up to here a double holds every integer and every half between two.</summary>
    private const long LargestExact = 1L << 52;

    /// <summary>Adding this to a signed integer gives an unsigned one, in the same order.</summary>
    private const ulong Bias = 1UL << 63;

    private const double TwoToThe64 = 18446744073709551616.0;

    [MethodImpl(Jit.Inline)]
    public static long Lerp(long a, long b, double t, long min, long max)
    {
        if (Ieee754.IsNaN(t))
        {
            return a;
        }

        bool isExact = a is > -LargestExact and < LargestExact && b is > -LargestExact and < LargestExact;
        return isExact ? Round(ScalarLerp.Lerp((double)a, b, t), min, max) : LerpWide(a, b, t, min, max);
    }

    [MethodImpl(Jit.Inline)]
    public static ulong Lerp(ulong a, ulong b, double t, ulong min, ulong max)
    {
        if (Ieee754.IsNaN(t))
        {
            return a;
        }

        bool isExact = a < LargestExact && b < LargestExact;
        return isExact ? Round(ScalarLerp.Lerp((double)(long)a, (long)b, t), min, max) : Math.Max(min, Math.Min(LerpWide(a, b, t, zero: 0), max));
    }

    /// <summary>NaN gives zero.</summary>
    [MethodImpl(Jit.Inline)]
    public static long Round(double value, long min, long max)
    {
        if (value > min && value < max)
        {
            // The fraction is exact, and twice it truncates to ±1 from a half on.
            long whole = (long)value;
            return whole + (long)(2 * (value - whole));
        }

        if (Ieee754.IsNaN(value))
        {
            return 0;
        }

        return value <= min ? min : max;
    }

    /// <summary>NaN gives zero.</summary>
    [MethodImpl(Jit.Inline)]
    public static ulong Round(double value, ulong min, ulong max)
    {
        if (value > min && value < max)
        {
            return value < LargestExact ? (ulong)Round(value, 0, long.MaxValue) : (ulong)value;
        }

        if (Ieee754.IsNaN(value))
        {
            return 0;
        }

        return value <= min ? min : max;
    }

    private static long LerpWide(long a, long b, double t, long min, long max)
    {
        long result = unchecked((long)(LerpWide((ulong)a + Bias, (ulong)b + Bias, t, zero: Bias) - Bias));
        return Math.Max(min, Math.Min(result, max));
    }

    /// <summary>
    /// Lerp of integers that a double cannot hold. Only the offset from the nearer end goes through double, so nearby timestamps keep
    /// their last digit. <paramref name="zero"/> is the value that stands for 0, from which ties round away.
    /// </summary>
    private static ulong LerpWide(ulong a, ulong b, double t, ulong zero)
    {
        if (a == b)
        {
            return a;
        }

        double difference = b > a ? b - a : -(double)(a - b);
        double offset = (t < 0.5 ? t : t - 1) * difference;
        double whole = Math.Floor(offset), fraction = offset - whole;
        ulong below = AddSaturating(t < 0.5 ? a : b, whole);
        bool roundsUp = fraction > 0.5 || (fraction == 0.5 && below >= zero);
        return roundsUp ? AddSaturating(t < 0.5 ? a : b, whole + 1) : below;
    }

    private static ulong AddSaturating(ulong value, double whole)
    {
        ulong size = Math.Abs(whole) < TwoToThe64 ? (ulong)Math.Abs(whole) : ulong.MaxValue;
        return whole < 0 ? value - Math.Min(size, value) : value + Math.Min(size, ulong.MaxValue - value);
    }
}
