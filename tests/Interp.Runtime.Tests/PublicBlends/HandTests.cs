using System.Numerics;
using static Interp.Runtime.Tests.PublicBlends.Plain;

namespace Interp.Runtime.Tests.PublicBlends;

/// <summary>Stands for an engine's pose, which carries no attribute.</summary>
public record struct Placement(Vector3 Point, Quaternion Facing);

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class PointHand
{
    [InterpolateWith(nameof(SameSide))] public bool OnTheLeft;
    public Vector3 Centre;
    public Quaternion Facing;
    private Vector3[] _knuckles = new Vector3[25];

    public Span<Vector3> Knuckles => _knuckles;

    private static bool SameSide(bool a, bool b, float t) => a == b ? a : throw new ArgumentException("A left hand cannot turn into a right one.");
}

[Interpolatable(InterpolationKind.Composite, Clamp = true)]
public sealed partial class FingerBends(bool hasRoot, float degrees)
{
    [InterpolateWith(nameof(First))] public bool HasRoot { get; private set; } = hasRoot;

    [InterpolateWith(nameof(RootIfBothHaveOne))] public Quaternion Root { get; private set; } = Turn(degrees);

    public Quaternion Lower { get; private set; } = Turn(2 * degrees);

    public Quaternion Middle { get; private set; } = Turn(3 * degrees);

    public Quaternion Tip { get; private set; } = Turn(4 * degrees);

    private static bool First(bool a, bool b, float t) => a;

    private static Quaternion RootIfBothHaveOne(FingerBends a, FingerBends b, float t) => a.HasRoot && b.HasRoot ? Quaternions.Slerp(a.Root, b.Root, t) : a.Root;
}

[InterpolatorFor(typeof(Matrix4x4))]
public static partial class RigidFrames;

[Interpolatable(InterpolationKind.Composite)]
public sealed partial record MatrixHand(
    [InterpolateWith(nameof(MatrixHand.IfBothExist))] Matrix4x4?[] Frames,
    [InterpolateWith(nameof(MatrixHand.PastHalf))] bool InView,
    [InterpolateWith(nameof(MatrixHand.WholePastHalf))] bool[]? Seen)
{
    private static Matrix4x4? IfBothExist(Matrix4x4? a, Matrix4x4? b, float t) => a is { } from && b is { } to ? RigidFrames.Slerp(from, to, t) : null;

    private static bool PastHalf(bool a, bool b, float t) => t > 0.5f ? b : a;

    private static bool[]? WholePastHalf(bool[]? a, bool[]? b, float t) => a is null || b is null ? null : (t > 0.5f ? b : a);
}

[InterpolatorFor(typeof(float), Clamp = true)]
[InterpolatorFor(typeof(Vector3), Clamp = true)]
public static partial class WithinEnds;

[Interpolatable(InterpolationKind.Composite)]
public partial struct GestureKey
{
    [InterpolateWith(typeof(WithinEnds), nameof(WithinEnds.Lerp))] public float Seconds;
    [InterpolateWith(typeof(WithinEnds), nameof(WithinEnds.Lerp))] public Vector3 Shift;
    public Placement Wrist;
    public List<Placement> Joints;
}

public record struct NumberedBone(int Number, Vector3 Point, Quaternion Facing);

[Interpolatable(InterpolationKind.Composite, Clamp = true)]
public partial record struct Grasp(Placement Grip, bool OnTheLeft, List<NumberedBone> Bones);

public class HandTests
{
    // Ultraleap, VectorHand.FillLerped: fills a private array, throws on mixed sides, and returns false at a null end. Replaced fully, with one rule, and an initializer for the array that it made lazily.
    [Fact]
    public void AHandOfPointsIsFilledInPlace()
    {
        PointHand a = new() { OnTheLeft = true, Centre = new(1, 2, 3), Facing = Turn(20) };
        PointHand b = new() { OnTheLeft = true, Centre = new(-2, 0, 5), Facing = Turn(290) };
        for (int i = 0; i < a.Knuckles.Length; i++)
        {
            a.Knuckles[i] = new(i, 1, -i);
            b.Knuckles[i] = new(2, i, 3);
        }

        PointHand shown = new();
        foreach (float t in Fractions)
        {
            Assert.True(PointHand.TrySlerp(a, b, t, shown));

            Assert.True(shown.OnTheLeft);
            Near(Vector3.Lerp(a.Centre, b.Centre, t), shown.Centre);
            SameRotation(Quaternion.Slerp(a.Facing, b.Facing, t), shown.Facing);
            for (int i = 0; i < a.Knuckles.Length; i++)
            {
                Near(Vector3.Lerp(a.Knuckles[i], b.Knuckles[i], t), shown.Knuckles[i]);
            }
        }

        Expect.NoAllocation(() => PointHand.TrySlerp(a, b, 0.3f, shown));
        Assert.Throws<ArgumentException>(() => PointHand.TrySlerp(a, new PointHand { OnTheLeft = false }, 0.3f, shown));
        Assert.False(PointHand.TrySlerp(a, null, 0.8f, shown));
        Assert.False(PointHand.TrySlerp(null, b, 0.8f, shown));
        Near(Vector3.Lerp(a.Centre, b.Centre, 0.3f), shown.Centre);
    }

    // UltimateXR, UxrRuntimeFingerDescriptor.InterpolateTo: moves itself, reads a flag, and ignores a null target. Replaced fully, with two rules.
    [Fact]
    public void AFingerMovesItselfTowardsAnother()
    {
        FingerBends start = new(true, 10), target = new(true, 65);
        foreach (float t in Fractions)
        {
            FingerBends finger = new(true, 10);
            FingerBends.TrySlerp(finger, null, t, finger);
            FingerBends.TrySlerp(finger, target, t, finger);

            Assert.True(finger.HasRoot);
            SameRotation(Quaternion.Slerp(start.Root, target.Root, Clamp(t)), finger.Root);
            SameRotation(Quaternion.Slerp(start.Lower, target.Lower, Clamp(t)), finger.Lower);
            SameRotation(Quaternion.Slerp(start.Middle, target.Middle, Clamp(t)), finger.Middle);
            SameRotation(Quaternion.Slerp(start.Tip, target.Tip, Clamp(t)), finger.Tip);

            FingerBends rootless = FingerBends.Slerp(start, new FingerBends(false, 65), t);
            Assert.Equal((true, start.Root), (rootless.HasRoot, rootless.Root));
        }
    }

    // Microsoft Psi, Operators.InterpolateHands: nullable matrices, flags that switch just past half, and null for a null hand. Replaced fully, but each member needs a rule.
    [Fact]
    public void AHandOfMatricesBlendsEachRigidly()
    {
        static Matrix4x4 Frame(Quaternion facing, Vector3 point) => Matrix4x4.CreateFromQuaternion(facing) * Matrix4x4.CreateTranslation(point);

        static MatrixHand Blend(MatrixHand a, MatrixHand b, float t)
        {
            MatrixHand.TrySlerp(a, b, t, out MatrixHand result);
            return result;
        }

        Vector3 from = new(1, 2, 3), to = new(-4, 0, 2);
        MatrixHand a = new([Frame(Turn(20), from), null], true, [true, false]);
        MatrixHand b = new([Frame(Turn(290), to), null], false, [false, true]);
        foreach (float t in Fractions)
        {
            MatrixHand actual = Blend(a, b, t);

            Matrix4x4 expected = Frame(Quaternion.Slerp(Turn(20), Turn(290), t), Vector3.Lerp(from, to, t));
            for (int row = 0; row < 4; row++)
            {
                Near(expected.GetRow(row), actual.Frames[0]!.Value.GetRow(row));
            }

            MatrixHand nearer = t > 0.5f ? b : a;
            Assert.Null(actual.Frames[1]);
            Assert.Equal(nearer.InView, actual.InView);
            Assert.Equal(nearer.Seen, actual.Seen);
            Assert.NotSame(nearer.Seen, actual.Seen);
            Assert.Null(Blend(a, b with { Seen = null }, t).Seen);
            Assert.Null(Blend(a, null, t));
            Assert.Null(Blend(null, b, t));
        }

        Assert.Null(Blend(a, b with { Frames = [null, null] }, 0.3f).Frames[0]);
    }

    // SensoReality, HandGestureKeyFrame.Lerp: two members clamp while the poses extrapolate. Replaced fully, with two rules that are themselves generated.
    [Fact]
    public void AGestureKeyClampsOnlySomeMembers()
    {
        GestureKey a = new() { Seconds = 1, Shift = new(1, 0, 2), Wrist = new(new(1, 2, 3), Turn(10)), Joints = [new(new(0, 1, 0), Turn(30)), new(new(2, 1, 0), Turn(5))] };
        GestureKey b = new() { Seconds = 3, Shift = new(5, 1, 0), Wrist = new(new(0, 4, 1), Turn(80)), Joints = [new(new(3, 0, 1), Turn(300)), new(new(1, 5, 2), Turn(50))] };
        foreach (float t in Fractions)
        {
            GestureKey actual = GestureKey.Slerp(a, b, t);

            Near(Line(a.Seconds, b.Seconds, Clamp(t)), actual.Seconds);
            Near(Vector3.Lerp(a.Shift, b.Shift, Clamp(t)), actual.Shift);
            Near(Vector3.Lerp(a.Wrist.Point, b.Wrist.Point, t), actual.Wrist.Point);
            SameRotation(Quaternion.Slerp(a.Wrist.Facing, b.Wrist.Facing, t), actual.Wrist.Facing);
            Assert.Equal(a.Joints.Count, actual.Joints.Count);
            for (int i = 0; i < a.Joints.Count; i++)
            {
                Near(Vector3.Lerp(a.Joints[i].Point, b.Joints[i].Point, t), actual.Joints[i].Point);
                SameRotation(Quaternion.Slerp(a.Joints[i].Facing, b.Joints[i].Facing, t), actual.Joints[i].Facing);
            }
        }
    }

    // HandPosing, HandPose.Lerp: a list of numbered bones, by nlerp, refused if the counts differ. Partly replaced: it also refuses other sides or numbers.
    [Fact]
    public void AGraspBlendsItsListOfBones()
    {
        Grasp a = new(new(new(1, 2, 3), Turn(10)), true, [new(4, new(0, 1, 0), Turn(30)), new(7, new(2, 1, 0), Turn(5))]);
        Grasp b = new(new(new(0, 4, 1), Turn(120)), true, [new(4, new(3, 0, 1), Turn(300)), new(7, new(1, 5, 2), Turn(50))]);
        foreach (float t in Fractions)
        {
            Grasp actual = default;
            Assert.False(Grasp.TryLerp(a, b with { Bones = [] }, t, ref actual));
            Assert.True(Grasp.TryLerp(a, b, t, ref actual));

            Assert.True(actual.OnTheLeft);
            Near(Vector3.Lerp(a.Grip.Point, b.Grip.Point, Clamp(t)), actual.Grip.Point);
            SameRotation(Quaternion.Lerp(a.Grip.Facing, b.Grip.Facing, Clamp(t)), actual.Grip.Facing);
            Assert.Equal(a.Bones.Count, actual.Bones.Count);
            for (int i = 0; i < a.Bones.Count; i++)
            {
                Assert.Equal(a.Bones[i].Number, actual.Bones[i].Number);
                Near(Vector3.Lerp(a.Bones[i].Point, b.Bones[i].Point, Clamp(t)), actual.Bones[i].Point);
                SameRotation(Quaternion.Lerp(a.Bones[i].Facing, b.Bones[i].Facing, Clamp(t)), actual.Bones[i].Facing);
            }
        }
    }
}
