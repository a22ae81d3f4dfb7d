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

    /// <summary>Open shapes, because the peers lie almost on top of each other.</summary>
    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Plus, MarkerType.Triangle, MarkerType.Diamond, MarkerType.Circle, MarkerType.Star];

    public static void Write(Summary summary)
    {
        PlotModel plot = EmptyPlot();
        foreach ((string name, double error) in SlerpErrors.Measure())
        {
            BenchmarkReport? report = summary.Reports.FirstOrDefault(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == name);
            if (report?.ResultStatistics is { } time)
            {
                Console.WriteLine(FormattableString.Invariant($"{name,-14}{time.Median,7:F2} ns   worst error {error:0.00e0}"));
                plot.Series.Add(new ScatterSeries
                {
                    // The exporter underestimates the width of text, and clips the legend to that.
                    Title = name + new string('\u00A0', 8),
                    MarkerType = Markers[plot.Series.Count],
                    MarkerSize = 5,
                    MarkerFill = OxyColors.Transparent,
                    MarkerStroke = name.StartsWith("Interp", StringComparison.Ordinal) ? OxyColors.RoyalBlue : OxyColors.Black,
                    MarkerStrokeThickness = 1.5,
                    Points = { new(time.Median, error / ErrorUnit) },
                });
            }
        }

        string path = Path.Combine(summary.ResultsDirectoryPath, "speed-and-error.svg");
        File.WriteAllText(path, new SvgExporter { Width = 720, Height = 400, UseVerticalTextAlignmentWorkaround = true }.ExportToString(plot));
        Console.WriteLine($"Chart: {path}");
    }

    private static PlotModel EmptyPlot() => new()
    {
        Title = "Float quaternion slerp: lower and further left is better",
        TitleFontSize = 15,
        DefaultFont = "Arial",
        Background = OxyColors.White,
        Legends = { new Legend { LegendPosition = LegendPosition.BottomLeft, LegendLineSpacing = 5, LegendBackground = OxyColors.White } },
        Axes =
        {
            new LogarithmicAxis { Position = AxisPosition.Bottom, Title = "Time per slerp", Unit = "ns", Minimum = 0.2, Maximum = 100, AxisTitleDistance = 12 },
            new LinearAxis { Position = AxisPosition.Left, Title = "Worst error in a component", Unit = "1e-7", Minimum = 0, MaximumPadding = 0.3, AxisTitleDistance = 18 },
        },
    };
}
