using Calculator;

namespace Interp.Samples.Tests;

public sealed class CalculatorTests : IDisposable
{
    private const double Printed = 1e-7;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void WithNoArgumentsItWorksExamplesAndDraws()
    {
        Outcome outcome = sandbox.Start("Calculator").Succeeded();

        Textbook.AssertClose([0, 0, Math.Sin(Math.PI / 8), Math.Cos(Math.PI / 8)], outcome.NumbersAfter("result:"), Printed);

        // At t = 1/3 of a right angle, nlerp has turned by atan(1/2) = 26.57° and slerp by 30°; at 1/6, by atan(1/5) = 11.31° and 15°.
        sandbox.AssertPicture(outcome, "circle.svg", "lerp", "nlerp", "slerp", "x", "y", "90° apart: nlerp is up to 3.7° off");
        sandbox.AssertPicture(outcome, "grids.svg", "2×2, bilinear", "4×4, bicubic", "x (cells)", "given direction");
    }

    [Theory]
    // MATLAB's quatinterp example: a dot product of exactly zero is not flipped.
    [InlineData("1,0,1,0 -1,0,1,0", new[] { 0.0, 0, 1, 0 }, 1, 90.0)]
    [InlineData("0,0,0,1 0,0,-1,0 -t 2", new[] { 0.0, 0, 0, -1 }, 1, 0.0)]
    [InlineData("0,0,0,1 0,0,1,0 --method lerp", new[] { 0, 0, 0.5, 0.5 }, 0.70710678, 90.0)]
    [InlineData("0,0,0,1 0,0,1,0 --method nlerp -t 0.25", new[] { 0, 0, 0.31622777, 0.9486833 }, 1, 36.86989765)]
    [InlineData("2,0 0,4 -t -1", new[] { 0.0, 0 }, 0, null)]
    [InlineData("2,0,0 0,4,0 --method lerp", new[] { 1.0, 2, 0 }, 2.23606798, 63.43494882)]
    [InlineData("2,0,0 0,4,0 --method nlerp", new[] { 0.4472136, 0.89442719, 0 }, 1, 63.43494882)]
    [InlineData("2,0,0,0,0,0 0,0,0,0,0,4", new[] { 2.12132034, 0, 0, 0, 0, 2.12132034 }, 3, 45.0)]
    [InlineData("2,0 (0,4) --kind direction", new[] { 0.70710678, 0.70710678 }, 1, 45.0)]
    [InlineData("1,0,0,0 -1,1,0,0 --kind direction", new[] { 0.38268343, 0.92387953, 0, 0 }, 1, 67.5)]
    public void PrintsTheResultItsLengthAndItsAngle(string arguments, double[] result, double length, double? degrees)
    {
        Outcome outcome = Calculate(arguments).Succeeded();

        Textbook.AssertClose(result, outcome.NumbersAfter("result:"), Printed);
        Textbook.AssertClose([length], outcome.NumbersAfter("length:"), Printed);
        Textbook.AssertClose(degrees is { } angle ? [angle] : [], outcome.NumbersAfter("to the result:"), Printed);
    }

    [Theory]
    [InlineData("0,0,0,1 0,0.6,0,0.8", false, false)]
    [InlineData("0,0,0,1 0,0.6,0,-0.8", false, true)]
    [InlineData("0,0,0,1 0,0.6,0,-0.8 --method lerp", false, false)]
    [InlineData("0,0,0,2 0,0.6,0,0.8", true, false)]
    [InlineData("0,0,0,2 0,0.6,0,-0.8 --kind direction", true, false)]
    [InlineData("0,0,0,2 0,0.6,0,-0.8 --kind vector", false, false)]
    public void SaysWhenItNormalisesOrFlips(string arguments, bool normalised, bool flipped)
    {
        string output = Calculate(arguments).Succeeded().Output;

        Assert.Equal((normalised, flipped), (output.Contains("normalised a"), output.Contains("flipped the sign of b")));
    }

    [Theory]
    [InlineData("1,0", "Give b")]
    [InlineData("1,0 0,1,0", "a has 2 components, but b has 3")]
    [InlineData("1 2", "at least two components")]
    [InlineData("1,,0 0,1,0", "not a finite number")]
    [InlineData("1,NaN 0,1", "'NaN'")]
    [InlineData("1,0 0,1 -t NaN", "t must be a finite number")]
    [InlineData("1,0,0 0,1,0 --kind rotation", "A rotation has 4 components")]
    [InlineData("0,0,0,0 0,0,0,1", "zero input")]
    [InlineData("1,0 0,1 --method 7", "by name")]
    public void ExplainsBadInput(string arguments, string message) => Calculate(arguments).FailedWith(message);

    [Fact]
    public void GridsBlendTheirAnglesAsNumbersWouldBlend()
    {
        var grid = new HeadingGrid(new double[,] { { 0, 10, 40, 90 }, { 5, 15, 45, 95 }, { 20, 30, 60, 110 }, { 45, 55, 85, 135 } });
        static double Degrees(Heading heading) => double.RadiansToDegrees(Math.Atan2(heading.Y, heading.X));

        // The grid holds 10x² + 5y², which a Catmull-Rom cubic reproduces and straight lines do not.
        Assert.Equal((10 * 1.25 * 1.25) + (5 * 1.5 * 1.5), Degrees(grid.Bicubic(1.25, 1.5)), 1e-9);
        Assert.Equal(17.5 + 12.5, Degrees(grid.Bilinear(1.25, 1.5)), 1e-9);
        Assert.Equal(135, Degrees(grid.Bicubic(3, 3)), 1e-9);
    }

    private Outcome Calculate(string arguments) => sandbox.Run(new CalculatorCommand(), arguments.Split(' '));
}
