using System.Xml.Linq;
using static Interp.Samples.Tests.Take;

namespace Interp.Samples.Tests;

public sealed class HoleTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void NoRowMovesWhenBothSidesAreStill()
    {
        Take take = Smooth(sandbox, Fixture("hole.csv"));

        Assert.Equal(take.Before.Select(line => line.Replace(",0,0,", ",0.000000,0.000000,")), take.After);
        Assert.Contains("Found 1 hole, before line 22;", take.Outcome.Output);
    }

    [Fact]
    public void NoLineOfThePlotCrossesAHole()
    {
        Smooth(sandbox, Fixture("hole.csv"));

        double[] widths = [.. XDocument.Load(sandbox.OutputPath("in.plot.svg")).Descendants()
            .Where(shape => shape.Name.LocalName == "polyline" && shape.Attribute("style").Value.Contains("stroke:rgb(0,114,178)"))
            .Select(line => line.Attribute("points").Value.Split(' ').Select(point => double.Parse(point.Split(',')[0])))
            .Select(xs => xs.Max() - xs.Min())];

        // Two sides in each of three plots. A side is 0.19 s of 12.39 s, or 11 of 720 pixels.
        Assert.Equal(6, widths.Count(width => width is > 10 and < 12));
        Assert.DoesNotContain(widths, width => width > 100);
    }

    [Theory]
    [InlineData(0.01, 0.16, null)]
    [InlineData(0.1, 0.6, null)]
    [InlineData(0.5, 2, null)]
    [InlineData(0.01, 0.03, "0.02")]
    public void ALongGapIsAHole(double step, double gap, string? maxGap)
    {
        Take take = WithGap(step, gap, maxGap);

        take.AssertStretch(Lines(2, 6));
        take.AssertStretch(Lines(7, 11));
    }

    [Theory]
    [InlineData(0.01, 0.14, null)]
    [InlineData(0.1, 0.4, null)]
    [InlineData(0.5, 1.4, null)]
    [InlineData(0.01, 12, "13")]
    public void AShortGapIsNot(double step, double gap, string? maxGap) => WithGap(step, gap, maxGap).AssertStretch(Lines(2, 11));

    [Theory]
    [InlineData(0.0001)]
    [InlineData(0)]
    public void BurstsHaveNoHolesBetweenThem(double stepInBurst) =>
        OneWay(sandbox, Turn(Enumerable.Range(0, 40).Select(row => (row / 4 * 0.04) + (row % 4 * stepInBurst)))).AssertStretch(Lines(2, 41));

    [Fact]
    public void TheSignDoesNotJumpAcrossAHole()
    {
        Take take = Smooth(sandbox, "0.00,0,0,0.6,0.8\n0.01,0,0,0.6,0.8\n9.00,0,0,-0.8,-0.6\n9.01,0,0,-0.8,-0.6\n");

        Assert.Equal("9.00,0.000000,0.000000,0.800000,0.600000", take.After[2]);
    }

    private Take WithGap(double step, double gap, string? maxGap)
    {
        double[] side = [.. Enumerable.Range(0, 5).Select(row => row * step)];
        return OneWay(sandbox, Turn([.. side, .. side.Select(time => side[^1] + gap + time)]), maxGap is null ? [] : ["--max-gap", maxGap]);
    }
}
