using System.Numerics;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests;

[Interpolatable]
public partial record struct Counters([InterpolateAs(InterpolationKind.Vector)] int Count, [InterpolateAs(InterpolationKind.Vector)] ulong Total, [InterpolateAs(InterpolationKind.Vector)] decimal Money);

/// <summary>Inputs at which an algorithm's usual formula has no answer: sums that cancel, zero lengths, and numbers that are not finite.</summary>
public class DegenerateInputTests
{
    private static readonly Dir3D East = new(1, 0, 0), West = new(-1, 0, 0), North = new(0, 1, 0);

    [Fact]
    public void NegativeWeightsAreScaledToSumToOne()
    {
        Vec3D[] values = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        Expect.Near([-0.5, 1.25, 0.25], Vec3D.Interpolator.Mix(values, [2, -5, -1]).Components(), 1e-15);

        Snapshot[] snapshots = [new() { WeaponId = 1 }, new() { WeaponId = 2 }, new() { WeaponId = 3 }];
        Assert.Equal(2, Snapshot.Interpolator.Mix(snapshots, [2, -5, -1]).WeaponId);
    }

    // Turns about one axis have the angle of their weighted sum. The rows take each route past the four-float kernel.
    [Theory]
    [InlineData(new[] { 1.0, 1, 0.5 })]
    [InlineData(new[] { 2.0, -0.5, 1 })]
    [InlineData(new[] { 1.0, 2, 3, 4, 5 })]
    [InlineData(new[] { 3.0 })]
    public void FloatRotationsMixAtTiesNegativeWeightsAndAnyCount(double[] weights)
    {
        Quaternion[] turns = [.. weights.Select((_, i) => Hands.Turn(0.3 * i))];
        double sine = weights.Select((weight, i) => weight * Math.Sin(0.15 * i)).Sum(), cosine = weights.Select((weight, i) => weight * Math.Cos(0.15 * i)).Sum();

        Quaternion mixed = Quaternions.Interpolator.Mix(turns, weights);

        Expect.Near(((double[])[0, 0, sine, cosine]).Normalized(), [mixed.X, mixed.Y, mixed.Z, mixed.W], 1e-6);
    }

    [Fact]
    public void ANormalisedCurveThatPassesThroughZeroIsStillADirection()
    {
        Dir3D onCubic = Dir3D.Interpolator.CatmullRom(East, East, West, West, 0.5, InterpolationMethod.Nlerp);
        Dir3D inCell = Dir3D.Interpolator.Bilinear(East, West, East, West, 0.5, 0.5, InterpolationMethod.Nlerp);

        // Halfway between opposites is a quarter turn from each, in any plane.
        Assert.All([onCubic, inCell], direction => Expect.Near([0, 1], [direction.X, direction.Components().Norm()], 1e-12));
    }

    [Fact]
    public void AMonotoneTrackLeavesAZeroDirectionAlongALine()
    {
        Dir3D halfway = Dir3D.Interpolator.Track([0, 1], [default, North], TrackMode.Monotone).Sample(0.5);
        Expect.Near([0, 0.5, 0], halfway.Components(), 1e-12);
    }

    [Fact]
    public void TheMeanOfRotationsIsNaNIfOneIs() =>
        Assert.All(QuatD.Interpolator.Mean([Identity, new(double.NaN, 0, 0, 1)]).Components(), component => Assert.True(double.IsNaN(component)));

    [Fact]
    public void ASlerpWhoseAngleOverflowsStaysOnItsCircle()
    {
        Dir3D far = Dir3D.Slerp(East, new(-0.6, 0.8, 0), double.MaxValue);
        Expect.Near([1, 0], [far.Components().Norm(), far.Z], 1e-12);
    }

    [Fact]
    public void AnIntegerHasNoNaNSoSuchATGivesTheStartAndSuchAValueZero()
    {
        Assert.Equal(new(1, 1, 1), Counters.Lerp(new(1, 1, 1), new(9, 9, 9), float.NaN));
        Assert.Equal((0L, 0UL), (CompilerServices.Scalars.Round(double.NaN, -9, 9), CompilerServices.Scalars.Round(double.NaN, 0UL, 9UL)));
    }

    [Fact]
    public void ASpringKeepsAnAngleWhoseTargetIsLost()
    {
        Spring<Bearing> spring = Bearing.Interpolator.Spring(new(10, 20), smoothTime: 0.3);
        Assert.Equal(new(10, 20), spring.Update(new(double.NaN, double.NaN), 0.1));
    }

    [Fact]
    public void AnEasingThatOvershootsStopsAtAKeyWhereItWouldOverflow()
    {
        TrackOptions options = new() { Easing = EasingCurve.CubicBezier(0.3, 3, 0.7, 3) };
        Assert.Equal(double.MaxValue, Numbers.DoubleInterpolator.Track([0, 1], [0, double.MaxValue], options).Sample(0.5));
    }

    [Fact]
    public void EmptySpansAreLeftAlone()
    {
        LowPassFilter<Vec3D> filter = Vec3D.Interpolator.LowPass(0.5);
        filter.Apply([], []);
        QuatD.Interpolator.AlignHemispheres([]);

        // The filter still takes its next sample as the first.
        Assert.Equal(new(2, 4, 6), filter.Next(new(2, 4, 6)));
    }
}
