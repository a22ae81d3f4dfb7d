using static Interp.Samples.Tests.Take;

namespace Interp.Samples.Tests;

public sealed class LostSampleTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData(",,,")]
    [InlineData("0,0,,1")]
    [InlineData("NaN,NaN,NaN,NaN")]
    [InlineData("nan,-nan,-nan(ind),-1.#IND00")]
    [InlineData("NA,n/a,#N/A,null")]
    [InlineData("\"\",\"\",\"\",\"\"")]
    public void IsKeptAndCountedWhereverItIs(string cells)
    {
        Take take = OneWay(sandbox, $"0,{cells}\n1,{Yaw(0)}\n2,{Yaw(2)}\n3,{cells}\n4,{Yaw(40)}\n5,{Yaw(42)}\n6,{cells}\n");

        take.AssertKept(1, 4, 7);
        take.AssertStretch([2, 3]);
        take.AssertStretch([5, 6]);
        Assert.Contains("Kept 3 lost samples unchanged: lines 1, 4, 7.", take.Outcome.Output);
        Assert.Contains("Smoothed 4 rows", take.Outcome.Output);
    }

    [Fact]
    public void MayBeARowOfDelimitersAlone()
    {
        Take take = OneWay(sandbox, $"{Yaw(0)}\n{Yaw(2)}\n,,,\n{Yaw(40)}\n{Yaw(42)}\n");

        take.AssertStretch([4, 5], firstColumn: 1);
        Assert.Contains("Kept 1 lost sample unchanged: line 3.", take.Outcome.Output);
    }

    [Theory]
    [InlineData("")]
    [InlineData("NaN")]
    [InlineData("#N/A")]
    public void ASampleWithNoTimeIsLost(string time)
    {
        Take take = OneWay(sandbox, Turn("1", "2", time, "4"));

        take.AssertKept(4);
        take.AssertStretch([2, 3, 5]);
        Assert.Contains("Kept 1 lost sample unchanged: line 4.", take.Outcome.Output);
    }

    [Fact]
    public void TheRowsOfAnotherSensorMakeNoHoles() =>
        OneWay(sandbox, string.Concat(Lines(0, 3).Select(row => $"{2 * row},{Yaw(row)}\n{(2 * row) + 1},,,,\n"))).AssertStretch([1, 3, 5, 7]);

    [Fact]
    public void MaxGapBridgesALoss() =>
        OneWay(sandbox, $"0.1,{Yaw(0)}\n0.2,{Yaw(2)}\n0.3,,,,\n0.4,{Yaw(6)}\n", "--max-gap", "0.25").AssertStretch([1, 2, 4]);

    [Fact]
    public void TrackingMayStartLate()
    {
        Take take = OneWay(sandbox, string.Concat(Lines(1, 1500).Select(time => $"{time},,,,\n")) + $"1501,{Yaw(0)}\n1502,{Yaw(2)}\n");

        take.AssertStretch([1501, 1502]);
        Assert.Contains("Kept 1500 lost samples", take.Outcome.Output);
    }
}
