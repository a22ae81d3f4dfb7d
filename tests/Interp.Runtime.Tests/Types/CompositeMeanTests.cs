namespace Interp.Runtime.Tests;

[Interpolatable] public partial record struct Placement(double Height, QuatD Rotation);

/// <summary>About one axis, the chordal mean is the direction of the weighted sum of the angles as unit vectors.</summary>
public class CompositeMeanTests
{
    private static readonly double[] Degrees = [0, 130, 215];

    private static readonly Placement[] Spread = [.. Degrees.Select((angle, i) => new Placement(i, Hamilton.AboutZ(angle)))];

    [Theory]
    [InlineData(1.0, 1.0, 1.0)]
    [InlineData(1.001, 1.0, 0.5)]
    [InlineData(1.0, 1.001, 0.5)]
    [InlineData(0.0, 3.0, 1.0)]
    public void RotationsTakeTheirChordalMeanAndNumbersTheirAverage(params double[] weights)
    {
        double Sum(Func<double, double> function) => Degrees.Zip(weights, (angle, weight) => weight * function(angle * Hamilton.Degree)).Sum();

        Placement mean = Placement.Interpolator.Mean(Spread, weights);

        Expect.SameRotation(Hamilton.AboutZ(Math.Atan2(Sum(Math.Sin), Sum(Math.Cos)) / Hamilton.Degree), mean.Rotation, 1e-12);
        Assert.Equal((weights[1] + (2 * weights[2])) / weights.Sum(), mean.Height, 1e-15);
    }

    [Fact]
    public void ARotationHasTheSameMeanThroughItsBaseClass()
    {
        QuatD[] rotations = [.. Spread.Select(placement => placement.Rotation)];

        Expect.SameRotation(QuatD.Interpolator.Mean(rotations), ((Interpolator<QuatD>)QuatD.Interpolator).Mean(rotations), 1e-15);
    }

    [Fact]
    public void BadWeightsAreRefused()
    {
        Expect.BadArgument("values", "empty", () => Placement.Interpolator.Mean([]));
        Expect.BadArgument("weights", "weights[1]", () => Placement.Interpolator.Mean(Spread, [2, -1, 2]));
        Expect.BadArgument("weights", "sum to zero", () => Placement.Interpolator.Mean(Spread, [0, 0, 0]));
    }
}
