using Interp.Algorithms;

namespace Interp;

/// <summary>A curve that reshapes t, as a CSS easing function does. It is immutable, so it is safe to share between threads.</summary>
public sealed class EasingCurve
{
    private readonly UnitBezier curve;

    private EasingCurve(UnitBezier curve) => this.curve = curve;

    /// <summary>Leaves t as it is.</summary>
    public static EasingCurve Linear { get; } = CubicBezier(0, 0, 1, 1);

    /// <summary>CSS's <c>ease</c>: speeds up quickly and slows down gently.</summary>
    public static EasingCurve Ease { get; } = CubicBezier(0.25, 0.1, 0.25, 1);

    /// <summary>CSS's <c>ease-in</c>: starts from rest.</summary>
    public static EasingCurve EaseIn { get; } = CubicBezier(0.42, 0, 1, 1);

    /// <summary>CSS's <c>ease-out</c>: comes to rest.</summary>
    public static EasingCurve EaseOut { get; } = CubicBezier(0, 0, 0.58, 1);

    /// <summary>CSS's <c>ease-in-out</c>: starts from rest and comes to rest.</summary>
    public static EasingCurve EaseInOut { get; } = CubicBezier(0.42, 0, 0.58, 1);

    /// <summary>CSS's <c>cubic-bezier()</c>: from (0, 0) to (1, 1) with two control points. A y outside [0, 1] can make it overshoot.</summary>
    /// <exception cref="ArgumentException">An x is not in [0, 1], or a y is not finite.</exception>
    public static EasingCurve CubicBezier(double x1, double y1, double x2, double y2)
    {
        Require.That(x1 is >= 0 and <= 1, nameof(x1), "must be between 0 and 1", x1);
        Require.Finite(y1, nameof(y1));
        Require.That(x2 is >= 0 and <= 1, nameof(x2), "must be between 0 and 1", x2);
        Require.Finite(y2, nameof(y2));
        return new(new(x1, y1, x2, y2));
    }

    /// <summary>The eased t, which is exact at 0 and 1. Beyond those it continues in a straight line, as CSS defines.</summary>
    public double Evaluate(double t) => curve.Evaluate(t);
}
