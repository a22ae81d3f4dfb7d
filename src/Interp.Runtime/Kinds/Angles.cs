using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Kinds;

/// <summary>Angles that wrap after one turn.</summary>
internal static class Angles
{
    public const double DegreesPerTurn = 360;
    public const double RadiansPerTurn = 2 * Math.PI;

    /// <summary>The angle equivalent to <paramref name="angle"/> that is at most half a turn from <paramref name="reference"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Nearest(double reference, double angle, double turn)
    {
        double difference = angle - reference;
        if (Math.Abs(difference) <= turn / 2)
        {
            return angle;
        }

        if (Math.Abs(difference) <= turn)
        {
            return difference > 0 ? angle - turn : angle + turn;
        }

        return NearestOfFar(reference, angle, turn);
    }

    /// <summary>Leaves an angle as it is written unless it has wound a whole turn away from <paramref name="reference"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static double WithinATurn(double reference, double angle, double turn) =>
        Math.Abs(angle - reference) < turn ? angle : Nearest(reference, angle, turn);

    /// <summary><see cref="Nearest"/> for angles more than a turn apart. If either is not finite, the angle is returned as it is.</summary>
    private static double NearestOfFar(double reference, double angle, double turn) => Ieee754.IsFinite(reference) && Ieee754.IsFinite(angle)
        ? reference + Math.IEEERemainder(Math.IEEERemainder(angle, turn) - Math.IEEERemainder(reference, turn), turn)
        : angle;
}
