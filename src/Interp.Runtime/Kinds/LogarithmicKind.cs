using System.ComponentModel;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Formulas;

namespace Interp.Kinds;

/// <inheritdoc cref="InterpolationKind.Logarithmic" />
/// <remarks>
/// The difference of two values is the logarithm of their ratio. Values such as −1 and 2 have no positive ratio, and move linearly:
/// their common origin is zero, and a difference from zero is the value itself.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LogarithmicKind : INumberKind
{
    /// <summary>Ratios between this and its reciprocal have lost nothing to overflow or underflow.</summary>
    private const double LargestRatio = 1e300;

    double INumberKind.Align(double reference, double value) => value;

    double INumberKind.BlendAligned(double a, double b, double t)
    {
        if (!HaveRatio(a, b) || a == b)
        {
            return ScalarLerp.Lerp(a, b, t);
        }

        // Starting from a below t = 1, and from b after that, keeps both ends exact.
        double start = t < 1 ? a : b;
        double share = t < 1 ? t : t - 1;
        double factor = IsWellScaled(b / a) ? Math.Pow(b / a, share) : double.NaN;
        double result = IsWellScaled(factor) ? start * factor : Grow(start, share * LogRatio(a, b));

        // Rounding must not carry a result between the ends past either of them.
        return t is > 0 and < 1 ? Math.Max(Math.Min(a, b), Math.Min(result, Math.Max(a, b))) : result;
    }

    double INumberKind.CommonOrigin(double origin, double value) => HaveRatio(origin, value) ? origin : 0;

    double INumberKind.Difference(double origin, double value)
    {
        if (origin == 0)
        {
            return value;
        }

        return HaveRatio(origin, value) ? LogRatio(origin, value) : double.NaN;
    }

    double INumberKind.Advance(double origin, double step) => origin == 0 ? step : Grow(origin, step);

    bool INumberKind.SharesSteps(double origin, double other) => (origin == 0) == (other == 0);

    double INumberKind.Finish(double value, double target) => value;

    /// <summary>Whether both are finite, not zero, and of one sign, so that <c>b / a</c> has a logarithm.</summary>
    private static bool HaveRatio(double a, double b) => ((a > 0 && b > 0) || (a < 0 && b < 0)) && Ieee754.IsFinite(a) && Ieee754.IsFinite(b);

    private static bool IsWellScaled(double ratio) => ratio is > 1 / LargestRatio and < LargestRatio;

    private static double LogRatio(double a, double b) => IsWellScaled(b / a) ? Math.Log(b / a) : Math.Log(Math.Abs(b)) - Math.Log(Math.Abs(a));

    /// <summary><c>start·eˢᵗᵉᵖ</c>, in thirds where the whole factor would overflow though the product need not.</summary>
    private static double Grow(double start, double step)
    {
        double factor = Math.Exp(step);
        if (IsWellScaled(factor))
        {
            return start * factor;
        }

        double third = Math.Exp(step / 3);
        return start * third * third * third;
    }
}
