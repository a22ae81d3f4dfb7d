using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Samples;

/// <summary>A grid of plots under one title and one legend.</summary>
/// <param name="title">The plot.</param>
/// <param name="legend">The pens to explain.</param>
/// <param name="plotArea">The size in pixels of each plot inside its axes.</param>
/// <param name="columns">The plots in a row.</param>
internal sealed class Figure(string title, Pen[] legend, OxySize plotArea, int columns = 1)
{
    private const double TitleHeight = 34, LegendHeight = 28, HeadingHeight = TitleHeight + LegendHeight, HeadingGap = 8;
    private static readonly OxyThickness Margins = new(left: 72, top: 28, right: 20, bottom: 52);

    private readonly List<(string Caption, PlotModel Plot)> plots = [];

    public static LinearAxis Axis(string title, double minimum = double.NaN, double maximum = double.NaN, double step = double.NaN) => new()
    {
        Title = title,
        Minimum = minimum,
        Maximum = maximum,
        MajorStep = step,
        MinorTickSize = 0,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColors.WhiteSmoke,
        AxisTitleDistance = 10,
    };

    public void Add(string caption, LinearAxis x, LinearAxis y, params IEnumerable<LineSeries> lines)
    {
        x.Position = AxisPosition.Bottom;
        y.Position = AxisPosition.Left;
        y.IntervalLength = 32;
        y.MinimumPadding = y.MaximumPadding = 0.05;
        plots.Add((caption, Plot(Margins, x, y, lines)));
    }

    public byte[] ToSvg()
    {
        double width = Margins.Left + plotArea.Width + Margins.Right;
        double height = Margins.Top + plotArea.Height + Margins.Bottom;
        int rows = (plots.Count + columns - 1) / columns;

        using var stream = new MemoryStream();
        using (var svg = new SvgCanvas(stream, columns * width, HeadingHeight + (rows * height)))
        {
            svg.DrawHeading(title, new ScreenPoint(columns * width / 2, TitleHeight - HeadingGap), size: 16);
            svg.DrawPlot(LegendAlone(), new OxyRect(0, TitleHeight, columns * width, HeadingHeight));
            for (int i = 0; i < plots.Count; i++)
            {
                var area = new OxyRect(i % columns * width, HeadingHeight + (i / columns * height), width, height);
                svg.DrawHeading(plots[i].Caption, new ScreenPoint(area.Deflate(Margins).Center.X, area.Top + Margins.Top - HeadingGap), size: 13);
                svg.DrawPlot(plots[i].Plot, area);
            }

            svg.Complete();
            svg.Flush();
        }

        return stream.ToArray();
    }

    private static PlotModel Plot(OxyThickness margins, LinearAxis x, LinearAxis y, IEnumerable<LineSeries> lines)
    {
        var plot = new PlotModel { DefaultFont = SvgCanvas.Font, PlotMargins = margins, Padding = default, Axes = { x, y } };
        foreach (LineSeries line in lines)
        {
            plot.Series.Add(line);
        }

        return plot;
    }

    /// <summary>An empty plot, of which only the legend shows.</summary>
    private PlotModel LegendAlone()
    {
        LinearAxis x = new() { Position = AxisPosition.Bottom, IsAxisVisible = false }, y = new() { IsAxisVisible = false };
        PlotModel plot = Plot(margins: default, x, y, legend.Select(pen => pen.Draw([])));
        plot.PlotAreaBorderThickness = default;
        plot.Legends.Add(new Legend
        {
            LegendPosition = LegendPosition.TopCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendSymbolLength = 24,
            LegendItemSpacing = 20,
            LegendMargin = 0,
        });
        return plot;
    }
}
