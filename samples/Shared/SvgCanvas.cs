using OxyPlot;

namespace Samples;

/// <summary>An SVG document with a white background. It needs no font on this machine, because the viewer draws the text.</summary>
internal sealed class SvgCanvas(Stream stream, double width, double height)
    : SvgRenderContext(
        stream,
        width,
        height,
        isDocument: true,
        textMeasurer: new PdfRenderContext(width, height, OxyColors.White),
        background: OxyColors.White,
        useVerticalTextAlignmentWorkaround: true)
{
    public const string Font = "Arial, Helvetica, sans-serif";

    /// <summary>As a share of the font size, a little more than the mean character of those fonts, so that labels never collide.</summary>
    private const double CharacterWidth = 0.58;

    public override OxySize MeasureText(string? text, string fontFamily, double fontSize, double fontWeight) =>
        text is null ? OxySize.Empty : new(text.Length * CharacterWidth * fontSize, fontSize);

    public void DrawHeading(string text, ScreenPoint bottomCentre, double size) => DrawText(
        bottomCentre, text, OxyColors.Black, Font, size, FontWeights.Bold, 0, HorizontalAlignment.Center, VerticalAlignment.Bottom, maxSize: null);

    public void DrawPlot(PlotModel plot, OxyRect area)
    {
        ((IPlotModel)plot).Update(updateData: true);
        ((IPlotModel)plot).Render(this, area);

        // OxyPlot draws an exception in place of the plot, and carries on.
        if (plot.GetLastPlotException() is { } error)
        {
            throw new InvalidOperationException("The plot could not be drawn.", error);
        }
    }
}
