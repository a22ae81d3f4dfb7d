using OrientationFilter;

namespace Interp.Samples.Tests;

/// <summary>A recording that OrientationFilter has smoothed, as lines of text before and after.</summary>
internal sealed record Take(Outcome Outcome, string[] Before, string[] After)
{
    /// <summary>Half a unit in the sixth decimal place, the coarsest that is written.</summary>
    public const double Rounding = 5.1e-7;

    /// <summary>The text of a file in the Recordings folder.</summary>
    public static string Fixture(string name) => File.ReadAllText(Path.Combine(Repository.Root, "tests", "Interp.Samples.Tests", "Recordings", name));

    /// <summary>Filters one way, for which <see cref="Textbook.OneWay"/> gives every row exactly.</summary>
    public static Take OneWay(Sandbox sandbox, string text, params string[] options) => Smooth(sandbox, text, ["--one-way", .. options]);

    public static Take Smooth(Sandbox sandbox, string text, params string[] options)
    {
        string input = sandbox.PathOf("in.csv");
        File.WriteAllText(input, text);
        Outcome outcome = sandbox.Run(new FilterCommand(), [input, .. options]).Succeeded();
        return new(outcome, text.Split('\n'), File.ReadAllText(sandbox.OutputPath("in.smoothed.csv")).Split('\n'));
    }

    /// <summary>The four cells of a turn about Z.</summary>
    public static string Yaw(double degrees) => $"0,0,{double.SinPi(degrees / 360):F6},{double.CosPi(degrees / 360):F6}";

    /// <summary>A header, and a row for each time. Each row is turned 2° from the one above.</summary>
    public static string Turn<T>(params IEnumerable<T> times) => "t,qx,qy,qz,qw\n" + string.Concat(times.Select((time, row) => $"{time},{Yaw(2 * row)}\n"));

    /// <summary>The numbers from the first to the last.</summary>
    public static int[] Lines(int first, int last) => [.. Enumerable.Range(first, last - first + 1)];

    /// <summary>Checks that these lines, counted from 1, were filtered in this order and apart from all others.</summary>
    public void AssertStretch(int[] lines, int firstColumn = 2)
    {
        double[] Read(string row) => Array.ConvertAll(row.Split(',')[(firstColumn - 1)..][..4], double.Parse);
        double[][] expected = Textbook.OneWay(lines.Select(line => Read(Before[line - 1])));
        Assert.All(lines.Zip(expected), pair => Textbook.AssertClose(pair.Second, Read(After[pair.First - 1]), Rounding));
    }

    public void AssertKept(params int[] lines) => Assert.All(lines, line => Assert.Equal(Before[line - 1], After[line - 1]));
}
