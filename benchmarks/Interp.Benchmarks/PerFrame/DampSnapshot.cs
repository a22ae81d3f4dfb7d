using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>One frame of a snapshot following its target.</summary>
public class DampSnapshot
{
    private readonly Pairs<Snapshot> snapshots = Inputs.Snapshots();
    private readonly float[] deltaTimes = Inputs.DeltaTimes();

    [GlobalSetup]
    public void Check() => Agreement.Require(ByHand, InterpScalar, snapshots.Results, Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void ByHand()
    {
        (Snapshot[] current, Snapshot[] target, Snapshot[] results) = snapshots;
        (float[] deltaTime, float rate) = (deltaTimes, MathF.Log(2) / Inputs.HalfLife);
        for (int i = 0; i < results.Length; i++)
        {
            float t = 1 - MathF.Exp(-rate * deltaTime[i]);
            results[i] = new Snapshot
            {
                Position = Vector3.Lerp(current[i].Position, target[i].Position, t),
                Rotation = Quaternion.Slerp(current[i].Rotation, target[i].Rotation, t),
                Health = float.Lerp(current[i].Health, target[i].Health, t),
                WeaponId = target[i].WeaponId,
            };
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        (Snapshot[] current, Snapshot[] target, Snapshot[] results) = snapshots;
        (float[] deltaTime, float halfLife) = (deltaTimes, Inputs.HalfLife);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Snapshot.Interpolator.Damp(current[i], target[i], halfLife, deltaTime[i]);
        }
    }
}
