using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

[Interpolatable]
public sealed partial class Viewpoint
{
    public Vector3 Position { get; set; }

    public Quaternion Rotation { get; set; }

    public float FieldOfView { get; set; }
}

/// <summary>A class without collections, blended into a new instance, where the cost of making one shows most.</summary>
public class SlerpSmallClass
{
    private readonly Viewpoint[] a, b, results = new Viewpoint[Inputs.Count];
    private readonly float[] fractions = Inputs.Between(0, 1);

    public SlerpSmallClass()
    {
        static Viewpoint Of(Snapshot snapshot) => new() { Position = snapshot.Position, Rotation = snapshot.Rotation, FieldOfView = snapshot.Health };

        Pairs<Snapshot> snapshots = Inputs.Snapshots();
        (a, b) = (Array.ConvertAll(snapshots.A, Of), Array.ConvertAll(snapshots.B, Of));
    }

    [GlobalSetup]
    public void Check() =>
        Agreement.Require(ByHand, Interp, results, (x, y) => Difference.Between(x.Position, y.Position) + Difference.Between(x.Rotation, y.Rotation));

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void ByHand()
    {
        for (int i = 0; i < results.Length; i++)
        {
            (Viewpoint from, Viewpoint to, float t) = (a[i], b[i], fractions[i]);
            results[i] = new()
            {
                Position = Vector3.Lerp(from.Position, to.Position, t),
                Rotation = Quaternion.Slerp(from.Rotation, to.Rotation, t),
                FieldOfView = float.Lerp(from.FieldOfView, to.FieldOfView, t),
            };
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void Interp()
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Viewpoint.Slerp(a[i], b[i], fractions[i]);
        }
    }
}
