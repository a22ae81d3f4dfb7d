using System.Numerics;
using OrientationFilter;

namespace Interp.Samples.Tests;

public sealed class SimulationTests : IDisposable
{
    /// <summary>Three places are printed, and the expected values start from floats.</summary>
    private const double Printed = 2e-3;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void WithNoArgumentsItMatchesTheSameExperimentInSystemNumerics()
    {
        Quaternion start = FromZyx(-80, 10, 0), end = FromZyx(80, 70, 70);
        Quaternion[] path = [.. Enumerable.Range(0, 101).Select(step => Quaternion.Slerp(start, end, step / 100f))];
        var random = new Random(1);
        float Noise() => (float)((0.1 * random.NextDouble()) - 0.05);
        double[][] truth = Array.ConvertAll(path, ToArray);
        double[][] noisy = Array.ConvertAll(path, q => ToArray(q * FromRotationVector(new(Noise(), Noise(), Noise()))));

        // Nlerp moves evenly along the chord, whose middle is cos(θ/2) from the centre and whose ends are sin(θ/2) from the middle.
        double turn = Textbook.Angle(truth[0], truth[^1]);
        double NlerpAngle(double t) => double.RadiansToDegrees(2 * Math.Atan(((2 * t) - 1) * Math.Tan(turn / 4)));

        Outcome outcome = sandbox.Start("OrientationFilter").Succeeded();

        Textbook.AssertClose([double.RadiansToDegrees(turn), double.RadiansToDegrees(turn)], outcome.NumbersAfter("slerp:"), Printed);
        Textbook.AssertClose([100 * (NlerpAngle(0.01) - NlerpAngle(0)), 100 * NlerpAngle(0.51)], outcome.NumbersAfter("nlerp:"), Printed);
        Textbook.AssertClose([Textbook.RmsDegrees(noisy, truth)], outcome.NumbersAfter("noisy:"), Printed);
        Textbook.AssertClose([Textbook.RmsDegrees(Textbook.OneWay(noisy), truth)], outcome.NumbersAfter("one-way:"), Printed);
        Textbook.AssertClose([Textbook.RmsDegrees(Textbook.ZeroPhase(noisy), truth)], outcome.NumbersAfter("zero-phase:"), Printed);
        Assert.InRange(outcome.NumbersAfter("live:")[0], outcome.NumbersAfter("zero-phase:")[0], outcome.NumbersAfter("noisy:")[0]);
        sandbox.AssertPicture(outcome, "angular-velocity.svg", "slerp", "nlerp", "time (s)", "angular speed (°/s)");
        sandbox.AssertPicture(outcome, "filter.svg", "truth", "time (s)", "yaw (°)", "pitch (°)", "roll (°)");
    }

    [Fact]
    public void AGainOfOneLeavesTheNoise()
    {
        Outcome outcome = sandbox.Run(new FilterCommand(), "--bias", "1", "--range", "0").Succeeded();

        Assert.Equal(outcome.NumbersAfter("noisy:"), outcome.NumbersAfter("zero-phase:"));
    }

    [Theory]
    [InlineData("--bias 2", "--bias must be between 0 and 1")]
    [InlineData("--range NaN", "--range must be between 0 and 1")]
    [InlineData("--min-cutoff 0", "--min-cutoff must be more than 0")]
    [InlineData("--beta NaN", "--beta must be 0 or more")]
    [InlineData("in.csv --beta 1", "need --live")]
    [InlineData("in.csv --live --bias 0.4", "--live takes --min-cutoff and --beta")]
    [InlineData("in.csv --live --one-way", "--live takes --min-cutoff and --beta")]
    [InlineData("--max-gap 0", "--max-gap must be more than 0")]
    [InlineData("--max-gap 1", "need a recording")]
    [InlineData("--one-way", "need a recording")]
    public void ExplainsBadOptions(string arguments, string message) => sandbox.Run(new FilterCommand(), arguments.Split(' ')).FailedWith(message);

    private static Quaternion FromZyx(float yaw, float pitch, float roll) =>
        Turn(Vector3.UnitZ, yaw) * Turn(Vector3.UnitY, pitch) * Turn(Vector3.UnitX, roll);

    private static Quaternion Turn(Vector3 axis, float degrees) => Quaternion.CreateFromAxisAngle(axis, float.DegreesToRadians(degrees));

    private static Quaternion FromRotationVector(Vector3 vector) => Quaternion.CreateFromAxisAngle(Vector3.Normalize(vector), vector.Length());

    private static double[] ToArray(Quaternion q) => Textbook.Unit([q.X, q.Y, q.Z, q.W]);
}
