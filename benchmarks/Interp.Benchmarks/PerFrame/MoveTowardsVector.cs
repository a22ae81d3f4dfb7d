using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>A step of limited length towards a target. About one step in twelve arrives.</summary>
public class MoveTowardsVector
{
    private readonly Pairs<Vector3> interp = Pairs.OfFloats<Vector3>(Inputs.Count);
    private readonly Pairs<GodotVec3> godot = Pairs.OfFloats<GodotVec3>(Inputs.Count);
    private readonly float[] distances = Inputs.Between(0, 1);
    private readonly double[] doubleDistances = Inputs.AsDoubles(Inputs.Between(0, 1));

    [GlobalSetup]
    public void Check() =>
        Agreement.Require(Agreement.ResultsOf(Godot, godot.Results), Agreement.ResultsOf(InterpScalar, interp.Results), Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void Godot()
    {
        (GodotVec3[] a, GodotVec3[] b, GodotVec3[] results) = godot;
        float[] distance = distances;
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = a[i].MoveToward(b[i], distance[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        (Vector3[] a, Vector3[] b, Vector3[] results) = interp;
        double[] distance = doubleDistances;
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Vectors.Vector3Interpolator.MoveTowards(a[i], b[i], distance[i]);
        }
    }
}
