using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>A span of snapshots at one t.</summary>
public class SlerpSnapshots
{
    private readonly Pairs<Snapshot> snapshots = Inputs.Snapshots();

    [GlobalSetup]
    public void Check() => Agreement.Require(ByHand, InterpSpan, snapshots.Results, Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void ByHand()
    {
        (Snapshot[] a, Snapshot[] b, Snapshot[] results) = snapshots;
        float t = Pairs.T;
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = new Snapshot
            {
                Position = Vector3.Lerp(a[i].Position, b[i].Position, t),
                Rotation = Quaternion.Slerp(a[i].Rotation, b[i].Rotation, t),
                Health = float.Lerp(a[i].Health, b[i].Health, t),
                WeaponId = t < 1 ? a[i].WeaponId : b[i].WeaponId,
            };
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpSpan() => Snapshot.Slerp(snapshots.A, snapshots.B, Pairs.T, snapshots.Results);
}
