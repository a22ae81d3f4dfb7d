using Interp.Kernels.Arithmetic;

namespace Interp.Kernels.Formulas;

/// <summary>Lerp of decimals and of points in time. Like that of integers, it saturates, is exact at both ends, and gives a for a t that is NaN.</summary>
internal static class Quantities
{
    public static readonly long LastTick = DateTime.MaxValue.Ticks;

    /// <summary>The largest double that converts to a decimal, rounded down.</summary>
    private const double LargestDecimal = 7.9228162514264e28;

    public static decimal Lerp(decimal a, decimal b, double t)
    {
        if (t == 0 || a == b || Ieee754.IsNaN(t))
        {
            return a;
        }

        if (t == 1)
        {
            return b;
        }

        // Decimal arithmetic throws on overflow. Near the ends of its range, doubles do the work.
        double reach = (Math.Abs((double)a) + Math.Abs((double)b)) * (1 + Math.Abs(t));
        bool isSafe = reach < LargestDecimal && Math.Abs(t) < LargestDecimal;
        return isSafe ? a + ((b - a) * (decimal)t) : ToDecimal(ScalarLerp.Lerp((double)a, (double)b, t));
    }

    /// <summary>
    /// Converts a double to a decimal as an offset from a nearby <paramref name="origin"/>. A direct conversion keeps only 15 digits,
    /// and would lose small steps.
    /// </summary>
    public static decimal Near(decimal origin, double value)
    {
        double step = value - (double)origin;
        bool isSafe = Math.Abs((double)origin) + Math.Abs(step) < LargestDecimal;
        return isSafe ? origin + (decimal)step : ToDecimal(value);
    }

    /// <summary>The instant in the given offset, or in UTC where its local time would be out of range.</summary>
    public static DateTimeOffset AtOffset(long utcTicks, TimeSpan offset)
    {
        long localTicks = utcTicks + offset.Ticks;
        return localTicks >= 0 && localTicks <= LastTick ? new(localTicks, offset) : new(utcTicks, TimeSpan.Zero);
    }

    private static decimal ToDecimal(double value)
    {
        if (Math.Abs(value) < LargestDecimal)
        {
            return (decimal)value;
        }

        if (Ieee754.IsNaN(value))
        {
            return 0;
        }

        return value < 0 ? decimal.MinValue : decimal.MaxValue;
    }
}
