using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// One step of smoothing for one member: the two-point blend, except that it always arrives. A step that rounding would
/// swallow is made just long enough to change the stored number.
/// </summary>
internal static class Approach<TKind>
    where TKind : struct, IKind
{
    /// <summary>Moves the share <paramref name="gain"/> of the way to the target. The gain is above 0 and below 1.</summary>
    [MethodImpl(Jit.Inline)]
    public static TPoint Step<TPoint>(TPoint current, TPoint target, double gain, Precision precision)
        where TPoint : struct, IPoint<TPoint>
    {
        TKind kind = default;
        if (kind.IsUnit)
        {
            return kind.Blend(InterpolationMethod.Slerp, current, target, SlerpGain(current, target, gain, precision), precision);
        }

        if (kind.IsLinear && TryLerp(current, target, gain, precision, out TPoint result))
        {
            return result;
        }

        return NumberByNumber(current, target, gain, precision);
    }

    /// <summary>The fast path of a linear kind. False unless every number is finite, and moves by enough to survive rounding.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryLerp<TPoint>(TPoint current, TPoint target, double gain, Precision precision, out TPoint result)
        where TPoint : struct, IPoint<TPoint> => current.TryLerpWithoutStall(target, gain, precision.RelativeStep(), precision.AbsoluteStep(), out result);

    [MethodImpl(Jit.Inline)]
    private static double SlerpGain<TPoint>(TPoint current, TPoint target, double gain, Precision precision)
        where TPoint : struct, IPoint<TPoint>
    {
        // However the two are aligned, the chord is at least as long as the change in one component's size, which is quicker to find.
        int component = default(TKind).IgnoresSign ? 3 : 0;
        if (Gain.SurvivesRounding(gain, Math.Abs(Math.Abs(current[component]) - Math.Abs(target[component])), precision.RelativeStep()))
        {
            return gain;
        }

        TPoint chord = default(TKind).Align(current, target).Subtract(current);
        return Gain.RaiseToSurviveRounding(gain, Math.Sqrt(chord.Dot(chord)), precision.RelativeStep());
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint NumberByNumber<TPoint>(TPoint current, TPoint target, double gain, Precision precision)
        where TPoint : struct, IPoint<TPoint> => current.Zip(target, new NumberStep(gain, precision.RelativeStep(), precision.AbsoluteStep()));

    private readonly struct NumberStep(double gain, double relativeStep, double absoluteStep) : INumberFunction
    {
        public double Apply(double x, double y)
        {
            TKind kind = default;
            Number current = new(x), target = new(y), goal = kind.Align(current, target);

            // An infinite number has an infinite least step, and so arrives at once.
            double delta = goal.Value - x, least = (relativeStep * Math.Abs(x)) + absoluteStep;
            if (x == y || Math.Abs(delta) <= least)
            {
                return y;
            }

            double moved = kind.BlendAligned(InterpolationMethod.Lerp, current, goal, gain).Value;
            if (Math.Abs(moved - x) < least)
            {
                moved = delta > 0 ? x + least : x - least;
            }

            return kind.Finish(new Number(moved), target).Value;
        }
    }
}
