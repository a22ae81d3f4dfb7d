using CsCheck;

namespace Interp.Runtime.Tests;

public class EndsTests
{
    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void LerpAndSlerpReturnTheEndsExactly(string name)
    {
        Subject subject = Subject.Of(name);
        Gen.Select(Tuple(subject), Tuple(subject)).ForAll(pair =>
        {
            (double[] a, double[] b) = pair;
            Assert.All(subject.Everywhere("Lerp", a, b, 0), result => Expect.Near(a, result, 0));
            Assert.All(subject.Everywhere("Lerp", a, b, 1), result => Expect.Near(b, result, 0));
            Assert.All(subject.Everywhere("Slerp", a, b, 0), result => Expect.Near(a, result, 0));
            Assert.All(subject.Everywhere("Slerp", a, b, 1), result => Expect.Near(Exact.Flipped(subject.Kind, a, b), result, 0));
        });
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void LerpBetweenEqualValuesDoesNotMove(string name)
    {
        Subject subject = Subject.Of(name);
        Gen.Select(Tuple(subject), Gen.OneOf(Inputs.Uniform(0, 1), Inputs.Uniform(-1e6, 1e6))).ForAll(sample =>
            Assert.All(subject.Everywhere("Lerp", sample.Item1, sample.Item1, sample.Item2), result => Expect.Near(sample.Item1, result, 0)));
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void EndsStayExactBesideTimesOutsideTheUnitInterval(string name)
    {
        Subject subject = Subject.Of(name);
        double[] t = [.. Enumerable.Range(0, Subject.Copies).Select(i => (i % 4) - 1.0)];
        Gen.Select(Tuple(subject), Tuple(subject)).ForAll(cases: 30, property: pair =>
        {
            double[][] results = subject.Blend("Lerp", Form.EachT, [.. t.Select(_ => pair.Item1)], [.. t.Select(_ => pair.Item2)], t);
            Expect.Near(pair.Item1, results[1], 0);
            Expect.Near(pair.Item2, results[2], 0);
        });
    }

    [Theory]
    [InlineData(nameof(Vec4))]
    [InlineData(nameof(Vec4D))]
    [InlineData(nameof(Quat))]
    public void AHalfwayLerpOfSmallIntegersIsExact(string name) =>
        Assert.All(Subject.Of(name).Everywhere("Lerp", [3, 2, 4, 1], [1, 3, 5, 2], 0.5), result => Assert.Equal([2, 2.5, 4.5, 1.5], result));

    [Theory]
    [MemberData(nameof(Subject.Rotations), MemberType = typeof(Subject))]
    public void ADotProductOfExactlyZeroDoesNotFlip(string name)
    {
        Subject subject = Subject.Of(name);
        double h = subject.Round(Math.Sqrt(0.5));

        // In the second pair every product is -0.
        foreach ((double[] a, double[] b) in (ValueTuple<double[], double[]>[])[([h, 0, h, 0], [-h, 0, h, 0]), ([1, 0, 0, 0], [-0.0, -1, -0.0, -0.0])])
        {
            foreach (string method in (string[])["Nlerp", "Slerp"])
            {
                Assert.All(subject.Everywhere(method, a, b, 0.5), result => Expect.Near(a.Plus(b).Normalized(), result, subject.Either(2.5e-7, 1e-15)));
            }
        }
    }

    [Fact]
    public void NearAHalfTurnTheArcIsChosenByTheTrueSign()
    {
        Subject subject = Subject.Of(nameof(Quat));
        Inputs.Source.ForAll(random =>
        {
            double[] a = subject.Round(random.Unit(4)), b = subject.Round(random.AtAngle(a.Normalized(), Math.PI / 2));
            Assert.All(subject.Everywhere("Slerp", a, b, 0.5), result => Expect.Near(Exact.Slerp(subject.Kind, a, b, 0.5), result, 2.5e-7));
        });
    }

    private static Gen<double[]> Tuple(Subject subject) =>
        Gen.Select(Inputs.Unit(subject.Dimension), Gen.Int[-44, 37]).Select((unit, decade) =>
            subject.Round(subject.Kind == InterpolationKind.Vector ? unit.Times(Math.Pow(10, decade)) : unit));
}
