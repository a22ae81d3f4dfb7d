using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Series = Interp.Kernels.Formulas.SlerpWeights<double, Interp.Kernels.Simd.OneLane<double>>;

namespace Interp.Kinds;

/// <summary>Moves velocities between points of the unit sphere. In each method, a step is the <see cref="Sphere.Logarithm"/> of a value at an origin.</summary>
internal static class Tangents
{
    /// <summary>The square of an arc over which the sphere is flat to double precision.</summary>
    private const double FlatSquare = 1e-32;

    /// <summary>1 + cos θ where rounding hides which way an arc to the opposite point goes.</summary>
    private const double Opposite = 1e-12;

    private const double RightAngle = Math.PI / 2;

    /// <summary>Parallel transport along the shorter arc: the tangent keeps its length, and its angle to the arc.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint Transport<TPoint>(TPoint from, TPoint to, TPoint tangent)
        where TPoint : struct, IPoint<TPoint>
    {
        TPoint sum = from.Add(to);
        double onePlusCosine = 0.5 * sum.Dot(sum);
        return onePlusCosine > Opposite ? sum.ScaleAdd(-tangent.Dot(to) / onePlusCosine, tangent) : tangent;
    }

    /// <summary>How fast the step changes when the value moves at a velocity: the derivative of the logarithmic map.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint LogarithmDerivative<TPoint>(TPoint origin, TPoint value, TPoint step, TPoint velocity)
        where TPoint : struct, IPoint<TPoint>
    {
        double square = step.Dot(step);
        if (square < FlatSquare)
        {
            return velocity;
        }

        TPoint onward = TransportStep(origin, value, step);
        double along = velocity.Dot(onward) / square;
        return onward.ScaleAdd(-along, velocity).ScaleAdd(1 / SidewaysScale(square), step.Scale(along));
    }

    /// <summary>The reverse of <see cref="LogarithmDerivative"/>: the derivative of the exponential map.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint ExponentialDerivative<TPoint>(TPoint origin, TPoint value, TPoint step, TPoint rate)
        where TPoint : struct, IPoint<TPoint>
    {
        double square = step.Dot(step);
        if (square < FlatSquare)
        {
            return rate;
        }

        double along = rate.Dot(step) / square;
        return step.ScaleAdd(-along, rate).ScaleAdd(SidewaysScale(square), TransportStep(origin, value, step).Scale(along));
    }

    /// <summary>The step after parallel transport along its own arc, from the origin to the value.</summary>
    [MethodImpl(Jit.Inline)]
    private static TPoint TransportStep<TPoint>(TPoint origin, TPoint value, TPoint step)
        where TPoint : struct, IPoint<TPoint> => origin.ScaleAdd(-step.Dot(value.Subtract(origin)), step.Scale(origin.Dot(value)));

    /// <summary>
    /// sin θ / θ: how far the value moves sideways when the step does. That would vanish at the opposite point, and make the
    /// step's velocity infinite, so it stops falling at 90°, which is the furthest that two rotations can be apart.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static double SidewaysScale(double square) => square < RightAngle * RightAngle ? 1 + Series.SincMinusOne(square) : 1 / RightAngle;
}
