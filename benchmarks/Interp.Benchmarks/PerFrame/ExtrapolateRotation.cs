using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>Rotation slerp with t in [1, 2], as when a packet is late.</summary>
public class ExtrapolateRotation
{
    private readonly Pairs<Quaternion> rotations = Pairs.OfFloats<Quaternion>(Inputs.Count);
    private readonly float[] fractions = Inputs.Between(1, 2);

    [GlobalSetup]
    public void Check() => Agreement.Require(Numerics, InterpScalar, rotations.Results, Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void Numerics()
    {
        (Quaternion[] a, Quaternion[] b, Quaternion[] results) = rotations;
        float[] t = fractions;
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Quaternion.Slerp(a[i], b[i], t[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        (Quaternion[] a, Quaternion[] b, Quaternion[] results) = rotations;
        float[] t = fractions;
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Quaternions.Slerp(a[i], b[i], t[i]);
        }
    }
}
