using CsCheck;

namespace Interp.Runtime.Tests.Motion;

public class EasingTests
{
    /// <summary>The control points are those of CSS Easing Functions Level 1, and the values are from SciPy's <c>brentq</c>.</summary>
    [Fact]
    public void TheNamedCurvesAreThoseOfCss()
    {
        static double[] Quarters(EasingCurve curve) => [curve.Evaluate(0), curve.Evaluate(0.25), curve.Evaluate(0.5), curve.Evaluate(0.75), curve.Evaluate(1)];
        Assert.Equal([0, 0.25, 0.5, 0.75, 1], Quarters(EasingCurve.Linear));
        Expect.Near([0, 0.4085105914, 0.8024033876, 0.9604589783, 1], Quarters(EasingCurve.Ease), 1e-10);
        Expect.Near([0, 0.0934646507, 0.3153568126, 0.6218618692, 1], Quarters(EasingCurve.EaseIn), 1e-10);
        Expect.Near([0, 0.3781381308, 0.6846431874, 0.9065353493, 1], Quarters(EasingCurve.EaseOut), 1e-10);
        Expect.Near([0, 0.129161931, 0.5, 0.870838069, 1], Quarters(EasingCurve.EaseInOut), 1e-10);
    }

    /// <summary>An x of 0 or 1 makes the curve vertical somewhere, which is where a solver is weakest.</summary>
    [Fact]
    public void EveryPointOfACurveIsFound()
    {
        Gen<double> x = Gen.OneOf(Gen.Const(0.0), Gen.Const(1.0), Inputs.Uniform(0, 1)), y = Inputs.Uniform(-2, 3);
        Gen.Select(x, y, x, y).ForAll(points =>
        {
            (double x1, double y1, double x2, double y2) = points;
            EasingCurve curve = EasingCurve.CubicBezier(x1, y1, x2, y2);
            foreach (double s in Enumerable.Range(0, 51).Select(i => i / 50.0).Concat([1e-9, 1e-4, 0.499, 0.501, 0.999]))
            {
                Assert.Equal(DeCasteljau([0, y1, y2, 1], s), curve.Evaluate(DeCasteljau([0, x1, x2, 1], s)), 1e-8);
            }
        });
    }

    [Theory]
    [InlineData(0.25, 0.1, 0.5, 0.75, -0.4, 1.5)]
    [InlineData(0, 0.3, 0.5, 0.25, -0.5, 2.5)]
    [InlineData(0.5, 0.75, 1, 0.3, -1.5, 1.5)]
    [InlineData(0, 0.5, 0, 0.5, 0, 1.5)]
    [InlineData(1, 0.5, 1, 0.5, -0.5, 1)]
    public void BeyondTheEndsItFollowsTheirTangents(double x1, double y1, double x2, double y2, double atMinusOne, double atTwo)
    {
        EasingCurve curve = EasingCurve.CubicBezier(x1, y1, x2, y2);
        Expect.Near([atMinusOne, atTwo], [curve.Evaluate(-1), curve.Evaluate(2)], 1e-15);
        Assert.Equal(double.NaN, curve.Evaluate(double.NaN));
    }

    [Fact]
    public void BadControlPointsAreNamed()
    {
        Expect.BadArgument("x1", "-0.1", () => EasingCurve.CubicBezier(-0.1, 0, 1, 1));
        Expect.BadArgument("y1", "NaN", () => EasingCurve.CubicBezier(0, double.NaN, 1, 1));
        Expect.BadArgument("x2", "1.1", () => EasingCurve.CubicBezier(0, 0, 1.1, 1));
        Expect.BadArgument("y2", "finite", () => EasingCurve.CubicBezier(0, 0, 1, double.PositiveInfinity));
    }

    private static double DeCasteljau(double[] points, double s) =>
        points.Length == 1 ? points[0] : DeCasteljau([.. points.Zip(points[1..], (a, b) => a + (s * (b - a)))], s);
}
