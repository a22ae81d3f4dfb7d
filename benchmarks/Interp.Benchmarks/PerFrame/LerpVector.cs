using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>Scalar lerp, on a user's struct of three floats and on <see cref="Vector3"/>, which the JIT holds in one register.</summary>
public class LerpVector
{
    private readonly Pairs<Vector3> numerics = Pairs.OfFloats<Vector3>(Inputs.Count);
    private readonly Pairs<Vec3> own = Pairs.OfFloats<Vec3>(Inputs.Count);
    private readonly float[] fractions = Inputs.Between(0, 1);

    [GlobalSetup]
    public void Check()
    {
        Agreement.Require(Agreement.ResultsOf(Numerics, numerics.Results), Agreement.ResultsOf(InterpOnOwnStruct, own.Results), Difference.Between);
        Agreement.Require(Numerics, InterpOnVector3, numerics.Results, Difference.Between);
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void Numerics()
    {
        (Vector3[] a, Vector3[] b, Vector3[] results) = numerics;
        float[] t = fractions;
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Vector3.Lerp(a[i], b[i], t[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpOnOwnStruct()
    {
        (Vec3[] a, Vec3[] b, Vec3[] results) = own;
        float[] t = fractions;
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Vec3.Lerp(a[i], b[i], t[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpOnVector3()
    {
        (Vector3[] a, Vector3[] b, Vector3[] results) = numerics;
        float[] t = fractions;
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Vectors.Lerp(a[i], b[i], t[i]);
        }
    }
}
