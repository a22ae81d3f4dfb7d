using OxyPlot;
using OxyPlot.Axes;
using Samples;

namespace OrientationFilter;

/// <summary>Plots sequences of orientations as yaw, pitch and roll. Later curves are drawn over earlier ones.</summary>
internal static class EulerFigure
{
    public static Figure Draw(string title, string timeLabel, double[] times, params (Pen Pen, Quat[] Orientations)[] curves)
    {
        var figure = new Figure(title, [.. curves.Select(curve => curve.Pen)], new OxySize(720, 160));
        void AddAngle(string name, string axis, Func<(double Yaw, double Pitch, double Roll), double> pick)
        {
            double[][] angles = [.. curves.Select(curve => Array.ConvertAll(
                curve.Orientations, q => double.RadiansToDegrees(pick(Quat.Interpolator.ToEulerZyx(q)))))];
            Unwrap(angles);

            // Without a least range, a constant angle would be magnified until its rounding showed.
            LinearAxis vertical = Figure.Axis($"{name} (°)");
            vertical.MinimumRange = 0.01;
            figure.Add(
                $"{name}, about {axis}",
                Figure.Axis(timeLabel),
                vertical,
                curves.Zip(angles, (curve, degrees) => curve.Pen.Draw(times.Zip(degrees, (x, y) => new DataPoint(x, y)))));
        }

        AddAngle("yaw", "Z", angles => angles.Yaw);
        AddAngle("pitch", "Y", angles => angles.Pitch);
        AddAngle("roll", "X", angles => angles.Roll);
        return figure;
    }

    /// <summary>Adds whole turns so that the first curve does not jump at ±180°, and the others stay beside it.</summary>
    private static void Unwrap(double[][] curves)
    {
        for (int i = 0; i < curves[0].Length; i++)
        {
            double near = curves[0][Math.Max(i - 1, 0)];
            foreach (double[] degrees in curves)
            {
                degrees[i] = near + Math.IEEERemainder(degrees[i] - near, 360);
                near = curves[0][i];
            }
        }
    }
}
