using System.Numerics;
using System.Runtime.CompilerServices;

namespace Interp.Benchmarks.PerFrame;

/// <summary>A point on each segment of a path.</summary>
public class CatmullRomVector
{
    private readonly Vector3[] path = Pairs.OfFloats<Vector3>(Inputs.Count + 3).A, points = new Vector3[Inputs.Count];
    private readonly float[] fractions = Inputs.Between(0, 1);
    private readonly double[] doubleFractions = Inputs.AsDoubles(Inputs.Between(0, 1));

    [GlobalSetup]
    public void Check() => Agreement.Require(ByHand, InterpScalar, points, Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void ByHand()
    {
        (Vector3[] p, float[] t, Vector3[] results) = (path, fractions, points);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = CatmullRom(p[i], p[i + 1], p[i + 2], p[i + 3], t[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        (Vector3[] p, double[] t, Vector3[] results) = (path, doubleFractions, points);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Vectors.Vector3Interpolator.CatmullRom(p[i], p[i + 1], p[i + 2], p[i + 3], t[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3 CatmullRom(Vector3 before, Vector3 a, Vector3 b, Vector3 after, float t)
    {
        Vector3 linear = b - before;
        Vector3 quadratic = (2 * before) - (5 * a) + (4 * b) - after;
        Vector3 cubic = (3 * (a - b)) + after - before;
        return a + (0.5f * t * (linear + (t * (quadratic + (t * cubic)))));
    }
}
