using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Kinds;

/// <summary>
/// The fast path of <see cref="Sphere"/> and <see cref="Tangents"/>, for arcs up to 45°, which are rotations up to 90°. There, short
/// Taylor series give the maps and their derivatives to double precision, with one division in all. Their latency matters, because
/// each step of a spring or a filter depends on the last. The <i>versine</i> of an arc θ is 1 − cos θ.
/// </summary>
internal static class ShortArcs
{
    /// <summary>1 − cos θ, and θ², for the longest arc.</summary>
    public const double LargestVersine = 0.3, LargestSquare = 0.64;

    /// <summary>
    /// Finds a value's unit vector on the side of a unit reference, and the versine of the arc between them.
    /// False unless the value is unit but for rounding, and the arc is short.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryMeasure<TPoint>(TPoint reference, TPoint value, bool ignoresSign, out TPoint unit, out double versine)
        where TPoint : struct, IPoint<TPoint>
    {
        double excess = value.Dot(value) - 1, dot = reference.Dot(value), scale = Sphere.InverseRootNearOne(excess);
        unit = (ignoresSign ? value.FlipSign(dot) : value).Scale(scale);
        versine = Fused.MultiplyAdd(ignoresSign ? -Math.Abs(dot) : -dot, scale, 1);
        return Math.Abs(excess) < Sphere.NearlyUnit && versine <= LargestVersine;
    }

    /// <summary>
    /// θ / sin θ, and its derivative with respect to the versine. A value's logarithm at an origin is this times the part of the
    /// value that is perpendicular to the origin.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static double ArcOverSine(double versine, out double derivative)
    {
        // The series is the sum of n!·versineⁿ / (2n + 1)!!. These are its terms from n = 1 on, four at a time so that they do not wait for each other.
        double square = versine * versine, fourth = square * square;
        double first = Cubic(versine, 1.0 / 3, 2.0 / 15, 2.0 / 35, 8.0 / 315);
        double second = Cubic(versine, 8.0 / 693, 16.0 / 3003, 16.0 / 6435, 128.0 / 109395);
        double third = Cubic(versine, 128.0 / 230945, 256.0 / 969969, 256.0 / 2028117, 1024.0 / 16900975);
        double last = Cubic(versine, 1024.0 / 35102025, 2048.0 / 145422675, 2048.0 / 300540195, 32768.0 / 9917826435);
        double rest = Fused.MultiplyAdd(fourth * fourth, Fused.MultiplyAdd(fourth, last, third), Fused.MultiplyAdd(fourth, second, first));
        derivative = Fused.MultiplyAdd(rest, versine - 1, 1) * (1 / (2 - versine));
        return Fused.MultiplyAdd(rest, versine, 1);
    }

    [MethodImpl(Jit.Inline)]
    public static double Cubic(double x, double c0, double c1, double c2, double c3) =>
        Fused.MultiplyAdd(Fused.MultiplyAdd(Fused.MultiplyAdd(c3, x, c2), x, c1), x, c0);
}

/// <summary>The exponential map of a step from a unit origin, if the step is no longer than <see cref="ShortArcs"/> allows.</summary>
internal readonly struct ShortExponential
{
    /// <summary>(sin θ / θ − 1) / θ² and (cos θ − 1) / θ², which keep their digits when θ is tiny.</summary>
    private readonly double sincRest, cosineRest;

    private readonly double sinc, cosine;

    /// <param name="square">θ², the step's dot product with itself.</param>
    [MethodImpl(Jit.Inline)]
    public ShortExponential(double square)
    {
        double fourth = square * square * (square * square);
        sincRest = Fused.MultiplyAdd(
            fourth,
            ShortArcs.Cubic(square, -1.0 / 39916800, 1.0 / 6227020800, -1.0 / 1307674368000, 1.0 / 355687428096000),
            ShortArcs.Cubic(square, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880));
        cosineRest = Fused.MultiplyAdd(
            fourth,
            ShortArcs.Cubic(square, -1.0 / 3628800, 1.0 / 479001600, -1.0 / 87178291200, 1.0 / 20922789888000),
            ShortArcs.Cubic(square, -1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320));
        sinc = Fused.MultiplyAdd(square, sincRest, 1);
        cosine = Fused.MultiplyAdd(square, cosineRest, 1);
    }

    /// <inheritdoc cref="Sphere.Exponential" />
    [MethodImpl(Jit.Inline)]
    public TPoint Value<TPoint>(TPoint origin, TPoint step)
        where TPoint : struct, IPoint<TPoint> => step.ScaleAdd(sinc, origin.Scale(cosine));

    /// <summary>The value's velocity when the step changes at a rate.</summary>
    [MethodImpl(Jit.Inline)]
    public TPoint Velocity<TPoint>(TPoint origin, TPoint step, TPoint rate)
        where TPoint : struct, IPoint<TPoint> => step.ScaleAdd(cosineRest - sincRest, origin.Scale(-sinc)).ScaleAdd(step.Dot(rate), rate.Scale(sinc));

    /// <summary>A tangent at the origin, transported to the value.</summary>
    [MethodImpl(Jit.Inline)]
    public TPoint Transport<TPoint>(TPoint origin, TPoint step, TPoint tangent)
        where TPoint : struct, IPoint<TPoint> => step.ScaleAdd(cosineRest, origin.Scale(-sinc)).ScaleAdd(step.Dot(tangent), tangent);
}
