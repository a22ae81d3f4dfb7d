using OxyPlot;
using OxyPlot.Series;

namespace Samples;

/// <summary>One entry of a figure's legend, and the way its data is drawn.</summary>
internal sealed record Pen(string Name, OxyColor Color)
{
    // From the Okabe-Ito palette, which colour-blind readers can tell apart.
    public static readonly OxyColor Blue = OxyColor.FromRgb(0, 114, 178);
    public static readonly OxyColor Orange = OxyColor.FromRgb(213, 94, 0);
    public static readonly OxyColor Green = OxyColor.FromRgb(0, 158, 115);
    public static readonly OxyColor Grey = OxyColor.FromRgb(160, 160, 160);

    public LineStyle Line { get; init; } = LineStyle.Solid;

    public double Thickness { get; init; } = 1.5;

    public MarkerType Marker { get; init; }

    public double MarkerSize { get; init; } = 3;

    public bool Hollow { get; init; }

    /// <summary><see cref="DataPoint.Undefined"/> lifts the pen.</summary>
    public LineSeries Draw(IEnumerable<DataPoint> points) => new()
    {
        Title = Name,
        ItemsSource = points.ToList(),
        Color = Color,
        LineStyle = Line,
        LineJoin = LineJoin.Round,
        StrokeThickness = Line == LineStyle.None ? 0 : Thickness,
        MarkerType = Marker,
        MarkerSize = MarkerSize,
        MarkerFill = Hollow ? OxyColors.Transparent : Color,
        MarkerStroke = Color,
        EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
    };
}
