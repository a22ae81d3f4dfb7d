using OrientationFilter;
using static Interp.Samples.Tests.Take;

namespace Interp.Samples.Tests;

public sealed class LiveTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData(3, 5, "--live")]
    [InlineData(1, 0.5, "--live --min-cutoff 1 --beta 0.5")]
    public void AboutOneAxisItIsTheOneEuroFilterOfTheAngle(double minCutoff, double beta, string options)
    {
        // Uneven times, a repeated one, and a hole after which the filter starts again.
        double[] times = [0, 0.01, 0.025, 0.025, 0.03, .. Enumerable.Range(4, 20).Select(step => step / 100.0), 50, 50.01];
        Take take = Smooth(sandbox, Turn(times), options.Split(' '));

        double angle = 0, velocity = 0;
        for (int row = 1; row < times.Length; row++)
        {
            double elapsed = times[row] - times[row - 1], sample = double.DegreesToRadians(2 * row);
            double Gain(double cutoff) => 1 / (1 + (1 / (Math.Tau * cutoff * elapsed)));
            if (elapsed > 1)
            {
                (angle, velocity) = (sample, 0);
            }
            else if (elapsed > 0)
            {
                velocity = double.Lerp(velocity, (sample - angle) / elapsed, Gain(1));
                angle = double.Lerp(angle, sample, Gain(minCutoff + (beta * Math.Abs(velocity))));
            }

            Textbook.AssertClose([0, 0, Math.Sin(angle / 2), Math.Cos(angle / 2)], Array.ConvertAll(take.After[row + 1].Split(',')[1..], double.Parse), 3 * Rounding);
        }

        Assert.Contains("rows, live,", take.Outcome.Output);
    }

    [Theory]
    [InlineData("out-of-order.csv")]
    [InlineData("motive-dropout.csv")]
    [InlineData("cut-last-row.csv")]
    public void ATroubledRecordingKeepsEveryRow(string name)
    {
        Take take = Smooth(sandbox, Fixture(name), "--live");

        Assert.Equal(take.Before.Select(line => line.Split(',')[0]), take.After.Select(line => line.Split(',')[0]));
        Assert.NotEqual(take.Before, take.After);
    }

    [Fact]
    public void ItNeedsTimes()
    {
        File.WriteAllText(sandbox.PathOf("in.csv"), $"{Yaw(0)}\n{Yaw(2)}\n");

        sandbox.Run(new FilterCommand(), sandbox.PathOf("in.csv"), "--live").FailedWith("--live needs a column of times");
    }
}
