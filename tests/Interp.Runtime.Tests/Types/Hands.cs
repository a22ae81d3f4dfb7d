using System.Collections.Immutable;
using System.Numerics;

namespace Interp.Runtime.Tests;

[Flags]
public enum Buttons
{
    None = 0,
    Grip = 1,
    Trigger = 2,
    Menu = 4,
}

/// <summary>A plain struct, as an engine declares it.</summary>
public record struct PlainPose(Vector3 Position, Quaternion Rotation);

/// <summary>A plain class, whose state is inherited.</summary>
public class Tracked
{
    public float Confidence { get; set; }

    public int Id { get; set; }
}

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class Finger
{
    public float Curl { get; set; }

    public Vector3[] Tips { get; set; }
}

/// <summary>One member of every form.</summary>
[Interpolatable(InterpolationKind.Composite)]
public sealed partial class Hand : Tracked
{
    public PlainPose Wrist { get; set; }

    public Quaternion[] Joints { get; set; }

    public List<PlainPose> Bones { get; set; }

    public ImmutableArray<float> Weights { get; set; }

    public float? Pinch { get; set; }

    public Finger Thumb { get; set; }

    public Finger[] Others { get; set; }

    public Matrix4x4 World { get; set; }

    [InterpolateAs(InterpolationKind.Logarithmic)]
    public float Zoom { get; set; }

    [InterpolateAs(InterpolationKind.Degrees)]
    public double[] Headings { get; set; }

    [InterpolateAs(InterpolationKind.Vector)]
    public TimeSpan Age { get; set; }

    [InterpolateWith(nameof(Mean))]
    public float Pressure { get; set; }

    public string[] Labels { get; set; }

    private static float Mean(float a, float b, float t) => a + ((b - a) * t);
}

/// <summary>
/// Hands along one steady motion, in which every member is a closed form of the phase. A blend of the hands at two phases must be
/// the hand at the blended phase, which makes this the oracle of every algorithm.
/// </summary>
internal static class Hands
{
    public const double Tolerance = 2e-5;

    public static Quaternion Turn(double radians, double tilt = 0)
    {
        double sine = Math.Sin(radians / 2);
        return new((float)(sine * Math.Sin(tilt)), 0, (float)(sine * Math.Cos(tilt)), (float)Math.Cos(radians / 2));
    }

    public static Hand At(double phase, int joints = 5)
    {
        float x = (float)phase;
        return new()
        {
            Confidence = x / 4,
            Id = 7,
            Wrist = new(new(x, 1, -x), Turn(phase / 3)),
            Joints = [.. Enumerable.Range(0, joints).Select(i => Turn((phase / 4) + i, tilt: i))],
            Bones = [.. Enumerable.Range(0, joints).Select(i => new PlainPose(new(i, x, 0), Turn(phase / 5, tilt: i)))],
            Weights = [x, 2 - x],
            Pinch = x / 2,
            Thumb = new() { Curl = -x, Tips = [new(x), new(1, 2, x)] },
            Others = [new() { Curl = x, Tips = [] }, null, new() { Curl = 1 + x }],
            World = Matrix4x4.CreateScale(2 + (x / 8)) * Matrix4x4.CreateRotationY(x / 4) * Matrix4x4.CreateTranslation(x, 0, 3),
            Zoom = (float)Math.Pow(2, phase / 2),
            Headings = [20 * phase, 10 - (15 * phase)],
            Age = TimeSpan.FromTicks((long)Math.Round(phase * TimeSpan.TicksPerSecond)),
            Pressure = x,
            Labels = ["left"],
        };
    }

    /// <summary>The blended numbers, with each rotation's w positive. A null or a length shows in their count.</summary>
    public static double[] Numbers(Hand hand) =>
    [
        hand.Confidence, .. Numbers(hand.Wrist), .. (hand.Joints ?? []).SelectMany(Numbers), .. (hand.Bones ?? []).SelectMany(Numbers),
        .. hand.Weights, .. hand.Pinch is { } pinch ? [pinch] : Array.Empty<double>(), .. Numbers(hand.Thumb), .. hand.Others.SelectMany(Numbers),
        .. Enumerable.Range(0, 16).Select(i => hand.World[i / 4, i % 4]), hand.Zoom, .. hand.Headings.Select(degrees => degrees / 100), hand.Age.TotalSeconds,
    ];

    public static void AssertNear(Hand expected, Hand actual, bool withRule = true)
    {
        Assert.Equal(Numbers(expected).Length, Numbers(actual).Length);
        Expect.Near(Numbers(expected), Numbers(actual), Tolerance);
        Assert.Equal(expected.Id, actual.Id);
        Assert.Equal(expected.Labels, actual.Labels);
        if (withRule)
        {
            Assert.Equal(expected.Pressure, actual.Pressure, Tolerance);
        }
    }

    public static void AssertShareNothing(Hand first, Hand second) =>
        Assert.Empty(References(first).Intersect(References(second), ReferenceEqualityComparer.Instance));

    public static IEnumerable<object> References(Hand hand) =>
        ((object[])[hand, hand.Joints, hand.Bones, hand.Thumb, hand.Thumb?.Tips, hand.Others, .. hand.Others, hand.Headings, hand.Labels]).OfType<object>();

    private static double[] Numbers(PlainPose pose) => [pose.Position.X, pose.Position.Y, pose.Position.Z, .. Numbers(pose.Rotation)];

    private static double[] Numbers(Quaternion q) => ((double[])[q.X, q.Y, q.Z, q.W]).Times(q.W < 0 ? -1 : 1);

    private static double[] Numbers(Finger finger) =>
        finger is null ? [] : [finger.Curl, .. (finger.Tips ?? []).SelectMany(tip => (double[])[tip.X, tip.Y, tip.Z])];
}
