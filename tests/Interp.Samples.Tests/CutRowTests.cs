using static Interp.Samples.Tests.Take;

namespace Interp.Samples.Tests;

public sealed class CutRowTests : IDisposable
{
    private const string Row = "0.5,-1.0e-3,0,0.087156,0.996195";
    private static readonly string WholeRows = Turn(0.1, 0.2, 0.3, 0.4);

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void TheWholeRowsAreSmoothedAndTheCutOneIsKeptAndNamed()
    {
        Take take = OneWay(sandbox, Fixture("cut-last-row.csv"));

        take.AssertStretch(Lines(2, 11));
        take.AssertKept(12);
        Assert.Contains("Kept 1 cut row unchanged: line 12.", take.Outcome.Output);
        Assert.DoesNotContain("lost", take.Outcome.Output);
    }

    [Fact]
    public void TheFileMayEndAtAnyCharacter() => Assert.All(Lines(1, Row.Length - 1), length =>
    {
        Take take = OneWay(sandbox, WholeRows + Row[..length]);

        take.AssertStretch(Lines(2, 5));
        take.AssertKept(6);
        Assert.Contains("Kept 1 cut row unchanged: line 6.", take.Outcome.Output);
    });

    [Theory]
    [InlineData("0.5,0,0,1,6.123234e-")]
    [InlineData("0.5,0,0,0.087156,\"0.996195")]
    public void ALongNumberMayBeUnfinished(string row) => Assert.Contains("Kept 1 cut row", OneWay(sandbox, WholeRows + row).Outcome.Output);

    [Fact]
    public void AWholeRowNeedsNoLineEnd() => OneWay(sandbox, WholeRows + Row).AssertStretch(Lines(2, 6));

    [Fact]
    public void ACutTimeDoesNotMoveItsRowToTheStart()
    {
        Take take = OneWay(sandbox, $"x,y,z,w,t\n{Yaw(0)},101\n{Yaw(2)},102\n{Yaw(4)},103\n{Yaw(6)},10");

        Assert.Contains("Kept 1 cut row unchanged: line 5.", take.Outcome.Output);
        Assert.DoesNotContain("backwards", take.Outcome.Output);
    }

    [Fact]
    public void ACaptureMayStartOrBreakOffInARow()
    {
        Take take = OneWay(sandbox, $"0,0,1\n1,{Yaw(0)}\n2,{Yaw(2)}\n3,0,0\n90,{Yaw(40)}\n91,{Yaw(42)}\n");

        take.AssertKept(1, 4);
        take.AssertStretch([2, 3]);
        take.AssertStretch([5, 6]);
        Assert.Contains("Kept 2 cut rows unchanged: lines 1, 4.", take.Outcome.Output);
    }
}
