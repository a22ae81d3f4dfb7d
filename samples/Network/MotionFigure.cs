using System.Numerics;
using OxyPlot;
using Samples;

namespace Network;

/// <summary>Plots the last seconds of what the player sees, beside the truth.</summary>
internal static class MotionFigure
{
    private const double Seconds = 3;

    public static Figure Draw(string title, Frame[] buffered, Frame[] snapped)
    {
        double end = Math.Ceiling(buffered[^1].Time), start = end - Seconds;
        (Pen Pen, Frame[] Frames)[] curves =
        [
            (new("newest packet", Pen.Orange) { Thickness = 1 }, snapped),
            (new("snapshot buffer", Pen.Blue) { Thickness = 2 }, buffered),
            (new("truth", OxyColors.Black) { Line = LineStyle.Dash, Thickness = 1 }, [.. buffered.Select(frame => frame with { Pose = Pose.At(frame.Time) })]),
        ];
        var figure = new Figure(title, [.. curves.Select(curve => curve.Pen)], new OxySize(720, 160));
        void Add(string caption, string label, Func<Pose, Pose, double> quantity) => figure.Add(
            caption,
            Figure.Axis("time (s)", start, end, step: 0.5),
            Figure.Axis(label),
            curves.Select(curve => curve.Pen.Draw(
                from step in curve.Frames.Zip(curve.Frames[1..])
                where step.Second.Time >= start
                select new DataPoint(step.Second.Time, quantity(step.First.Pose, step.Second.Pose)))));

        Add("position across the track", "y (m)", (_, now) => now.Position.Y);
        Add("rotation", "heading (°)", (_, now) => now.Heading);
        Add("speed from frame to frame", "speed (m/s)", (before, now) => Client.FrameRate * Vector3.Distance(before.Position, now.Position));
        return figure;
    }
}
