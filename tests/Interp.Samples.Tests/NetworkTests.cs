using Network;

namespace Interp.Samples.Tests;

public sealed class NetworkTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void WithNoArgumentsTheBufferIsFarSmootherThanSnapping()
    {
        Outcome outcome = sandbox.Start("Network").Succeeded();

        // The columns are the delay, the errors of position, rotation and velocity, and the frozen frames.
        double[] buffered = outcome.NumbersAfter("snapshot buffer:"), snapped = outcome.NumbersAfter("newest packet:");
        Assert.InRange(buffered[0], snapped[0], snapped[0] + 100);
        Assert.InRange(buffered[1], 0, snapped[1]);
        Assert.InRange(buffered[3], 0, snapped[3] / 10);
        Assert.Equal(0, buffered[4]);
        sandbox.AssertPicture(outcome, "network.svg", "truth", "snapshot buffer", "newest packet", "time (s)", "y (m)", "heading (°)", "speed (m/s)");
    }

    /// <summary>A packet is first drawn 50 ms after it was sent, and is the newest for three frames, until it is 83 ms old.</summary>
    [Fact]
    public void OnAPerfectConnectionTheFiguresFollowFromTheRates()
    {
        Outcome outcome = sandbox.Run(new NetworkCommand(), "--latency", "45", "--jitter", "0", "--loss", "0").Succeeded();

        double[] buffered = outcome.NumbersAfter("snapshot buffer:"), snapped = outcome.NumbersAfter("newest packet:");
        double rmsSpeed = Math.Sqrt((4 * 4) + (Math.PI * Math.PI / 2));
        Textbook.AssertClose([200.0 / 3, 1000 * rmsSpeed / 60 * Math.Sqrt(2.0 / 3), 200.0 / 3], [snapped[0], snapped[1], snapped[4]], 0.6);
        Assert.Equal(rmsSpeed * Math.Sqrt(2), snapped[3], 0.02);
        Assert.InRange(buffered[0], 83, 85);
        Assert.InRange(buffered[1], 0, 2);
    }

    [Theory]
    [InlineData("--rate 0", "--rate must be between 1 and 1000")]
    [InlineData("--jitter NaN", "--jitter must be between 0 and 1000")]
    [InlineData("--loss 100", "No packet got through")]
    public void ExplainsBadOptions(string arguments, string message) => sandbox.Run(new NetworkCommand(), arguments.Split(' ')).FailedWith(message);
}
