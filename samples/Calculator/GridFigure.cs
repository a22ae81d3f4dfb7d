using OxyPlot;
using Samples;

namespace Calculator;

/// <summary>A 2×2 and a 4×4 grid of directions, each filled in bilinearly and bicubically.</summary>
internal static class GridFigure
{
    /// <summary>Gaps between the arrows along a side. The cells of both grids divide it, so every node gets an arrow.</summary>
    private const int Gaps = 12;

    private static readonly Pen Given = new("given direction", Pen.Orange) { Thickness = 2.5 };
    private static readonly Pen Between = new("interpolated along arcs", Pen.Blue) { Thickness = 1 };

    public static Figure Draw()
    {
        var small = new HeadingGrid(new double[,] { { 0, 100 }, { -60, 60 } });
        var large = new HeadingGrid(new double[,] { { 0, 60, 20, -40 }, { 50, 130, 70, 0 }, { 10, 80, 150, 70 }, { -60, 0, 90, 170 } });
        var figure = new Figure("Grids of directions", [Given, Between], new OxySize(340, 340), columns: 2);
        foreach (HeadingGrid grid in (HeadingGrid[])[small, large])
        {
            AddField(figure, grid.Last, "bilinear", grid.Bilinear);
            AddField(figure, grid.Last, "bicubic", grid.Bicubic);
        }

        return figure;
    }

    private static void AddField(Figure figure, int cells, string method, Func<double, double, Heading> field)
    {
        double gap = (double)cells / Gaps;
        List<DataPoint> given = [], between = [];
        for (int row = 0; row <= Gaps; row++)
        {
            for (int column = 0; column <= Gaps; column++)
            {
                double x = column * gap, y = row * gap;
                bool onNode = column * cells % Gaps == 0 && row * cells % Gaps == 0;
                (onNode ? given : between).AddRange(Arrow(x, y, field(x, y), 0.4 * gap));
            }
        }

        figure.Add(
            $"{cells + 1}×{cells + 1}, {method}",
            Figure.Axis("x (cells)", -gap, cells + gap, step: 0.5),
            Figure.Axis("y (cells)", -gap, cells + gap, step: 0.5),
            Between.Draw(between),
            Given.Draw(given));
    }

    private static DataPoint[] Arrow(double x, double y, Heading heading, double halfLength)
    {
        DataPoint At(double along, double across) => new(
            x + (halfLength * ((along * heading.X) - (across * heading.Y))),
            y + (halfLength * ((along * heading.Y) + (across * heading.X))));

        return [At(-1, 0), At(1, 0), DataPoint.Undefined, At(0.4, 0.35), At(1, 0), At(0.4, -0.35), DataPoint.Undefined];
    }
}
