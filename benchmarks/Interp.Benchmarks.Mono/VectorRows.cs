namespace Interp.Benchmarks.Mono;

/// <summary>Lerp between positions.</summary>
internal static class VectorRows
{
    public static IEnumerable<Row> All()
    {
        Vec3[] a = Inputs.Positions(seed: 1), b = Inputs.Positions(seed: 2), results = new Vec3[Inputs.Count];
        float[] t = Inputs.Between(0, 1);
        yield return Row.Of("vector lerp", () => InterpLerp(a, b, t, results), () => PeerLerp(a, b, t, results), results, Difference.Between);
    }

    private static void InterpLerp(Vec3[] a, Vec3[] b, float[] t, Vec3[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Vec3.Lerp(a[i], b[i], t[i]);
        }
    }

    private static void PeerLerp(Vec3[] a, Vec3[] b, float[] t, Vec3[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Textbook.Lerp(a[i], b[i], t[i]);
        }
    }
}
