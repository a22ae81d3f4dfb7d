using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

[InterpolatorFor(typeof(Matrix4x4))]
public static partial class Transforms;

/// <summary>Matrices of a scale, a rotation and a translation, beside <see cref="Matrix4x4.Decompose"/> and a blend of the parts.</summary>
public class SlerpMatrix
{
    private readonly Matrix4x4[] a, b, results = new Matrix4x4[Inputs.Count];
    private readonly float[] fractions = Inputs.Between(0, 1);

    public SlerpMatrix()
    {
        static Matrix4x4 Of(Snapshot parts) => Compose(new(1 + parts.Health, 1, 0.5f), parts.Rotation, parts.Position);

        Pairs<Snapshot> snapshots = Inputs.Snapshots();
        (a, b) = (Array.ConvertAll(snapshots.A, Of), Array.ConvertAll(snapshots.B, Of));
    }

    [GlobalSetup]
    public void Check() => Agreement.Require(ByHand, Interp, results, (x, y) => Enumerable.Range(0, 16).Max(i => Math.Abs((x - y)[i / 4, i % 4])));

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void ByHand()
    {
        for (int i = 0; i < results.Length; i++)
        {
            float t = fractions[i];
            Matrix4x4.Decompose(a[i], out Vector3 scaleA, out Quaternion rotationA, out Vector3 originA);
            Matrix4x4.Decompose(b[i], out Vector3 scaleB, out Quaternion rotationB, out Vector3 originB);
            results[i] = Compose(Vector3.Lerp(scaleA, scaleB, t), Quaternion.Slerp(rotationA, rotationB, t), Vector3.Lerp(originA, originB, t));
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void Interp()
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Transforms.Slerp(a[i], b[i], fractions[i]);
        }
    }

    private static Matrix4x4 Compose(Vector3 scale, Quaternion rotation, Vector3 origin) =>
        Matrix4x4.CreateScale(scale) * Matrix4x4.CreateFromQuaternion(rotation) * Matrix4x4.CreateTranslation(origin);
}
