namespace Interp.Benchmarks.Mono;

/// <summary>Nlerp and slerp between rotations, and slerp over a span at one t.</summary>
internal static class RotationRows
{
    public static IEnumerable<Row> All()
    {
        Quat[] a = Inputs.Rotations(seed: 1), b = Inputs.Rotations(seed: 2), results = new Quat[Inputs.Count];
        float[] t = Inputs.Between(0, 1);
        float oneT = 0.3f;
        yield return Row.Of("rotation nlerp", () => InterpNlerp(a, b, t, results), () => PeerNlerp(a, b, t, results), results, Difference.Between);
        yield return Row.Of("rotation slerp", () => InterpSlerp(a, b, t, results), () => PeerSlerp(a, b, t, results), results, Difference.Between);
        yield return Row.Of("rotation slerp span", () => Quat.Slerp(a, b, oneT, results), () => PeerSlerp(a, b, oneT, results), results, Difference.Between);
    }

    private static void InterpNlerp(Quat[] a, Quat[] b, float[] t, Quat[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Quat.Nlerp(a[i], b[i], t[i]);
        }
    }

    private static void PeerNlerp(Quat[] a, Quat[] b, float[] t, Quat[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Textbook.Nlerp(a[i], b[i], t[i]);
        }
    }

    private static void InterpSlerp(Quat[] a, Quat[] b, float[] t, Quat[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Quat.Slerp(a[i], b[i], t[i]);
        }
    }

    private static void PeerSlerp(Quat[] a, Quat[] b, float[] t, Quat[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Textbook.Slerp(a[i], b[i], t[i]);
        }
    }

    private static void PeerSlerp(Quat[] a, Quat[] b, float t, Quat[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Textbook.Slerp(a[i], b[i], t);
        }
    }
}
