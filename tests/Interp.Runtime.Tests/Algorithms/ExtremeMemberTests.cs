using System.Numerics;

namespace Interp.Runtime.Tests;

[Interpolatable]
public partial record struct Sighting([InterpolateAs(InterpolationKind.Vector)] long Ticks, Quaternion Rotation, float Range);

/// <summary>Members that a row of finite doubles does not describe.</summary>
public class ExtremeMemberTests
{
    /// <summary>A date in ticks. Doubles are 128 apart here.</summary>
    private const long Now = 638_000_000_000_000_001;

    private const float NoLimit = float.PositiveInfinity;

    private static readonly Interpolator<Sighting> Sightings = Sighting.Interpolator;

    [Theory]
    [InlineData(TrackMode.Step)]
    [InlineData(TrackMode.Linear)]
    [InlineData(TrackMode.Cubic)]
    public void ATrackKeepsEveryDigitOfAKeyWhoseSignItAligns(TrackMode mode)
    {
        Sighting[] keys = [new(Now, Quaternion.Identity, 0), new(Now + 10, -Quaternion.Identity, 0)];
        Assert.Equal(Now + 10, Sightings.Track([0, 1], keys, mode).Sample(1).Ticks);
    }

    [Fact]
    public void ALongThatDoesNotMoveKeepsEveryDigit()
    {
        Sighting a = At(1), b = At(2);
        Sighting[] results =
        [
            Sightings.Mix([a, b], [1, 2]), Sightings.CatmullRom(a, a, b, b, 0.3), Sightings.Bilinear(a, b, b, a, 0.3, 0.6), Sightings.Damp(a, b, 1, 1),
        ];
        Assert.All(results, result => Assert.Equal(Now, result.Ticks));
    }

    [Fact]
    public void ALongThatMovesIsRounded() => Assert.Equal(8, Sightings.Mix([At(0) with { Ticks = 0 }, At(0) with { Ticks = 10 }], [1, 3]).Ticks);

    [Theory]
    [InlineData(3, 1, NoLimit)]
    [InlineData(1, 3, NoLimit)]
    [InlineData(0, 1, 5)]
    public void AnInfiniteMemberMixesAsItLerps(double infinite, double finite, float expected) =>
        Assert.Equal(expected, Sightings.Mix([At(NoLimit), At(5)], [infinite, finite]).Range);

    [Theory]
    [InlineData(0, 5)]
    [InlineData(0.5, NoLimit)]
    public void AnInfiniteMemberCrossesACellAsItLerps(double u, float expected) =>
        Assert.Equal(expected, Sightings.Bilinear(At(5), At(NoLimit), At(5), At(NoLimit), u, 0.5).Range);

    [Fact]
    public void MixDoesNotOverflowOnTheWay() =>
        Assert.Equal(new Vec2D(0, 1), Vec2D.Interpolator.Mix([new(1e308, 1), new(-1e308, 1)], [1, 1]));

    [Fact]
    public void NaNIsPassedOn()
    {
        Assert.Equal(float.NaN, Sightings.Mix([At(float.NaN), At(5)], [0, 1]).Range);
        Assert.Equal(double.NaN, Dir3D.Interpolator.Distance(new(double.NaN, 0, 0), default));
    }

    private static Sighting At(float range) => new(Now, Quaternion.Identity, range);
}
