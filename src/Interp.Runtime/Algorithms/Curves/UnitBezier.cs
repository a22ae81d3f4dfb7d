namespace Interp.Algorithms;

/// <summary>A cubic Bézier curve from (0, 0) to (1, 1), as a function from x to y. Both control points have x in [0, 1], so x never turns back.</summary>
internal readonly struct UnitBezier(double x1, double y1, double x2, double y2)
{
    /// <summary>More than bisection alone needs to reach <see cref="Tolerance"/>.</summary>
    private const int MaxIterations = 64;

    /// <summary>The tolerance on the curve's parameter. One on x would not do, because y can change quickly where x hardly does.</summary>
    private const double Tolerance = 1e-13;

    public double Evaluate(double x)
    {
        if (x is 0 or 1)
        {
            return x;
        }

        if (x < 0)
        {
            return Continue(x, x1, y1, x2, y2);
        }

        if (x > 1)
        {
            return 1 + Continue(x - 1, 1 - x2, 1 - y2, 1 - x1, 1 - y1);
        }

        bool isDiagonal = x1 == y1 && x2 == y2;
        if (isDiagonal || double.IsNaN(x))
        {
            return x;
        }

        return Coordinate(y1, y2, ParameterAt(x));
    }

    /// <summary>Beyond an end, CSS follows the line to the nearest control point that is not straight above or below it, or else stays level.</summary>
    private static double Continue(double beyond, double nearX, double nearY, double farX, double farY)
    {
        (double run, double rise) = nearX > 0 ? (nearX, nearY) : (farX, farY);
        return run > 0 && rise != 0 ? beyond * (rise / run) : 0;
    }

    private static double Coordinate(double first, double second, double s) => (3 * s * (1 - s) * (((1 - s) * first) + (s * second))) + (s * s * s);

    /// <summary>Solves for the parameter at x by Newton's method, and bisects wherever a Newton step would leave the bracket.</summary>
    private double ParameterAt(double x)
    {
        double low = 0, high = 1, s = x;
        for (int i = 0; i < MaxIterations; i++)
        {
            double excess = Coordinate(x1, x2, s) - x;
            if (excess == 0)
            {
                return s;
            }

            (low, high) = excess > 0 ? (low, s) : (s, high);
            double slope = 3 * (((1 - s) * (1 - s) * x1) + (2 * s * (1 - s) * (x2 - x1)) + (s * s * (1 - x2)));
            double newton = s - (excess / slope);
            double next = newton >= low && newton <= high ? newton : (low + high) / 2;
            if (Math.Abs(next - s) < Tolerance)
            {
                return next;
            }

            s = next;
        }

        return s;
    }
}
