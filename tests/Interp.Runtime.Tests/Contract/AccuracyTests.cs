using CsCheck;
using Xunit.Abstractions;

namespace Interp.Runtime.Tests;

public class AccuracyTests(ITestOutputHelper output)
{
    private const int PairsPerBatch = 2000;

    [Theory]
    [MemberData(nameof(Subject.Rotations), MemberType = typeof(Subject))]
    public void RotationSlerpIsWithinItsBoundOnFourMillionPairs(string name)
    {
        Subject subject = Subject.Of(name);
        Measure(subject, batches: 2000, subject.Either(2.5e-7, 1e-15), random => random.Next(2) == 0 ? random.Angle(Math.PI) : Math.PI - random.Angle(Math.PI));
    }

    [Theory]
    [MemberData(nameof(Subject.Directions), MemberType = typeof(Subject))]
    public void DirectionSlerpIsWithinItsBoundUpTo120Degrees(string name)
    {
        Subject subject = Subject.Of(name);
        Measure(subject, batches: 60, subject.Either(5e-7, 2e-15), random => random.Angle(120 * Hamilton.Degree));
    }

    [Theory]
    [MemberData(nameof(Subject.Directions), MemberType = typeof(Subject))]
    public void WideArcsStayUnitAndKeepTheirPace(string name)
    {
        Subject subject = Subject.Of(name);
        Gen.Select(Inputs.Source, Inputs.Uniform(0, 1)).ForAll(cases: 1500, property: sample =>
        {
            (Random random, double t) = (sample.Item1, subject.Round(sample.Item2));
            double[] a = subject.Round(random.Unit(subject.Dimension));
            double gap = random.Next(4) switch { 0 => 0, 1 => Math.Pow(10, -17 * random.NextDouble()), 2 => 0.05 * random.NextDouble(), _ => random.Angle(Math.PI / 3) };
            double[] b = gap == 0 ? a.Times(-1) : subject.Round(random.AtAngle(a.Normalized(), Math.PI - gap));
            foreach (double[] result in subject.Everywhere("Slerp", a, b, t))
            {
                double tolerance = subject.Either(1e-6, 4e-15);
                Assert.Equal(1, result.Norm(), tolerance);
                Assert.Equal(t * a.AngleTo(b), a.AngleTo(result), tolerance);
                Assert.Equal((1 - t) * a.AngleTo(b), b.AngleTo(result), tolerance);
            }
        });
    }

    [Theory]
    [MemberData(nameof(Subject.Directions), MemberType = typeof(Subject))]
    public void OppositesTurnInOnePlaneForEveryT(string name)
    {
        Subject subject = Subject.Of(name);
        Gen.Select(Inputs.Unit(subject.Dimension).Select(subject.Round), Inputs.Uniform(-1, 2).Select(subject.Round)).ForAll(sample =>
        {
            (double[] a, double t) = sample;
            double[] midpoint = subject.Everywhere("Slerp", a, a.Times(-1), 0.5).First();
            double[] expected = a.Times(Math.Cos(t * Math.PI)).Plus(midpoint.Times(Math.Sin(t * Math.PI)));
            Assert.All(subject.Everywhere("Slerp", a, a.Times(-1), t), result => Expect.Near(expected, result, subject.Either(1e-6, 4e-15)));
        });
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void EveryMethodFollowsItsDefinitionInsideAndOutsideTheUnitInterval(string name)
    {
        Subject subject = Subject.Of(name);
        Gen.Select(Inputs.Source, Inputs.Uniform(-1.5, 2.5).Select(subject.Round)).ForAll(sample =>
        {
            (Random random, double t) = sample;
            bool isVector = subject.Kind == InterpolationKind.Vector;
            double[] a = random.Unit(subject.Dimension), b = random.AtAngle(a, random.Angle(2));
            a = subject.Round(a.Times(isVector ? 0.5 + random.NextDouble() : 1));
            b = subject.Round(b.Times(isVector ? 0.5 + random.NextDouble() : 1));
            foreach (string method in (string[])["Lerp", "Nlerp", "Slerp"])
            {
                // Normalising magnifies the rounding of a lerp that comes out short.
                double condition = method == "Nlerp" ? 1 / Math.Min(1, Exact.Lerp(a, Exact.Flipped(subject.Kind, a, b), t).Norm()) : 1;
                double[] expected = Exact.Blend(method, subject.Kind, a, b, t);
                Assert.All(subject.Everywhere(method, a, b, t), result => Expect.Near(expected, result, subject.Either(1e-6, 4e-15) * condition));
            }
        });
    }

    [Fact]
    public void TheOracleAgreesWithAClosedForm()
    {
        // A third of the way from 0° to 90° is 30°: (√3/2, 1/2).
        Expect.Near([0.8660254037844386, 0.5], Exact.Slerp(InterpolationKind.Direction, [1, 0], [0, 1], 1.0 / 3), 1.2e-16);
    }

    private void Measure(Subject subject, int batches, double bound, Func<Random, double> angle)
    {
        double worst = 0;
        Gen.Select(Inputs.Source, Gen.Bool).ForAll(cases: batches, property: sample =>
        {
            (Random random, bool oneT) = sample;
            double[][] a = new double[PairsPerBatch][], b = new double[PairsPerBatch][];
            double[] t = new double[PairsPerBatch];
            for (int i = 0; i < PairsPerBatch; i++)
            {
                double[] from = random.Unit(subject.Dimension);
                (a[i], b[i]) = (subject.Round(from), subject.Round(random.AtAngle(from, angle(random))));
                t[i] = oneT && i > 0 ? t[0] : subject.Round(random.NextDouble());
            }

            double[][] scalar = subject.Blend("Slerp", Form.Scalar, a, b, t), span = subject.Blend("Slerp", oneT ? Form.OneT : Form.EachT, a, b, t);
            for (int i = 0; i < PairsPerBatch; i++)
            {
                double[] expected = Exact.Slerp(subject.Kind, a[i], b[i], t[i]);
                Expect.Near(expected, scalar[i], bound);
                Expect.Near(expected, span[i], bound);
                worst = Math.Max(worst, Math.Max(Expect.WorstError(expected, scalar[i]), Expect.WorstError(expected, span[i])));
            }
        });
        output.WriteLine($"{subject.Name}: worst error {worst:G3} on {batches * PairsPerBatch} pairs");
    }
}
