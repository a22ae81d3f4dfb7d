using OrientationFilter;

namespace Interp.Samples.Tests;

public sealed class RealRecordingTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [SkippableTheory]
    [InlineData("camera-estimate.csv", "5, 6, 7, 8", "seconds")]
    [InlineData("camera-truth.csv", "5, 6, 7, 8", "seconds")]
    [InlineData("tango.csv", "5, 6, 7, 8", "seconds")]
    [InlineData("imu-foot.csv", "3, 4, 5, 2", "microseconds")]
    [InlineData("phone.txt", "2, 3, 4, 5", "nanoseconds")]
    [InlineData("tum-rgbd.txt", "5, 6, 7, 8", "seconds")]
    [InlineData("tum-vi.csv", "6, 7, 8, 5", "nanoseconds", 4877)]
    public void SmoothsTheQuaternionAndKeepsTheRest(string name, string xyzwColumns, string unit, int rowsBeforeHole = 0)
    {
        string input = Repository.ReferenceData($"recordings/{name}");

        Outcome outcome = sandbox.Run(new FilterCommand(), input).Succeeded();

        Assert.Contains($"are columns {xyzwColumns},", outcome.Output);
        Assert.Contains($"column 1, in {unit}", outcome.Output);
        string[][] before = Rows(input), after = Rows(sandbox.OutputPath(name.Replace(".", ".smoothed.")));
        Assert.Equal(before.Select(row => row[..^4]), after.Select(row => row[..^4]));

        double[][] expected = [.. Textbook.ZeroPhase(Quaternions(before[..rowsBeforeHole])), .. Textbook.ZeroPhase(Quaternions(before[rowsBeforeHole..]))];
        Assert.All(Textbook.WithoutSignJumps(expected).Zip(Quaternions(after)), pair => Textbook.AssertClose(pair.First, pair.Second, Take.Rounding));
    }

    [SkippableFact]
    public void OneWayMatchesSciPy()
    {
        string[][] expected = Rows(Repository.ReferenceData("recordings/camera-estimate.lowpass.csv"));

        sandbox.Run(new FilterCommand(), Repository.ReferenceData("recordings/camera-estimate.csv"), "--one-way").Succeeded();

        string[][] actual = Rows(sandbox.OutputPath("camera-estimate.smoothed.csv"));
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(Quaternions(expected).Zip(Quaternions(actual)), pair => Textbook.AssertClose(Canonical(pair.First), Canonical(pair.Second), 1e-12));
    }

    private static string[][] Rows(string path) => [.. File.ReadLines(path)
        .Where(line => line[0] is '-' or (>= '0' and <= '9'))
        .Select(line => line.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))];

    /// <summary>Every one of these recordings ends its rows with the quaternion.</summary>
    private static IEnumerable<double[]> Quaternions(string[][] rows) => rows.Select(row => Array.ConvertAll(row[^4..], double.Parse));

    private static double[] Canonical(double[] q) => Array.ConvertAll(q, component => component * Math.Sign(q[0]));
}
