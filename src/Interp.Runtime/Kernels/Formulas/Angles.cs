using Interp.CompilerServices;

namespace Interp.Kernels;

/// <summary>Angles that wrap after one turn.</summary>
internal static class Angles
{
    public const double DegreesPerTurn = 360;
    public const double RadiansPerTurn = 2 * Math.PI;

    /// <summary>The angle equivalent to <paramref name="angle"/> that is at most half a turn from <paramref name="reference"/>.</summary>
    public static double Nearest(double reference, double angle, double turn)
    {
        double difference = angle - reference;
        return Math.Abs(difference) <= turn / 2 ? angle
            : Math.Abs(difference) <= turn ? angle - (Math.Sign(difference) * turn)
            : reference + Math.IEEERemainder(Math.IEEERemainder(angle, turn) - Math.IEEERemainder(reference, turn), turn);
    }

    public static double Lerp(double a, double b, double t, double turn) => Scalars.Lerp(a, t == 1 ? b : Nearest(a, b, turn), t);
}
