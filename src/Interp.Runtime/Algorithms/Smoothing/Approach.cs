using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// One step of smoothing for one member: the two-point blend, except that it always arrives. A step that rounding would
/// swallow is made just long enough to change the stored number.
/// </summary>
internal static class Approach<TKind>
    where TKind : struct, IKind
{
    /// <summary>A slerp rounds each component more than once, so its least step is that many times longer.</summary>
    private const double SlerpRoundings = 4;

    /// <summary>The gain is above 0 and at most 1.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint Step<TPoint>(TPoint current, TPoint target, double gain, Precision precision)
        where TPoint : struct, IPoint<TPoint>
    {
        TKind kind = default;
        if (kind.IsUnit)
        {
            return kind.Blend(InterpolationMethod.Slerp, current, target, NoticeableTurn(current, target, gain, precision), precision);
        }

        if (kind.IsLinear && gain < 1 && current.TryLerpNoticeably(target, gain, precision.RelativeStep(), precision.AbsoluteStep(), out TPoint result))
        {
            return result;
        }

        return NumberByNumber(current, target, gain, precision);
    }

    [MethodImpl(Jit.Inline)]
    private static double NoticeableTurn<TPoint>(TPoint current, TPoint target, double gain, Precision precision)
        where TPoint : struct, IPoint<TPoint>
    {
        TPoint chord = default(TKind).Align(current, target).Subtract(current);
        double square = chord.Dot(chord), least = SlerpRoundings * precision.RelativeStep();
        return gain * gain * square < least * least ? Math.Min(least / Math.Sqrt(square), 1) : gain;
    }

    [MethodImpl(Jit.Whole)]
    private static TPoint NumberByNumber<TPoint>(TPoint current, TPoint target, double gain, Precision precision)
        where TPoint : struct, IPoint<TPoint> => current.Zip(target, new NumberStep(gain, precision.RelativeStep(), precision.AbsoluteStep()));

    private readonly struct NumberStep(double gain, double relativeStep, double absoluteStep) : INumberFunction
    {
        public double Apply(double x, double y)
        {
            TKind kind = default;
            Number current = new(x), target = new(y), goal = kind.Align(current, target);

            // An infinite number has an infinite least step, and so arrives at once.
            double way = goal.Value - x, least = (relativeStep * Math.Abs(x)) + absoluteStep;
            if (x == y || Math.Abs(way) <= least || (gain == 1 && !double.IsNaN(x)))
            {
                return y;
            }

            double moved = kind.BlendAligned(InterpolationMethod.Lerp, current, goal, gain).Value;
            if (Math.Abs(moved - x) < least)
            {
                moved = way > 0 ? x + least : x - least;
            }

            return kind.Finish(new Number(moved), target).Value;
        }
    }
}
