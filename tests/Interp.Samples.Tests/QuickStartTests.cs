namespace Interp.Samples.Tests;

public sealed class QuickStartTests
{
    [Fact]
    public void PrintsKnownValues()
    {
        using var sandbox = new Sandbox();

        Outcome outcome = sandbox.Start("QuickStart").Succeeded();

        // A quarter of the way, the chord is at (0.75, 0.25): atan(1/3) round and √0.625 out.
        Assert.Equal([18.43, 0.7906, 18.43, 1, 22.5, 1], outcome.NumbersAfter("\n0.25"));

        // Published in MATLAB's page on slerp.
        Assert.Contains("(-56.6792, 33.2464, -9.6740)", outcome.Output);
        Assert.Equal([2, 0, 1, 22.5, 355, 1], outcome.NumbersAfter("position"));
    }
}
