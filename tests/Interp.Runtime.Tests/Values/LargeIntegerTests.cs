namespace Interp.Runtime.Tests.Values;

/// <summary>An algorithm's t is a double, and an integer gets all of it, even in a type whose blends take a float.</summary>
public class LargeIntegerTests
{
    private const double Billion = 1e9;

    public static TheoryData<string> Integers => [.. Carriers.WideIntegers.Keys];

    [Theory]
    [MemberData(nameof(Integers))]
    public void InInterpolate(string type) => Assert.Equal(100_000_000, Carriers.WideIntegers[type].Interpolate(0, Billion, 0.1));

    [Theory]
    [MemberData(nameof(Integers))]
    public void InALinearTrack(string type) => Each.Is(100_000_000, Carriers.WideIntegers[type].Track([0, Billion], 0.1), "A tenth");

    [Theory]
    [MemberData(nameof(Integers))]
    public void InMixAndCurves(string type)
    {
        Carrier<double> carrier = Carriers.WideIntegers[type];

        Each.Is(100_000_000, [carrier.Mix([0, Billion], [0.9, 0.1]), .. carrier.Cells(0, Billion, 0.1)], "A tenth");
        Each.Is(770_000_000, carrier.Cubics([0, 0.7e9, 1.4e9, 2.1e9], 0.1), "A tenth past the second key");
    }

    [Fact]
    public void EveryCornerOfAPatchKeepsAllItsDigits()
    {
        Stamp[] grid = [.. Enumerable.Range(0, 16).Select(n => new Stamp((1L << 60) + (n * 1_000_003L) + 1))];

        foreach ((int u, int v) in new[] { (0, 0), (1, 0), (0, 1), (1, 1) })
        {
            Assert.Equal(grid[5 + u + (4 * v)], Stamp.Interpolator.Bilinear(grid[5], grid[6], grid[9], grid[10], u, v));
            Assert.Equal(grid[5 + u + (4 * v)], Stamp.Interpolator.Bicubic(grid, u, v));
        }
    }

    [Theory]
    [MemberData(nameof(Integers))]
    public void InSmoothing(string type) => Each.Is(100_000_000, Carriers.WideIntegers[type].Smoothed(0, Billion, 0.1), "A tenth");
}

[Interpolatable] public partial record struct Stamp([InterpolateAs(InterpolationKind.Vector)] long Ticks);
