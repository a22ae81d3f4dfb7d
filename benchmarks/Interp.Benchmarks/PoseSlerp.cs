using System.Numerics;

namespace Interp.Benchmarks;

/// <summary>A position, a rotation and a scale: generated, and written by hand on System.Numerics.</summary>
public class PoseSlerp
{
    private readonly Pairs<Pose> poses;

    public PoseSlerp()
    {
        Pairs<Vector3> vectors = Pairs.OfFloats<Vector3>();
        Pairs<Quaternion> rotations = Pairs.OfFloats<Quaternion>();
        static Pose[] Poses(Vector3[] v, Quaternion[] q) => [.. v.Zip(q, (vector, rotation) => new Pose { Position = vector, Rotation = rotation, Scale = Vector3.Abs(vector) })];
        poses = new(Poses(vectors.A, rotations.A), Poses(vectors.B, rotations.B), new Pose[Pairs.Count]);
    }

    [Benchmark(OperationsPerInvoke = Pairs.Count, Baseline = true)]
    public void InterpScalar()
    {
        (Pose[] a, Pose[] b, Pose[] results, float t) = (poses.A, poses.B, poses.Results, Pairs.T);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Pose.Slerp(a[i], b[i], t);
        }
    }

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void InterpSpan() => Pose.Slerp(poses.A, poses.B, Pairs.T, poses.Results);

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void ByHand()
    {
        (Pose[] a, Pose[] b, Pose[] results, float t) = (poses.A, poses.B, poses.Results, Pairs.T);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = new Pose
            {
                Position = Vector3.Lerp(a[i].Position, b[i].Position, t),
                Rotation = Quaternion.Slerp(a[i].Rotation, b[i].Rotation, t),
                Scale = Vector3.Lerp(a[i].Scale, b[i].Scale, t),
            };
        }
    }
}
