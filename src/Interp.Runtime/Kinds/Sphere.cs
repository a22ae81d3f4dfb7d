using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Series = Interp.Kernels.Formulas.SlerpWeights<double, Interp.Kernels.Simd.OneLane<double>>;

namespace Interp.Kinds;

/// <summary>The geometry of unit vectors in any dimension, in double, by the polynomials of the fast slerp.</summary>
internal static class Sphere
{
    /// <summary>1 − cos θ at about 154°. Nearer to opposite, the plane of the arc is left to the slerp kernel.</summary>
    private const double NearlyOpposite = 1.9;

    /// <summary>Within this of 1, three terms of the series give a square root to double precision.</summary>
    public const double NearlyUnit = 5e-6;

    /// <summary>1 − cos θ at 1e-4 radians, where a cosine still gives the angle to more digits than a float has.</summary>
    private const double SmallestVersine = 5e-9;

    /// <summary>The logarithmic map: the tangent at unit <paramref name="origin"/> that points to unit <paramref name="value"/>, as long as the arc.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint Logarithm<TPoint>(TPoint origin, TPoint value)
        where TPoint : struct, IPoint<TPoint>
    {
        double versine = Versine(origin, value);
        return versine > 1 ? ObtuseLogarithm(origin, value, versine) : AcuteLogarithm(origin, value.Subtract(origin), versine);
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

    /// <summary>1 − cos θ between unit vectors. It is taken from the chord, which keeps its digits when the angle is tiny.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Versine<TPoint>(TPoint a, TPoint b)
        where TPoint : struct, IPoint<TPoint>
    {
        TPoint chord = b.Subtract(a);
        return 0.5 * chord.Dot(chord);
    }

    /// <summary>Slerp between unit vectors, without a flip, at any t.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static TPoint Slerp<TPoint>(TPoint a, TPoint b, double t)
        where TPoint : struct, IPoint<TPoint> => Exponential(a, Logarithm(a, b).Scale(t));

    /// <summary>Splits a vector into its direction and its length. One that is unit but for rounding needs no root and no division.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint Direction<TPoint>(TPoint value, out double length)
        where TPoint : struct, IPoint<TPoint>
    {
        double excess = value.Dot(value) - 1;
        if (Math.Abs(excess) < NearlyUnit)
        {
            length = 1 + (excess * (0.5 - (0.125 * excess)));
            return value.Scale(InverseRootNearOne(excess));
        }

        length = AnyLength(value);
        return AnyDirection(value);
    }

    /// <summary>The angle between vectors of any length, accurate when it is tiny. A zero vector is at no angle to anything.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static double Angle<TPoint>(TPoint a, TPoint b)
        where TPoint : struct, IPoint<TPoint>
    {
        TPoint chord = b.Subtract(a);
        double aa = a.Dot(a), along = a.Dot(chord), cc = chord.Dot(chord);
        double dot = aa + along, bb = dot + along + cc;
        bool isAcuteAndAlike = dot >= 0 && bb > 0.5 * aa && bb < 2 * aa;
        if (!isAcuteAndAlike || !Points.IsWellScaled(aa * bb) || !Points.IsWellScaled(aa * cc))
        {
            return chord.IsZero ? 0 : AnyAngle(a, b);
        }

        // Lagrange's identity gives |a × b|² from the short chord, and tan θ/2 is sin θ / (1 + cos θ).
        return 2 * Math.Atan(Math.Sqrt(Math.Abs((aa * cc) - (along * along))) / (Math.Sqrt(aa * bb) + dot));
    }

    /// <summary>
    /// The angle, at most 90°, between the lines through two unit vectors of floats. A double holds their dot product with
    /// digits to spare, so the cosine is enough unless the angle is tiny.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryAngleOfFloats<TPoint>(TPoint a, TPoint b, double dot, out double angle)
        where TPoint : struct, IPoint<TPoint>
    {
        double excess = Fused.MultiplyAdd(a.Dot(a), b.Dot(b), -1);
        double versine = Fused.MultiplyAdd(-Math.Abs(dot), InverseRootNearOne(excess), 1);
        angle = Math.Sqrt(Series.SquaredAngle(versine));
        return Math.Abs(excess) < NearlyUnit && versine > SmallestVersine;
    }

    /// <summary><c>1/√(1 + excess)</c>.</summary>
    [MethodImpl(Jit.Inline)]
    public static double InverseRootNearOne(double excess) => Fused.MultiplyAdd(excess, Fused.MultiplyAdd(excess, 0.375, -0.5), 1);

    [MethodImpl(Jit.OptimizedNoInline)]
    private static double AnyLength<TPoint>(TPoint value)
        where TPoint : struct, IPoint<TPoint> => value.Length;

    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint AnyDirection<TPoint>(TPoint value)
        where TPoint : struct, IPoint<TPoint> => value.Normalize();

    [MethodImpl(Jit.Inline)]
    private static TPoint AcuteLogarithm<TPoint>(TPoint origin, TPoint chord, double versine)
        where TPoint : struct, IPoint<TPoint> =>
        origin.ScaleAdd(versine, chord).Scale(1 / (1 + Series.SincMinusOne(Series.SquaredAngle(versine))));

    [MethodImpl(Jit.OptimizedNoInline)]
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

    [MethodImpl(Jit.NoInline)]
    private static TPoint LongExponential<TPoint>(TPoint origin, TPoint tangent)
        where TPoint : struct, IPoint<TPoint>
    {
        double angle = tangent.Length;
        return tangent.ScaleAdd(Math.Sin(angle) / angle, origin.Scale(Math.Cos(angle)));
    }

    /// <summary>Kahan's formula, which is accurate at every angle.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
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
