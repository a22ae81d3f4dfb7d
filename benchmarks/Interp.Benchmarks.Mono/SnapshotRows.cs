namespace Interp.Benchmarks.Mono;

/// <summary>Slerp between snapshots, and one frame of a snapshot following its target.</summary>
internal static class SnapshotRows
{
    public static IEnumerable<Row> All()
    {
        Snapshot[] a = Inputs.Snapshots(seed: 1), b = Inputs.Snapshots(seed: 2), results = new Snapshot[Inputs.Count];
        float[] t = Inputs.Between(0, 1), deltaTime = Inputs.Between(1f / 240, 1f / 30);
        float halfLife = 0.1f, rate = MathF.Log(2) / halfLife;
        yield return Row.Of("snapshot slerp", () => InterpSlerp(a, b, t, results), () => PeerSlerp(a, b, t, results), results, Difference.Between);
        yield return Row.Of(
            "snapshot damp", () => InterpDamp(a, b, halfLife, deltaTime, results), () => PeerDamp(a, b, rate, deltaTime, results), results, Difference.Between);
    }

    private static void InterpSlerp(Snapshot[] a, Snapshot[] b, float[] t, Snapshot[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Snapshot.Slerp(a[i], b[i], t[i]);
        }
    }

    private static void PeerSlerp(Snapshot[] a, Snapshot[] b, float[] t, Snapshot[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Textbook.Slerp(a[i], b[i], t[i]);
        }
    }

    private static void InterpDamp(Snapshot[] current, Snapshot[] target, float halfLife, float[] deltaTime, Snapshot[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Snapshot.Interpolator.Damp(current[i], target[i], halfLife, deltaTime[i]);
        }
    }

    private static void PeerDamp(Snapshot[] current, Snapshot[] target, float rate, float[] deltaTime, Snapshot[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Textbook.Damp(current[i], target[i], rate, deltaTime[i]);
        }
    }
}
