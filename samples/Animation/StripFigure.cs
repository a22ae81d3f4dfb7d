using System.Numerics;
using OxyPlot;
using Samples;

namespace Animation;

/// <summary>Draws both clips and their blend as strips of poses, seen from the side on which the skeleton is widest.</summary>
internal static class StripFigure
{
    private const double PoseWidth = 110, StripHeight = 150;

    /// <summary>The share of its place in the strip that a pose may fill.</summary>
    private const double Fill = 0.88;

    public static Figure Draw(CrossFade fade, Frame[] frames)
    {
        (int Parent, int Child)[] bones = [.. fade.Rig.Bones];
        Vector3[] all = [.. from frame in frames from pose in new[] { frame.From, frame.Blend, frame.To } from bone in bones select pose[bone.Child]];
        Vector3 min = all.Aggregate(Vector3.Min), max = all.Aggregate(Vector3.Max), size = max - min, centre = (min + max) / 2;
        Vector3 right = size.X >= size.Z ? Vector3.UnitX : Vector3.UnitZ;

        // One scale serves both axes, so that bones keep their lengths.
        double unitsPerPixel = Math.Max(Vector3.Dot(size, right) / PoseWidth, size.Y / StripHeight) / Fill;
        unitsPerPixel = unitsPerPixel > 0 ? unitsPerPixel : 1 / StripHeight;
        double halfHeight = unitsPerPixel * StripHeight / 2, percentPerPose = 100.0 / (frames.Length - 1);

        DataPoint Place(Frame frame, Vector3 position) => new(
            (100 * frame.Progress) + (Vector3.Dot(position - centre, right) / unitsPerPixel / PoseWidth * percentPerPose), position.Y);

        (Pen Pen, Func<Frame, Vector3[]> Pose)[] strips =
        [
            (Skeleton($"from: {fade.From.Name}", Pen.Blue), frame => frame.From),
            (Skeleton("cross-fade", Pen.Green), frame => frame.Blend),
            (Skeleton($"to: {fade.To.Name}", Pen.Orange), frame => frame.To),
        ];
        var figure = new Figure(
            $"Cross-fade from {fade.From.Name} to {fade.To.Name}",
            [.. strips.Select(strip => strip.Pen)],
            new OxySize(frames.Length * PoseWidth, StripHeight));
        foreach ((Pen pen, Func<Frame, Vector3[]> pose) in strips)
        {
            DataPoint[] Bone(Frame frame, int from, int to) => [Place(frame, pose(frame)[from]), Place(frame, pose(frame)[to]), DataPoint.Undefined];

            figure.Add(
                pen.Name,
                Figure.Axis("progress (%)", -percentPerPose / 2, 100 + (percentPerPose / 2), percentPerPose),
                Figure.Axis("height (model units)", centre.Y - halfHeight, centre.Y + halfHeight),
                pen.Draw(frames.SelectMany(frame => bones.SelectMany(bone => Bone(frame, bone.Parent, bone.Child)))));
        }

        return figure;
    }

    private static Pen Skeleton(string name, OxyColor color) => new(name, color) { Marker = MarkerType.Circle, MarkerSize = 1.5 };
}
