using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>One frame of a position following its target.</summary>
public class DampVector
{
    private readonly Pairs<Vector3> vectors = Pairs.OfFloats<Vector3>(Inputs.Count);
    private readonly float[] deltaTimes = Inputs.DeltaTimes();

    [GlobalSetup]
    public void Check() => Agreement.Require(ByHand, InterpScalar, vectors.Results, Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void ByHand()
    {
        (Vector3[] current, Vector3[] target, Vector3[] results) = vectors;
        (float[] deltaTime, float rate) = (deltaTimes, MathF.Log(2) / Inputs.HalfLife);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Vector3.Lerp(current[i], target[i], 1 - MathF.Exp(-rate * deltaTime[i]));
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        (Vector3[] current, Vector3[] target, Vector3[] results) = vectors;
        (float[] deltaTime, float halfLife) = (deltaTimes, Inputs.HalfLife);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Vectors.Vector3Interpolator.Damp(current[i], target[i], halfLife, deltaTime[i]);
        }
    }
}
