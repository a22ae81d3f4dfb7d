using System.Numerics;
using static Interp.Runtime.Tests.PublicBlends.Plain;

namespace Interp.Runtime.Tests.PublicBlends;

[Interpolatable]
public partial struct StampedTransform
{
    public Vector3 Point;
    public Quaternion Facing;
    public Vector3 Size;

    [InterpolateWith(nameof(Unstamped))] public double SentAt { get; set; }

    [InterpolateWith(nameof(Unstamped))] public double ReceivedAt { get; set; }

    private static double Unstamped(double a, double b, double t) => 0;
}

public enum Gait { Standing, Running }

/// <summary>One member for each way in which the original treats its 31.</summary>
[Interpolatable(Clamp = true)]
public partial struct Soldier
{
    public Vector3 Point;
    public Vector2 Stride;
    public float Crouch;
    [InterpolateAs(InterpolationKind.Degrees)] public float Heading;
    [InterpolateWith(nameof(First))] public Gait Gait;
    [InterpolateWith(nameof(First))] public int HitTick;
    [InterpolateWith(nameof(First))] public float HitBearing;

    private static T First<T>(T a, T b, float t) => a;
}

[Interpolatable(InterpolationKind.Vector)]
public readonly partial record struct MapPoint(int East, int South, int Up);

public class NetworkTests
{
    // Mirror, TransformSnapshot.Interpolate: extrapolates by a double t, and zeroes its two times. Replaced fully, with one rule.
    [Fact]
    public void ASnapshotExtrapolatesAndDropsItsTimes()
    {
        StampedTransform a = new() { Point = new(1, 2, 3), Facing = Turn(20), Size = new(1, 1, 2), SentAt = 10, ReceivedAt = 11 };
        StampedTransform b = new() { Point = new(4, 0, -1), Facing = Turn(290), Size = new(2, 3, 1), SentAt = 12, ReceivedAt = 13 };
        foreach (float t in Fractions)
        {
            StampedTransform actual = StampedTransform.Slerp(a, b, t);

            Near(Vector3.Lerp(a.Point, b.Point, t), actual.Point);
            SameRotation(Quaternion.Slerp(a.Facing, b.Facing, t), actual.Facing);
            Near(Vector3.Lerp(a.Size, b.Size, t), actual.Size);
            Assert.Equal(0, actual.SentAt);
            Assert.Equal(0, actual.ReceivedAt);
        }
    }

    // Unity's FPS Sample, CharacterInterpolatedData.Interpolate: angles wrap, and a rule keeps the older state even at t = 1. Partly replaced: two members of the destination must stay as they are.
    [Fact]
    public void ACharacterWrapsItsAnglesAndKeepsTheOlderState()
    {
        Soldier a = new() { Point = new(1, 2, 3), Stride = new(0, 1), Crouch = 0.2f, Heading = 350, Gait = Gait.Standing, HitTick = 5, HitBearing = 90 };
        Soldier b = new() { Point = new(4, 0, 1), Stride = new(1, 0), Crouch = 0.9f, Heading = 30, Gait = Gait.Running, HitTick = 9, HitBearing = 10 };
        foreach (float t in Fractions)
        {
            Soldier actual = Soldier.Lerp(a, b, t);

            Near(Vector3.Lerp(a.Point, b.Point, Clamp(t)), actual.Point);
            Near(Vector2.Lerp(a.Stride, b.Stride, Clamp(t)), actual.Stride);
            Near(Line(a.Crouch, b.Crouch, Clamp(t)), actual.Crouch);
            SameAngle(Line(350, 390, Clamp(t)), actual.Heading, 360);
            Assert.Equal((a.Gait, a.HitTick, a.HitBearing), (actual.Gait, actual.HitTick, actual.HitBearing));
        }
    }

    // OpenRA, WPos.Lerp: integers only, for lockstep play. Partly replaced: its t is a ratio and it truncates, so Interp can be one unit away.
    [Fact]
    public void AnIntegerPointIsWithinOneUnit()
    {
        const int Steps = 7;
        MapPoint a = new(1024, -300, 0), b = new(5000, 811, -10);
        for (int step = -2; step <= Steps + 2; step++)
        {
            MapPoint actual = MapPoint.Lerp(a, b, (float)step / Steps);

            Assert.InRange(actual.East - (a.East + ((b.East - a.East) * step / Steps)), -1, 1);
            Assert.InRange(actual.South - (a.South + ((b.South - a.South) * step / Steps)), -1, 1);
            Assert.InRange(actual.Up - (a.Up + ((b.Up - a.Up) * step / Steps)), -1, 1);
        }

        // Where the two differ: two sevenths of -10 truncate to -2.
        Assert.Equal(-3, MapPoint.Lerp(a, b, 2f / Steps).Up);
    }
}
