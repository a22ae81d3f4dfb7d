using System.Text;
using System.Text.RegularExpressions;
using OrientationFilter;
using OrientationFilter.Recordings;

namespace Interp.Samples.Tests;

/// <summary>Each layout is filled with noisy rows, and must come back byte for byte as that layout filled with the textbook's smoothed rows.</summary>
public sealed class RecordingLayoutTests : IDisposable
{
    private const string Plain = "{t},{x},{y},{z},{w}\n";

    /// <summary>As x, y, z, w, with a sign jump.</summary>
    private static readonly double[][] Recorded =
        [[0.1, 0.5, -0.7, 0.5], [0.2, 0.4, -0.8, 0.4], [-0.1, -0.3, 0.9, -0.3], [0, 0.36, -0.8, 0.48], [0.1, 0.1, -0.7, 0.7]];

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("", Plain)]
    [InlineData("", "{x},{y},{z},{w}\r\n")]
    [InlineData("", "1.5, -2, 3e-3, {x}, {y}, {z}, {w}\r")]
    [InlineData("", "  {t} \t1.50 2 3  {x} {y} {z} {w} \n\n")]
    [InlineData("", "{t}|{x}|{y}|{z}|{w}|\n||||\n")]
    [InlineData("", "{t}\t{x}\t{y}\t{z}\t{w}\n# checked\n   \n")]
    [InlineData("", "2024-05-01 10:00:00;{x};{y};{z};{w}\n")]
    [InlineData("Trial 3 of 12\n\n", "{t} {x} {y} {z} {w}\n")]
    [InlineData("2024 field test, left foot\n", "{t} {x} {y} {z} {w}\n")]
    [InlineData("Version,1.2,Rate,120,Frames,5,Take,3\n", "{t},1,2,3,{x},{y},{z},{w}\n")]
    [InlineData("Walk,,,,\nTimestamp (us),W,X,Y,Z\nus,-,-,-,-\n", "{t},{w},{x},{y},{z}\n")]
    [InlineData("sep=;\nQZ;QY;QX;QW;TIME\n", "{z};{y};{x};{w};{t}\n")]
    [InlineData("#timestamp [ns], p_x [m], p_y [m], p_z [m], q_RS_w [], q_RS_x [], q_RS_y [], q_RS_z []\n", "{t},1,2,3,{w},{x},{y},{z}\n")]
    [InlineData("# Columns: time (s), qw, qx, qy, qz\n# made today\n", "{t} {w} {x} {y} {z}\n")]
    [InlineData("%time,note,pose.orientation.w,pose.orientation.x,pose.orientation.y,pose.orientation.z\n", "{t},\"a \"\"b\"\", c\",{w},{x},{y},{z}\n")]
    [InlineData("t,size,w_rot,x_rot,y_rot,z_rot\n", "{t},5\",{w},{x},{y},{z}\n")]
    [InlineData("t,q[0],q[1],q[2],q[3],note\n", "{t},{w},{x},{y},{z},\n")]
    [InlineData("\"Time\",\"Quat (W)\",\"Quat (X)\",\"Quat (Y)\",\"Quat (Z)\"\n", "\"{t}\",\"{w}\",\"{x}\",\"{y}\",\"{z}\"\n")]
    public void KeepsTheLayout(string preamble, string row) => AssertSmoothed(rows => Encoding.UTF8.GetBytes(preamble + Fill(row, rows)));

    [Theory]
    [InlineData("{t};{x};{y};{z};{w}\n")]
    [InlineData("{t}\t{x}\t{y}\t{z}\t{w}\n")]
    [InlineData("{t} {x} {y} {z} {w}\n")]
    [InlineData("{t},\"{x}\",\"{y}\",\"{z}\",\"{w}\"\n")]
    public void KeepsDecimalCommas(string row) => AssertSmoothed(rows => Encoding.UTF8.GetBytes(Fill(row, rows).Replace('.', ',')));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void KeepsTheEncoding(string name, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        AssertSmoothed(rows => [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes($"Zeit (µs),X,Y,Z,W\r\n{Fill(Plain, rows).TrimEnd()}")]);
    }

    [Theory]
    [InlineData("", "{w},{x},{y},{z},{t},7\n", "qw,qx,qy,qz,t")]
    [InlineData("t,aw,ax,ay,az,bw,bx,by,bz\n", "{t},1,0,0,0,{w},{x},{y},{z}\n", "t,_,_,_,_,w,x,y,z")]
    [InlineData("w,x,y,z\n", "{t},{w},{x},{y},{z}\n", "t,w,x,y,z")]
    public void TheColumnsOptionOverrides(string preamble, string row, string columns) =>
        AssertSmoothed(rows => Encoding.UTF8.GetBytes(preamble + Fill(row, rows)), columns);

    [Theory]
    [InlineData("t", "10.00", "10.02", 0.02)]
    [InlineData("t", "1000", "1020", 0.02)]
    [InlineData("t", "1000000", "1020000", 0.02)]
    [InlineData("t", "1520530308189679351", "1520530308209679352", 0.020000001)]
    [InlineData("Time (s)", "10", "30", 20)]
    [InlineData("time_us", "10", "30", 20e-6)]
    [InlineData("Zeit [ms]", "10", "30", 0.02)]
    [InlineData("t[ms]", "999,000", "1,001,000.5", 2.0005)]
    [InlineData("t[s]", "1,250", "1,500", 0.25)]
    [InlineData("t[ms]", "1 234 000", "1 236 000", 2)]
    [InlineData("t", "1700000000", "1700000001", 1)]
    [InlineData("t", "1700000000", "1700020000", 0.02)]
    [InlineData("t", "1700000000000", "1700000001000", 1)]
    [InlineData("t", "1700000000000000", "1700000000000500", 0.0005)]
    [InlineData("t", "1700000000000000000", "1700000000000500000", 0.0005)]
    [InlineData("t", "133500000000000000", "133500000000200000", 0.02)]
    [InlineData("t", "638400000000000000", "638400000100000000", 10)]
    [InlineData("Ticks", "0", "200000", 0.02)]
    [InlineData("tick", "0", "20", 0.02)]
    [InlineData("t[100ns]", "0", "20", 2e-6)]
    [InlineData("timeUs", "0", "500", 0.0005)]
    [InlineData("time (min)", "1", "1.5", 30)]
    [InlineData("time (h)", "1", "1.5", 1800)]
    [InlineData("t", "2024-05-01T23:59:59.900Z", "2024-05-02T02:00:00.150000000+02:00", 0.25)]
    [InlineData("t", "01.05.2024 10:00:00,5", "01.05.2024 10:00:01", 0.5)]
    [InlineData("t", "01/05/2024 23:59:59", "02/05/2024 00:00:01", 2)]
    [InlineData("t", "5/1/2024 11:59:59 PM", "5/2/2024 12:00:01 AM", 2)]
    [InlineData("t", "31-OCT-2024 23:59:59", "01-NOV-2024 00:00:01", 2)]
    [InlineData("t", "Mar 5, 2024 10:00:00", "Mar 5, 2024 10:00:01", 1)]
    [InlineData("t", "45356.5", "45356.50001", 0.864)]
    [InlineData("t", "45356.5", "45356.51", 0.01)]
    [InlineData("t", "9:59:59.75", "10:00:00", 0.25)]
    public void TimesAreReadInTheirUnit(string name, string first, string second, double seconds)
    {
        var recording = new Recording(Encoding.UTF8.GetBytes($"{name};x;y;z;w\n{first};0;0;0;1\n{second};0;0;0;1\n"), columnNames: null);

        Textbook.AssertClose([0, seconds], recording.Clock.Times, 1e-12);
    }

    [Fact]
    public void DotNetTicksAreKnownByTheirSize() =>
        Assert.Equal(1, new Recording(Encoding.UTF8.GetBytes(Take.Fixture("ticks.csv")), columnNames: null).Clock.Times[^1], 1e-6);

    [Fact]
    public void PointsGroupThousandsWhereTheDecimalMarkIsAComma() =>
        Assert.Equal([0, 2.5], new Recording("s;x;y;z;w\n999;0;0;0,6;0,8\n1.001,500;0;0;0;1\n"u8.ToArray(), columnNames: null).Clock.Times);

    [Fact]
    public void SaysWhatItAssumed()
    {
        File.WriteAllText(sandbox.PathOf("in.csv"), "20;0;0;0,6;0,8\n40;0;0;0;1\n30;0;0;0;1\n");

        Outcome outcome = sandbox.Run(new FilterCommand(), sandbox.PathOf("in.csv")).Succeeded();

        Assert.Contains("separated by semicolons, with a decimal comma", outcome.Output);
        Assert.Contains("from the column count, assuming t qx qy qz qw", outcome.Output);
        Assert.Contains("in milliseconds, judging by its steps. It goes backwards on line 3", outcome.Output);
        sandbox.AssertPicture(outcome, "in.plot.svg", "recorded", "smoothed, zero-phase", "time since the first row (s)", "yaw (°)");
    }

    private static string Fill(string row, double[][] quaternions) => string.Concat(quaternions.Select((q, index) => Regex.Replace(
        row,
        @"\{(\w)\}",
        slot => slot.Value == "{t}" ? $"{1520530308189679351 + (index * 8333000L)}" : $"{q["xyzw".IndexOf(slot.Value[1])]:F8}")));

    private void AssertSmoothed(Func<double[][], byte[]> layout, string columns = null)
    {
        string input = sandbox.PathOf("take.txt");
        File.WriteAllBytes(input, layout(Recorded));

        sandbox.Run(new FilterCommand(), columns is null ? [input] : [input, "--columns", columns]).Succeeded();

        Assert.Equal(layout(Textbook.ZeroPhase(Recorded)), File.ReadAllBytes(sandbox.OutputPath("take.smoothed.txt")));
        Assert.Equal(layout(Recorded), File.ReadAllBytes(input));

        // The filter treats all components alike, so the bytes above cannot show a mistaken order.
        Quat read = new Recording(layout(Recorded), columns).Bodies[0].Orientations[3].Value;
        Textbook.AssertClose(Recorded[3], [read.X, read.Y, read.Z, read.W], 1e-12);
    }
}
