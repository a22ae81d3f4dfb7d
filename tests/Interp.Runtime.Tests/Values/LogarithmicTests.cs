using System.Numerics;

namespace Interp.Runtime.Tests.Values;

[Interpolatable]
public partial record struct Viewfinder([InterpolateAs(InterpolationKind.Logarithmic)] float Zoom, [InterpolateAs(InterpolationKind.Logarithmic)] Vector3 Scale, int Id);

[Interpolatable(InterpolationKind.Logarithmic)]
public partial record struct Pitches(double Low, double High);

/// <summary>Every expected value is a power of two: the curve or mean of the exponents.</summary>
public class LogarithmicTests
{
    private static readonly TupleInterpolator<Pitches> Tuples = Pitches.Interpolator;
    private static readonly Interpolator<Viewfinder> Composites = Viewfinder.Interpolator;

    [Theory]
    [InlineData(1, 16, 0.25, 2)]
    [InlineData(16, 1, 0.25, 8)]
    [InlineData(-1, -16, 0.5, -4)]
    [InlineData(1, 16, 1.25, 32)]
    [InlineData(1, 16, -0.5, 0.25)]
    [InlineData(0.3f, 7.7f, 0, 0.3f)]
    [InlineData(0.3f, 7.7f, 1, 7.7f)]
    [InlineData(-4, 12, 0.25, 0)]
    [InlineData(0, 16, 0.25, 4)]
    [InlineData(16, 0, 0.25, 12)]
    [InlineData(1, float.PositiveInfinity, 0, 1)]
    [InlineData(1, float.PositiveInfinity, 0.5, float.PositiveInfinity)]
    [InlineData(1, 16, float.NaN, float.NaN)]
    public void EqualStepsAreEqualRatiosOrElseLinear(float a, float b, float t, float expected)
    {
        Viewfinder[] results = new Viewfinder[20];
        Viewfinder.Slerp([.. Enumerable.Repeat(View(a), 20)], [.. Enumerable.Repeat(View(b), 20)], t, results);

        Assert.All([.. results, Viewfinder.Lerp(View(a), View(b), t), Composites.Interpolate(View(a), View(b), t)], view => Assert.Equal(View(expected), view));
        Assert.Equal(expected, Pitches.Nlerp(new(a, 1), new(b, 1), t).Low);
    }

    [Fact]
    public void EndsWhoseRatioOverflowsStillBlend()
    {
        Pitches small = Powers(-1000), large = Powers(1000);
        AssertPowers(500, Pitches.Lerp(small, large, 0.75));
        AssertPowers(500, Tuples.Mix([small, large], [1, 3]));
    }

    [Fact]
    public void CurvesAndMixesAreThoseOfTheExponents()
    {
        // Catmull–Rom's weights at t = 0.5 are (−1, 9, 9, −1)/16.
        AssertPowers((-8 + 0 + 36 - 4) / 16.0, Tuples.CatmullRom(Powers(8), Powers(0), Powers(4), Powers(4), 0.5));
        AssertPowers(3.5, Tuples.Bilinear(Powers(0), Powers(2), Powers(4), Powers(8), 0.5, 0.5));
        AssertPowers(6.25, Tuples.Bicubic([.. Enumerable.Range(0, 16).Select(i => Powers(i))], 0.25, 0.25));
        AssertPowers(5, Tuples.Mix([Powers(0), Powers(4), Powers(8)], [1, 1, 2]));
        AssertPowers(2.25, Tuples.Track([0, 1, 2, 5], [Powers(0), Powers(1), Powers(4), Powers(25)], TrackMode.Cubic).Sample(1.5));
        Assert.Equal(View(32), Composites.Mix([View(1), View(16), View(256)], [1, 1, 2]));
    }

    [Fact]
    public void ANeighbourWithoutARatioLeavesTheSegmentGeometric()
    {
        Assert.Equal(2, Tuples.CatmullRom(new(-16, 1), new(1, 1), new(4, 1), new(4, 1), 0.5).Low, 1e-15);
        Assert.Equal(1, Tuples.CatmullRom(new(0, 1), new(1, 1), new(1, 1), new(100, 1), 0.5).Low);
    }

    [Fact]
    public void KeysThatDifferInSignAreLinearTogether()
    {
        Assert.Equal(new Pitches(4, 2), Tuples.Mix([new(-4, 1), new(12, 4)], [1, 1]));
        Assert.Equal((16 - 9 + 36 - 4) / 16.0, Tuples.CatmullRom(new(-16, 1), new(-1, 1), new(4, 1), new(4, 1), 0.5).Low, 1e-15);
        AssertPowers(1, Tuples.Mix([Powers(0), new(-5, 0), Powers(2)], [1, 0, 1]));
    }

    [Fact]
    public void SmoothingAndDistanceCountOctaves()
    {
        LowPassFilter<Pitches> filter = Tuples.LowPass(0.25);
        filter.Next(Powers(0));
        Pitches[] glide = [.. Enumerable.Range(0, 30).Select(i => Powers(i / 12.0))];
        filter.ApplyZeroPhase(glide, glide);

        AssertPowers(2, filter.Next(Powers(8)));
        AssertPowers(4, Tuples.Damp(Powers(0), Powers(8), halfLife: 1, deltaTime: 1));
        Assert.All(glide, (pitches, i) => AssertPowers(i / 12.0, pitches));
        Assert.Equal(5 * Math.Log(2), Tuples.Distance(new(1, 1), new(8, 16)), 1e-14);
        AssertPowers(1, Tuples.MoveTowards(Powers(0), Powers(8), Math.Sqrt(2) * Math.Log(2)));
    }

    private static Viewfinder View(float size) => new(size, new(size, size, size), 0);

    private static Pitches Powers(double exponent) => new(Math.Pow(2, exponent), -Math.Pow(2, exponent));

    private static void AssertPowers(double exponent, Pitches actual) =>
        Expect.Near([exponent, exponent], [Math.Log2(actual.Low), Math.Log2(-actual.High)], 1e-12);
}
