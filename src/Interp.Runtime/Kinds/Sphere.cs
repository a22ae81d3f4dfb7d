using System.Runtime.CompilerServices;
using Interp.Kernels.Formulas;
using Interp.Kernels.Hardware;
using Series = Interp.Kernels.Formulas.SlerpWeights<double, Interp.Kernels.Hardware.OneLane<double>>;

namespace Interp.Kinds;

/// <summary>The geometry of unit vectors in any dimension, in double, by the polynomials of the fast slerp.</summary>
internal static class Sphere
{
    /// <summary>1 − cos θ at about 154°. Nearer to opposite, the plane of the arc is left to the slerp kernel.</summary>
    private const double NearlyOpposite = 1.9;

    /// <summary>The logarithmic map: the tangent at unit <paramref name="origin"/> that points to unit <paramref name="value"/>, as long as the arc.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint Logarithm<TPoint>(TPoint origin, TPoint value)
        where TPoint : struct, IPoint<TPoint>
    {
        // 1 − cos θ is taken from the chord, which keeps its digits when the angle is tiny.
        TPoint chord = value.Subtract(origin);
        double versine = 0.5 * chord.Dot(chord);
        return versine > 1 ? ObtuseLogarithm(origin, value, versine) : AcuteLogarithm(origin, chord, versine);
    }

    /// <summary>The exponential map: the end of the arc that leaves unit <paramref name="origin"/> along a tangent, and is as long.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint Exponential<TPoint>(TPoint origin, TPoint tangent)
        where TPoint : struct, IPoint<TPoint>
    {
        double square = tangent.Dot(tangent);
        if (!(square <= Math.PI * Math.PI))
        {
            return LongExponential(origin, tangent);
        }

        // The polynomial reaches 90°, so the sine and cosine come from the half and the quarter angle.
        double halfSinc = 1 + Series.SincMinusOne(0.25 * square), quarterSinc = 1 + Series.SincMinusOne(0.0625 * square);
        double halfCosine = 1 - (0.125 * square * quarterSinc * quarterSinc);
        return tangent.ScaleAdd(halfSinc * halfCosine, origin.ScaleAdd(-0.5 * square * halfSinc * halfSinc, origin));
    }

    /// <summary>The angle between vectors of any length, accurate when it is tiny. A zero vector is at no angle to anything.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Angle<TPoint>(TPoint a, TPoint b, Precision precision)
        where TPoint : struct, IPoint<TPoint>
    {
        TPoint chord = b.Subtract(a);
        double aa = a.Dot(a), along = a.Dot(chord), cc = chord.Dot(chord);
        double dot = aa + along, product = aa * (dot + along + cc);
        if (!(dot >= 0 && product > 0.5 * aa * aa && product < 2 * aa * aa && Points.IsOrdinary(product) && Points.IsOrdinary(aa * cc)))
        {
            return AnyAngle(a, b);
        }

        // Lagrange's identity gives |a × b|² from the short chord, and 1 − cos θ is sin² θ / (1 + cos θ).
        // The polynomial keeps only 13 digits of a tiny angle, so doubles take the tangent of the half angle instead.
        double crossSquare = Math.Abs((aa * cc) - (along * along)), lengths = Math.Sqrt(product);
        return precision.IsFloat()
            ? Math.Sqrt(Series.SquaredAngle(crossSquare / (product + (lengths * dot))))
            : 2 * Math.Atan(Math.Sqrt(crossSquare) / (lengths + dot));
    }

    [MethodImpl(Jit.Inline)]
    private static TPoint AcuteLogarithm<TPoint>(TPoint origin, TPoint chord, double versine)
        where TPoint : struct, IPoint<TPoint> =>
        origin.ScaleAdd(versine, chord).Scale(1 / (1 + Series.SincMinusOne(Series.SquaredAngle(versine))));

    [MethodImpl(Jit.Whole)]
    private static TPoint ObtuseLogarithm<TPoint>(TPoint origin, TPoint value, double versine)
        where TPoint : struct, IPoint<TPoint>
    {
        if (versine > NearlyOpposite)
        {
            TPoint toMiddle = origin.Blend(Formula.SlerpDirection, value, 0.5, Precision.Double).Subtract(origin);
            return AcuteLogarithm(origin, toMiddle, 0.5 * toMiddle.Dot(toMiddle)).Scale(2);
        }

        // From the antipode the arc is acute, and leaves along the same tangent.
        TPoint sum = value.Add(origin), fromAntipode = AcuteLogarithm(origin.Scale(-1), sum, 0.5 * sum.Dot(sum));
        return fromAntipode.Scale((Math.PI / Math.Sqrt(fromAntipode.Dot(fromAntipode))) - 1);
    }

    [MethodImpl(Jit.Separate)]
    private static TPoint LongExponential<TPoint>(TPoint origin, TPoint tangent)
        where TPoint : struct, IPoint<TPoint>
    {
        double angle = tangent.Length;
        return tangent.ScaleAdd(Math.Sin(angle) / angle, origin.Scale(Math.Cos(angle)));
    }

    /// <summary>Kahan's formula, which is accurate at every angle.</summary>
    [MethodImpl(Jit.Whole)]
    private static double AnyAngle<TPoint>(TPoint a, TPoint b)
        where TPoint : struct, IPoint<TPoint>
    {
        if (a.IsZero || b.IsZero)
        {
            // Zero, or the NaN that the other holds.
            return Math.Abs(a.Dot(b));
        }

        TPoint from = a.Normalize(), to = b.Normalize();
        return 2 * Math.Atan2(to.Subtract(from).Length, to.Add(from).Length);
    }
}
