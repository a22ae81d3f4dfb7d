using CsCheck;

namespace Interp.Runtime.Tests;

public class ExtremeInputTests
{
    private static readonly string[] Methods = ["Lerp", "Nlerp", "Slerp"];

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void FiniteInputGivesFiniteOutput(string name)
    {
        Subject subject = Subject.Of(name);
        double[] lengths = subject.IsSingle ? [0, 3e-45, 1e-39, 1e-22, 0.3, 1, 1e19, 1e30, 3e38] : [0, 1e-323, 1e-310, 1e-160, 0.3, 1, 1e30, 1e160, 1.7e308];
        Gen.Select(Inputs.Source, Gen.OneOf(lengths), Gen.OneOf(lengths), Gen.OneOf(0, 0.25, 0.5, 0.9, 1)).ForAll(cases: 600, property: sample =>
        {
            (Random random, double lengthA, double lengthB, double t) = sample;
            double[] from = random.Unit(subject.Dimension), to = random.Next(3) switch { 0 => from, 1 => from.Times(-1), _ => random.Unit(from.Length) };
            foreach (string method in Methods)
            {
                Assert.All(subject.Everywhere(method, from.Times(lengthA), to.Times(lengthB), t), result => Assert.True(result.All(double.IsFinite), method));
            }
        });
    }

    [Theory]
    [MemberData(nameof(Subject.Vectors), MemberType = typeof(Subject))]
    public void ScaleMakesNoDifferenceToAVector(string name)
    {
        Subject subject = Subject.Of(name);
        int[] exponents = subject.IsSingle ? [-110, -70, -45, 45, 70, 126] : [-1000, -530, 530, 1022];
        Gen.Select(Inputs.Source, Gen.OneOf(exponents), Inputs.Uniform(0, 1).Select(subject.Round)).ForAll(sample =>
        {
            (Random random, double scale, double t) = (sample.Item1, Math.ScaleB(1, sample.Item2), sample.Item3);
            double[] from = random.Unit(subject.Dimension), a = subject.Round(from), b = subject.Round(random.AtAngle(from, 1.5).Times(2));
            foreach (string method in Methods)
            {
                double[] expected = Exact.Blend(method, subject.Kind, a, b, t);
                Assert.All(
                    subject.Everywhere(method, a.Times(scale), b.Times(scale), t),
                    result => Expect.Near(expected, method == "Nlerp" ? result : result.Times(1 / scale), subject.Either(1e-6, 4e-15)));
            }

            Expect.Near(from, subject.Normalize(a.Times(scale)), subject.Either(2.5e-7, 1e-15));
        });
    }

    [Theory]
    [InlineData(-3e38, 3e38, 0.5, 0)]
    [InlineData(3e38, 2e38, 6, -3e38)]
    [InlineData(3e38, 2.9e38, -1, 3.1e38)]
    public void LerpSurvivesIntermediateOverflow(double a, double b, double t, double expected)
    {
        const double ToDoubleRange = 5e269;
        Assert.All(Subject.Of(nameof(Vec2)).Everywhere("Lerp", [a, 0], [b, 0], t), result => Expect.Near([expected, 0], result, 2e32));
        Assert.All(
            Subject.Of(nameof(Vec2D)).Everywhere("Lerp", [a * ToDoubleRange, 0], [b * ToDoubleRange, 0], t),
            result => Expect.Near([expected * ToDoubleRange, 0], result, 4e293));
    }

    [Theory]
    [MemberData(nameof(Subject.Vectors), MemberType = typeof(Subject))]
    public void VectorSlerpWithAZeroEndIsLerp(string name)
    {
        Subject subject = Subject.Of(name);
        double[] zero = new double[subject.Dimension], end = [.. Enumerable.Range(1, subject.Dimension).Select(i => 4.0 * i)];
        Assert.All(subject.Everywhere("Slerp", zero, end, 0.25), result => Assert.Equal(end.Times(0.25), result));
        Assert.All(subject.Everywhere("Slerp", end, zero, 0.25), result => Assert.Equal(end.Times(0.75), result));
    }

    [Theory]
    [MemberData(nameof(Subject.Vectors), MemberType = typeof(Subject))]
    [MemberData(nameof(Subject.Directions), MemberType = typeof(Subject))]
    public void WhereNlerpWouldDivideByZeroItGivesSlerpsDirection(string name)
    {
        Subject subject = Subject.Of(name);
        Inputs.Unit(subject.Dimension).Select(subject.Round).ForAll(cases: 50, property: a =>
        {
            double[] expected = subject.Everywhere("Slerp", a, a.Times(-1), 0.5).First().Normalized();
            Assert.Equal(0, expected.Dot(a), 1e-6);
            Assert.All(subject.Everywhere("Nlerp", a, a.Times(-1), 0.5), result => Expect.Near(expected, result, subject.Either(2.5e-7, 1e-15)));
        });
    }

    [Fact]
    public void NormalizeOfZeroIsZeroOrIdentity()
    {
        Assert.Equal(default, Vec3.Normalize(default));
        Assert.Equal(default, Dir5D.Normalize(default));
        Assert.Equal(new Quat(W: 1, 0, 0, 0), Quat.Normalize(default));
        Assert.Equal(new QuatD(0, 0, 0, W: 1), QuatD.Normalize(default));
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void DotIsFiniteWhenItsProductsOverflowButCancel(string name)
    {
        Subject subject = Subject.Of(name);
        double huge = subject.Either(1e30, 1e300);
        double[] rest = new double[subject.Dimension - 2];
        Assert.Equal(0, subject.Dot([huge, huge, .. rest], [huge, -huge, .. rest]));
        Assert.Equal(11, subject.Dot([1, 2, .. rest], [3, 4, .. rest]));
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void NaNSpoilsOnlyItsOwnElement(string name)
    {
        Subject subject = Subject.Of(name);
        Gen.Select(Inputs.Source, Gen.Int[0, Subject.Copies - 1], Gen.Int[0, 2], Gen.OneOf(Methods)).ForAll(cases: 60, property: sample =>
        {
            (Random random, int spoilt, int argument, string method) = sample;
            double[][] a = [.. Enumerable.Range(0, Subject.Copies).Select(_ => random.Unit(subject.Dimension))];
            double[][] b = [.. a.Select(from => subject.Round(random.AtAngle(from, 1)))];
            a = Array.ConvertAll(a, subject.Round);
            double[] t = [.. a.Select(_ => 0.25)];
            (argument == 0 ? ref a[spoilt][1] : ref argument == 1 ? ref b[spoilt][0] : ref t[spoilt]) = double.NaN;
            foreach (Form form in argument == 2 ? [Form.Scalar, Form.EachT] : (Form[])[Form.Scalar, Form.EachT, Form.OneT])
            {
                double[][] results = subject.Blend(method, form, a, b, t);
                Assert.Contains(results[spoilt], double.IsNaN);
                foreach (int i in Enumerable.Range(0, a.Length).Where(i => i != spoilt))
                {
                    Expect.Near(Exact.Blend(method, subject.Kind, a[i], b[i], t[i]), results[i], subject.Either(1e-6, 4e-15));
                }
            }
        });
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void ANaNTimeGivesNaNEvenBetweenEqualValues(string name)
    {
        Subject subject = Subject.Of(name);
        double[] a = new Random(1).Unit(subject.Dimension);
        Assert.All(Methods.SelectMany(method => subject.Everywhere(method, a, a, double.NaN)), result => Assert.True(result.All(double.IsNaN)));
    }
}
