using System.Text;
using OrientationFilter;

namespace Interp.Samples.Tests;

public sealed class BadRecordingTests : IDisposable
{
    private const string Good = "1,0,0,0,1\n2,0,0,0.6,0.8\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData(Good + "\r\n3,0,0,oops,1\n", "Line 4: qz in column 4 is 'oops'")]
    [InlineData(Good + "3,0,,oops,1\n", "Line 3: qz in column 4 is 'oops'")]
    [InlineData(Good + "3,Infinity,0,0,1\n", "Line 3: qx in column 2 is 'Infinity'")]
    [InlineData(Good + "3,0,0,0,0\n", "Line 3: the quaternion in columns 2, 3, 4, 5 has length 0")]
    [InlineData(Good + "3,0,0,0,1,9\n", "Line 3: expected 5 columns")]
    [InlineData(Good + "connection lost\n" + Good, "Line 3: expected 5 columns")]
    [InlineData(Good + "soon,0,0,0,1\n", "Line 3: the time in column 1 is 'soon'")]
    [InlineData(Good + "#REF!,0,0,0,1\n", "Line 3: the time in column 1 is '#REF!'")]
    [InlineData("0,\"0,0,0,1\n" + Good, "Line 1: expected 5 columns")]
    [InlineData("0;0;0;0;1\n" + Good, "Line 1: expected 5 columns")]
    [InlineData("0,0,x,y,1\n" + Good, "Line 1: qy in column 3 is 'x'")]
    [InlineData("t,x,y,z,w\n0,err,err,err,err\n" + Good, "Line 2: qx in column 2 is 'err'")]
    [InlineData("0 err err err err\n1 0 0 0 1\n", "Line 1: qx in column 2 is 'err'")]
    [InlineData("t,x,y,z,w\n10:00:00,err,,,\n10:00:01,0,0,0,1\n", "Line 2: qx in column 2 is 'err'")]
    [InlineData("t,x,y,z,w\n0,0,0,−1,0\n", "Line 2: qz in column 4 is '−1'")]
    [InlineData("x,y,z,w\n" + Good, "Line 1: the header has 4 names, but the rows have 5 columns")]
    [InlineData("aw,ax,ay,az,bw,bx,by,bz\n1,0,0,0,1,0,0,0\n", "More than four columns")]
    [InlineData("1,2,0,0,0,1\n", "6 columns is not a known layout")]
    [InlineData("0.1,0.5,0.7,0.5,0\n", "seems to start in column 1")]
    [InlineData("t,x,y,z,w\n", "has a header on line 1, but no rows")]
    [InlineData("Version,1.2,Rate,120,Frames,0,Take,3\nt,x,y,z,w\n", "has a header on line 2, but no rows")]
    [InlineData("# timestamp tx ty tz qx qy qz qw\n", "has a header on line 1, but no rows")]
    [InlineData("time,a,b,c,d\n", "only a header, comments or other text")]
    [InlineData("", "The file is empty")]
    [InlineData("\uFEFF \r\n,,,\n", "The file is empty")]
    [InlineData("1,2,3\n", "No line has the four numbers")]
    [InlineData("t,x,y,z,w\n1,,,,\n", "all lost")]
    [InlineData("t,x,y,z,w\n1,NaN,NaN,NaN,NaN\n", "every sample is lost")]
    [InlineData("PK\u0003\u0004\0\0", "not text")]
    public void GivesOneMessageAndNoFile(string text, string message)
    {
        Smooth(Save("in.csv", text)).FailedWith(message);

        Assert.False(Directory.Exists(sandbox.OutputFolder));
    }

    [Theory]
    [InlineData("t,x,y,z", "no quaternion in --columns")]
    [InlineData("t,_,x,y,z,w", "--columns has 6 names, but the rows have 5")]
    public void ExplainsBadColumnNames(string columns, string message) => Smooth(Save("in.csv", Good), "--columns", columns).FailedWith(message);

    [Fact]
    public void MaxGapNeedsTimes() => Smooth(Save("in.csv", "0,0,0,1\n"), "--max-gap", "1").FailedWith("--max-gap needs a column of times");

    [Fact]
    public void ExplainsAMissingFile() => Smooth(sandbox.PathOf("absent.csv")).FailedWith("absent.csv");

    [Fact]
    public void ExplainsAFolder() => Smooth(sandbox.Root).FailedWith("is not a file");

    [Fact]
    public void AFailedWriteLeavesNothingBehind()
    {
        Directory.CreateDirectory(sandbox.OutputPath("in.smoothed.csv"));

        Smooth(Save("in.csv", Good)).FailedWith("in.smoothed.csv");

        Assert.Empty(Directory.GetFiles(sandbox.OutputFolder));
    }

    [SkippableTheory]
    [InlineData("in.csv", "output/in.smoothed.csv")]
    [InlineData("in.csv", "output/in.plot.svg")]
    [InlineData("output/in.smoothed.csv", "in.csv")]
    public void NeverWritesToTheInputThroughALink(string link, string target)
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Directory.CreateDirectory(sandbox.OutputFolder);
        File.CreateSymbolicLink(sandbox.PathOf(link), Save(target, Good));

        Smooth(sandbox.PathOf("in.csv")).FailedWith("is the input");

        Assert.Equal(Good, File.ReadAllText(sandbox.PathOf("in.csv")));
    }

    [Fact]
    public void RunsAgainOverItsOwnResults()
    {
        Smooth(Save("in.csv", Good)).Succeeded();
        byte[] first = File.ReadAllBytes(sandbox.OutputPath("in.smoothed.csv"));

        Smooth(sandbox.PathOf("in.csv")).Succeeded();
        Smooth(sandbox.OutputPath("in.smoothed.csv")).Succeeded();

        Assert.Equal(first, File.ReadAllBytes(sandbox.OutputPath("in.smoothed.csv")));
    }

    private string Save(string name, string text)
    {
        File.WriteAllBytes(sandbox.PathOf(name), Encoding.UTF8.GetBytes(text));
        return sandbox.PathOf(name);
    }

    private Outcome Smooth(params string[] arguments) => sandbox.Run(new FilterCommand(), arguments);
}
