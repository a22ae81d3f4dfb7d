using OrientationFilter;
using static Interp.Samples.Tests.Take;

namespace Interp.Samples.Tests;

public sealed class MotiveTests : IDisposable
{
    private const string Details =
        "Format Version,1.23,Take Name,walk,Take Notes,,Capture Frame Rate,100.000000,Export Frame Rate,100.000000,"
        + "Total Frames in Take,6,Total Exported Frames,6,Rotation Type,Quaternion,Length Units,Meters,Coordinate Space,Global\n\n";

    private static readonly string[] Bodies = ["wand", "Ann:Hip", "unseen"];

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void AnExportNeedsNoFlagsAndItsLostFrameIsKept()
    {
        Take take = OneWay(sandbox, Fixture("motive-dropout.csv"));

        take.AssertKept(1, 2, 3, 4, 9);
        take.AssertStretch(Lines(5, 8), firstColumn: 3);
        take.AssertStretch(Lines(10, 14), firstColumn: 3);
        Assert.Contains("x, y, z, w are columns 3, 4, 5, 6,", take.Outcome.Output);
        Assert.Contains("Time: column 2, in seconds.", take.Outcome.Output);
        Assert.Contains("Kept 1 lost sample unchanged: line 9.", take.Outcome.Output);
    }

    [Theory]
    [InlineData(",Name")]
    [InlineData("Name,")]
    public void EachBodyIsSmoothedAndPlottedByItself(string nameLabel)
    {
        Take take = OneWay(sandbox, Export(nameLabel));

        take.AssertKept(Lines(1, 7));
        take.AssertStretch(Lines(8, 13), firstColumn: 3);
        take.AssertStretch([8, 9], firstColumn: 11);
        take.AssertStretch([11, 12, 13], firstColumn: 11);
        Assert.All(take.After[7..13], row => Assert.Equal(["1.5", "2.5", "3.5", "0.0001"], row.Split(',')[6..10]));
        Assert.Contains("Ann:Hip: Kept 1 lost sample unchanged: line 10.", take.Outcome.Output);
        Assert.Contains("unseen: Kept 6 lost samples", take.Outcome.Output);
        sandbox.AssertPicture(take.Outcome, "in.1-wand.plot.svg", "in.csv: wand");
        sandbox.AssertPicture(take.Outcome, "in.2-Ann_Hip.plot.svg", "in.csv: Ann:Hip");
        Assert.Equal(3, Directory.GetFiles(sandbox.OutputFolder).Length);
    }

    [Fact]
    public void ColumnsMayHaveBeenMovedOrDeleted()
    {
        Take take = OneWay(sandbox, $"Position,,Rotation,Rotation,Rotation,Rotation\nX,Time (Seconds),W,Z,Y,X\n5,0,{Yaw(0)}\n5,0.01,{Yaw(2)}\n");

        Assert.Contains("x, y, z, w are columns 6, 5, 4, 3,", take.Outcome.Output);
    }

    [Fact]
    public void TheColumnsOptionPicksOneBody()
    {
        Take take = OneWay(sandbox, Export(",Name"), "--columns", "_,t,_,_,_,_,_,_,_,_,x,y,z,w");

        take.AssertStretch([11, 12, 13], firstColumn: 11);
        Assert.Equal(take.Before[8].Split(',')[..10], take.After[8].Split(',')[..10]);
    }

    [Theory]
    [InlineData(",,Rotation,Rotation,Rotation,Position,Position,Position\nFrame,Time (Seconds),X,Y,Z,X,Y,Z\n0,0,10,20,30,1,2,3\n", "Euler angles")]
    [InlineData(",,Position,Position,Position\nFrame,Time (Seconds),X,Y,Z\n0,0,1,2,3\n", "positions but no rotations")]
    [InlineData(",ID,1,1,1,1\n,,Rotation,Rotation,Rotation,Rotation\nFrame,Time (Seconds),X,Y,Z,W\n", "a header on line 5, but no rows")]
    [InlineData(",,Rotation,Rotation,Rotation,Rotation\nFrame,Time (Seconds),X,Y,Z,W\n0,0,,,,\n", "every sample is lost")]
    [InlineData(",,Rotation,Rotation,Rotation,Rotation\nFrame,Time (Seconds),X,Y,Z,W\n0,0,0,0,0,0,1\n", "has 6 names, but the rows have 7")]
    public void ExplainsAnExportThatCannotBeSmoothed(string text, string message)
    {
        File.WriteAllText(sandbox.PathOf("in.csv"), Details + text);

        sandbox.Run(new FilterCommand(), sandbox.PathOf("in.csv")).FailedWith(message);
    }

    /// <summary>Six frames. The second body is lost in the third, and the last body in all of them.</summary>
    private static string Export(string nameLabel)
    {
        const string Lost = ",,,,,,,";
        static string EachBody(string cells) => string.Concat(Bodies.Select(_ => $",{cells}"));
        static string EachColumn(IEnumerable<string> cells) => string.Concat(cells.SelectMany(cell => Enumerable.Repeat($",{cell}", 8)));
        static string Pose(int yaw) => $"{Yaw(yaw)},1.5,2.5,3.5,0.0001";

        return Details
            + $",Type{EachColumn(["Rigid Body", "Bone", "Rigid Body"])}\n"
            + $"{nameLabel}{EachColumn(Bodies)}\n"
            + $",ID{EachColumn(["1", "2", "3"])}\n"
            + $",{EachBody("Rotation,Rotation,Rotation,Rotation,Position,Position,Position,Mean Marker Error")}\n"
            + $"Frame,Time (Seconds){EachBody("X,Y,Z,W,X,Y,Z,")}\n"
            + string.Concat(Lines(0, 5).Select(frame => $"{frame},{frame / 100.0},{Pose(2 * frame)},{(frame == 2 ? Lost : Pose(90 - frame))},{Lost}\n"));
    }
}
