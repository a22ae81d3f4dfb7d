using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

[Interpolatable]
public sealed partial class JointObject
{
    public Vector3 Position;
    public Quaternion Rotation;
    public float Radius;
}

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class ObjectHand
{
    public JointObject[] Joints = [];
}

/// <summary>A hand whose 26 joints are each an object, blended into an existing one.</summary>
public class SlerpObjectBones
{
    private const int Joints = 26, Blends = 16;

    private readonly ObjectHand a, b, destination;
    private readonly float[] fractions = Inputs.Between(0, 1, Blends);

    public SlerpObjectBones()
    {
        Pairs<Vector3> positions = Pairs.OfFloats<Vector3>(Joints);
        Pairs<Quaternion> rotations = Pairs.OfFloats<Quaternion>(Joints);
        a = Of(positions.A, rotations.A);
        b = Of(positions.B, rotations.B);
        destination = Of(positions.Results, rotations.Results);
    }

    [GlobalSetup]
    public void Check() => Agreement.Require(PosesAfter(ByHand), PosesAfter(Interp), Difference.Between);

    [Benchmark(OperationsPerInvoke = Blends, Baseline = true)]
    public void ByHand()
    {
        foreach (float t in fractions)
        {
            for (int i = 0; i < destination.Joints.Length; i++)
            {
                (JointObject from, JointObject to, JointObject result) = (a.Joints[i], b.Joints[i], destination.Joints[i]);
                result.Position = Vector3.Lerp(from.Position, to.Position, t);
                result.Rotation = Quaternion.Slerp(from.Rotation, to.Rotation, t);
                result.Radius = float.Lerp(from.Radius, to.Radius, t);
            }
        }
    }

    [Benchmark(OperationsPerInvoke = Blends)]
    public void Interp()
    {
        foreach (float t in fractions)
        {
            ObjectHand.Slerp(a, b, t, destination);
        }
    }

    private static ObjectHand Of(Vector3[] positions, Quaternion[] rotations) =>
        new() { Joints = [.. positions.Zip(rotations, (position, rotation) => new JointObject { Position = position, Rotation = rotation, Radius = position.X })] };

    /// <summary>The joints are renewed first, so that one loop cannot pass on the other's results.</summary>
    private Bone[] PosesAfter(Action loop)
    {
        destination.Joints = Array.ConvertAll(destination.Joints, _ => new JointObject());
        loop();
        return Array.ConvertAll(destination.Joints, joint => new Bone(joint.Position, joint.Rotation));
    }
}
