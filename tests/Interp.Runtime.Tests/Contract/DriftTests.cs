using CsCheck;

namespace Interp.Runtime.Tests;

public class DriftTests
{
    [Theory]
    [MemberData(nameof(Subject.Units), MemberType = typeof(Subject))]
    public void InputsThatAreSlightlyOffGiveResultsThatAreSlightlyOff(string name)
    {
        const double Off = 1e-4;
        Subject subject = Subject.Of(name);
        Gen.Select(Inputs.Source, Inputs.Uniform(0, 1), Inputs.Uniform(-Off, Off), Inputs.Uniform(-Off, Off)).ForAll(sample =>
        {
            (Random random, double t, double offA, double offB) = sample;
            double[] a = random.Unit(subject.Dimension), b = random.AtAngle(a, random.Angle(3.12));
            double[] expected = Exact.Slerp(subject.Kind, a, b, t);
            Assert.All(subject.Everywhere("Slerp", a.Times(1 + offA), b.Times(1 + offB), t), result => Expect.Near(expected, result, 2 * Off));
        });
    }

    [Theory]
    [InlineData(0.5f)]
    [InlineData(0.05f)]
    [InlineData(0.001f)]
    public void FeedingResultsBackDoesNotDrift(float t)
    {
        Quat rotation = new(1.0001f, 0, 0, 0);
        Dir3 direction = new(1.0001f, 0, 0);
        Quat[] many = [.. Enumerable.Repeat(rotation, 64)], targets = new Quat[64];
        for (int step = 0; step < 200_000; step++)
        {
            (double sine, double cosine) = Math.SinCos(step * 1e-4);
            Quat target = new((float)cosine, (float)(0.6 * sine), 0, (float)(0.8 * sine));
            rotation = Quat.Slerp(rotation, target, t);
            direction = Dir3.Slerp(direction, new(target.W, target.X, target.Z), t);
            Array.Fill(targets, target);
            Quat.Slerp(many, targets, t, many);
        }

        // What is left is a random walk of roundings over the filter's memory of 1/t steps.
        const double Tolerance = 3e-6;
        Assert.Equal(1, ((double[])[rotation.W, rotation.X, rotation.Y, rotation.Z]).Norm(), Tolerance);
        Assert.Equal(1, ((double[])[many[0].W, many[0].X, many[0].Y, many[0].Z]).Norm(), Tolerance);
        Assert.Equal(1, ((double[])[direction.X, direction.Y, direction.Z]).Norm(), Tolerance);
    }
}
