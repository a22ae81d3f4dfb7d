using OxyPlot;
using Samples;

namespace Calculator;

/// <summary>Where equal steps of t land under each method, at a small, a right and a wide angle.</summary>
internal static class CircleFigure
{
    private const int Steps = 6;

    private static readonly Pen Circle = new("unit circle", Pen.Grey) { Thickness = 1 };
    private static readonly Pen Lerp = new("lerp", Pen.Green) { Thickness = 1, Marker = MarkerType.Square, MarkerSize = 2 };
    private static readonly Pen Nlerp = new("nlerp", Pen.Orange) { Line = LineStyle.None, Marker = MarkerType.Circle, MarkerSize = 4.5, Hollow = true };
    private static readonly Pen Slerp = new("slerp", Pen.Blue) { Line = LineStyle.None, Marker = MarkerType.Circle, MarkerSize = 2 };

    public static Figure Draw()
    {
        var figure = new Figure($"{Steps} equal steps of t between two directions", [Lerp, Nlerp, Slerp, Circle], new OxySize(275, 150), columns: 3);
        double[] t = [.. Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps)];
        Heading[] halfCircle = [.. Enumerable.Range(0, 181).Select(degrees => Heading.FromDegrees(degrees))];
        foreach (double angle in (double[])[30, 90, 160])
        {
            Heading a = Heading.FromDegrees(90 + (angle / 2)), b = Heading.FromDegrees(90 - (angle / 2));
            Heading[] lerp = new Heading[t.Length], nlerp = new Heading[t.Length], slerp = new Heading[t.Length];
            Heading.Lerp(a, b, t, lerp);
            Heading.Nlerp(a, b, t, nlerp);
            Heading.Slerp(a, b, t, slerp);

            double gap = double.RadiansToDegrees(nlerp.Zip(slerp, Heading.Interpolator.Distance).Max());
            figure.Add(
                $"{angle}° apart: nlerp is up to {gap:F1}° off",
                Figure.Axis("x", -1.1, 1.1, step: 0.5),
                Figure.Axis("y", 0, 1.2, step: 0.5),
                Circle.Draw(Points(halfCircle)),
                Lerp.Draw(Points(lerp)),
                Nlerp.Draw(Points(nlerp)),
                Slerp.Draw(Points(slerp)));
        }

        return figure;
    }

    private static IEnumerable<DataPoint> Points(Heading[] headings) => headings.Select(heading => new DataPoint(heading.X, heading.Y));
}
