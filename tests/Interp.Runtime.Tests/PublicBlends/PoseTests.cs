using System.Numerics;
using static Interp.Runtime.Tests.PublicBlends.Plain;

namespace Interp.Runtime.Tests.PublicBlends;

[Interpolatable]
public partial record struct NodeTransform(Vector3 Point, Vector3 Size, Quaternion Facing);

[InterpolatorFor(typeof(NodeTransform), Clamp = true)]
public static partial class ClampedNodes;

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class RigPose(object rig, NodeTransform[] bones)
{
    public object Rig { get; private set; } = rig;

    public NodeTransform[] Bones { get; private set; } = bones;
}

[Interpolatable(Clamp = true)]
public readonly partial record struct FloorPose(
    [InterpolateWith(nameof(FloorPose.AlongArc))] Complex Place, [InterpolateAs(InterpolationKind.Radians)] double Heading)
{
    /// <summary>The chord to the point at t is shorter than the whole one, and lags it by half the turn that is still to come.</summary>
    private static Complex AlongArc(FloorPose a, FloorPose b, double t)
    {
        double halfTurn = Math.IEEERemainder(b.Heading - a.Heading, Math.Tau) / 2;
        double share = halfTurn == 0 ? t : Math.Sin(t * halfTurn) / Math.Sin(halfTurn);
        return a.Place + ((b.Place - a.Place) * Complex.FromPolarCoordinates(share, (t - 1) * halfTurn));
    }
}

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class ArmAngles(string[] names, double[] radians)
{
    [InterpolateAs(InterpolationKind.Step)] public string[] Names { get; } = names;

    public double[] Radians { get; } = radians;
}

public class PoseTests
{
    private static readonly NodeTransform Rest = new(new(1, 2, 3), new(1, 1, 2), Turn(20));
    private static readonly NodeTransform Reach = new(new(4, 0, -1), new(2, 3, 1), Turn(290));

    // s&box, Transform.Lerp: an argument says whether to clamp, which becomes a choice of two generated methods. Replaced fully, with no rules.
    [Fact]
    public void ATransformClampsOrNotAsItsCallerChooses()
    {
        static void Verify(float t, NodeTransform actual)
        {
            Near(Vector3.Lerp(Rest.Point, Reach.Point, t), actual.Point);
            Near(Vector3.Lerp(Rest.Size, Reach.Size, t), actual.Size);
            SameRotation(Quaternion.Slerp(Rest.Facing, Reach.Facing, t), actual.Facing);
        }

        foreach (float t in Fractions)
        {
            Verify(t, NodeTransform.Slerp(Rest, Reach, t));
            Verify(Clamp(t), ClampedNodes.Slerp(Rest, Reach, t));
        }
    }

    // DigitalRune, SkeletonPoseTraits.Interpolate: nlerps an array of bones into a pose. Partly replaced: it throws at a null end, and then invalidates the destination's caches.
    [Fact]
    public void ASkeletonIsFilledBoneByBone()
    {
        object rig = new();
        NodeTransform[] buffer = new NodeTransform[2];
        RigPose a = new(rig, [Rest, Reach]), b = new(rig, [Reach, Rest with { Facing = Turn(200) }]), shown = new(rig, buffer);
        foreach (float t in Fractions)
        {
            RigPose.Lerp(a, b, t, shown);

            Assert.Same(rig, shown.Rig);
            Assert.Same(buffer, shown.Bones);
            for (int i = 0; i < buffer.Length; i++)
            {
                Near(Vector3.Lerp(a.Bones[i].Point, b.Bones[i].Point, t), buffer[i].Point);
                Near(Vector3.Lerp(a.Bones[i].Size, b.Bones[i].Size, t), buffer[i].Size);
                SameRotation(Quaternion.Lerp(a.Bones[i].Facing, b.Bones[i].Facing, t), buffer[i].Facing);
            }
        }
    }

    // WPILib for .NET, Pose2d.Interpolate: a robot drives at a constant speed and rate of turn. Partly replaced: the arc is most of the maths, and stays as a rule.
    [Fact]
    public void ARobotDrivesAlongAnArcOrStraightAhead()
    {
        static FloorPose OnCircle(double heading) => new(new(4 + (3 * Math.Sin(heading)), 1 - (3 * Math.Cos(heading))), Math.IEEERemainder(heading, Math.Tau));

        static void Verify(FloorPose expected, FloorPose actual)
        {
            Near(0, Complex.Abs(expected.Place - actual.Place));
            SameAngle(expected.Heading, actual.Heading, Math.Tau);
        }

        foreach (float t in Fractions)
        {
            Verify(OnCircle(Line(2.5, 4.5, Clamp(t))), FloorPose.Lerp(OnCircle(2.5), OnCircle(4.5), t));
            Verify(new(new(Line(1, 5, Clamp(t)), Line(2, -1, Clamp(t))), 3), FloorPose.Lerp(new(new(1, 2), 3), new(new(5, -1), 3), t));
        }
    }

    // Xamla, JointValues.Interpolate: an immutable list of angles that do not wrap. Partly replaced: it pairs joints by name, and keeps them in a ReadOnlyCollection, where Interp needs an array.
    [Fact]
    public void AnArmBlendsJointsThatAreInTheSameOrder()
    {
        string[] names = ["shoulder", "elbow", "wrist"];
        ArmAngles a = new(names, [0, -3, 1]), b = new(names, [2, 3, -0.5]);
        foreach (float t in Fractions)
        {
            ArmAngles actual = ArmAngles.Lerp(a, b, t);

            Assert.Same(names, actual.Names);
            Expect.Near([.. a.Radians.Zip(b.Radians, (from, to) => Line(from, to, t))], actual.Radians, 1e-12);
        }
    }
}
