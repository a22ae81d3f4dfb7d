using BenchmarkDotNet.Reports;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Interp.Benchmarks;

/// <summary>Plots the <see cref="RotationSlerp"/> times against each library's worst error.</summary>
internal static class SpeedAndErrorChart
{
    private const double ErrorUnit = 1e-7;

    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Diamond, MarkerType.Triangle];

    public static void Write(Summary summary)
    {
        PlotModel plot = new() { Title = "Float quaternion slerp: lower and further left is better", TitleFontSize = 15, Background = OxyColors.White };
        plot.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop });
        plot.Axes.Add(new LogarithmicAxis { Position = AxisPosition.Bottom, Title = "Time per slerp", Unit = "ns", Minimum = 0.2, Maximum = 100, MajorGridlineStyle = LineStyle.Dot });
        plot.Axes.Add(new LinearAxis { Position = AxisPosition.Left, Title = "Worst error in a component", Unit = "1e-7", Minimum = 0, MaximumPadding = 0.3, MajorGridlineStyle = LineStyle.Dot });

        foreach ((string name, double error) in SlerpErrors.Measure())
        {
            BenchmarkReport? report = summary.Reports.FirstOrDefault(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == name);
            if (report?.ResultStatistics is { } time)
            {
                Console.WriteLine(FormattableString.Invariant($"{name,-14}{time.Median,7:F2} ns   worst error {error:0.00e0}"));
                plot.Series.Add(new ScatterSeries { Title = name, MarkerType = Markers[plot.Series.Count % Markers.Length], MarkerSize = 6, Points = { new(time.Median, error / ErrorUnit) } });
            }
        }

        string path = Path.Combine(summary.ResultsDirectoryPath, "speed-and-error.svg");
        File.WriteAllText(path, SvgExporter.ExportToString(plot, 720, 400, isDocument: true));
        Console.WriteLine($"Chart: {path}");
    }
}
