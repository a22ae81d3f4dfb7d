using OxyPlot;
using OxyPlot.Axes;
using Samples;

namespace OrientationFilter;

/// <summary>Plots sequences of orientations as yaw, pitch and roll. Later curves are drawn over earlier ones.</summary>
internal static class EulerFigure
{
    /// <summary>The times come in stretches, with the pen lifted between them. Each curve has an orientation for every time.</summary>
    public static Figure Draw(string title, string timeLabel, double[][] times, params (Pen Pen, Quat[] Orientations)[] curves)
    {
        var figure = new Figure(title, [.. curves.Select(curve => curve.Pen)], new OxySize(720, 160));
        void AddAngle(string name, string axis, Func<(double Yaw, double Pitch, double Roll), double> pick)
        {
            double[][] angles = [.. curves.Select(curve => Array.ConvertAll(
                curve.Orientations, q => double.RadiansToDegrees(pick(Quat.Interpolator.ToEulerZyx(q)))))];
            Unwrap(angles);

            // Without a least range, a still angle would be magnified until its labels pushed the title off the page.
            LinearAxis vertical = Figure.Axis($"{name} (°)");
            vertical.MinimumRange = 0.5;
            figure.Add(
                $"{name}, about {axis}",
                Figure.Axis(timeLabel),
                vertical,
                curves.Zip(angles, (curve, degrees) => curve.Pen.Draw(Points(times, degrees))));
        }

        AddAngle("yaw", "Z", angles => angles.Yaw);
        AddAngle("pitch", "Y", angles => angles.Pitch);
        AddAngle("roll", "X", angles => angles.Roll);
        return figure;
    }

    private static IEnumerable<DataPoint> Points(double[][] times, double[] degrees)
    {
        int next = 0;
        foreach (double[] stretch in times)
        {
            foreach (double time in stretch)
            {
                yield return new(time, degrees[next++]);
            }

            yield return DataPoint.Undefined;
        }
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
