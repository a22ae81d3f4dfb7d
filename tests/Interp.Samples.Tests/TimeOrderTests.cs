using static Interp.Samples.Tests.Take;

namespace Interp.Samples.Tests;

public sealed class TimeOrderTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void RowsAreFilteredInTimeOrderAndKeepTheirPlaces()
    {
        Take take = OneWay(sandbox, Fixture("out-of-order.csv"));

        take.AssertStretch([.. Lines(2, 61).OrderBy(line => double.Parse(take.Before[line - 1].Split(',')[0]))]);
        Assert.Equal(take.Before.Select(line => line.Split(',')[0]), take.After.Select(line => line.Split(',')[0]));
        Assert.Contains("goes backwards on lines 3, 6, 9, 12, 15 and 15 more; rows are filtered in time order", take.Outcome.Output);
    }

    [Fact]
    public void AColumnThatScramblesTheMotionIsNotAClock()
    {
        Take take = OneWay(sandbox, Turn(Lines(0, 29).Select(row => row * 13 % 30)));

        take.AssertStretch(Lines(2, 31));
        Assert.Contains("column 1 is not a clock", take.Outcome.Output);
    }

    [Fact]
    public void ADurationIsNotTheTime() =>
        Assert.Contains("Time: column 2,", OneWay(sandbox, $"deltaTime,time,x,y,z,w\n0.02,0,{Yaw(0)}\n0.01,0.01,{Yaw(2)}\n").Outcome.Output);

    [Fact]
    public void TheNewestRowMayComeFirst() => OneWay(sandbox, Turn(Lines(1, 12).Reverse())).AssertStretch([.. Lines(2, 13).Reverse()]);

    [Fact]
    public void RowsWithOneTimeStayInTheFilesOrder() =>
        OneWay(sandbox, Turn([2, .. Enumerable.Repeat(1, 30)])).AssertStretch([.. Lines(3, 32), 2]);

    [Fact]
    public void OneVeryLateRowIsNotARestart() =>
        OneWay(sandbox, Turn(1, 3, 4, 5, 6, 7, 2, 8, 9, 10, 11)).AssertStretch([2, 8, 3, 4, 5, 6, 7, 9, 10, 11, 12]);

    [Fact]
    public void OneVeryEarlyRowIsNotARestart() =>
        OneWay(sandbox, Turn(1, 2, 3, 4, 10, 5, 6, 7, 8, 9, 11)).AssertStretch([2, 3, 4, 5, 7, 8, 9, 10, 11, 6, 12]);

    [Fact]
    public void TakesAreNotShuffledTogetherWhenTheClockRestarts()
    {
        Take take = OneWay(sandbox, Turn(Lines(0, 9)) + Turn(Lines(0, 9)));

        take.AssertStretch(Lines(2, 11));
        take.AssertKept(12);
        take.AssertStretch(Lines(13, 22));
        Assert.Contains("It starts again on line 13;", take.Outcome.Output);
    }
}
