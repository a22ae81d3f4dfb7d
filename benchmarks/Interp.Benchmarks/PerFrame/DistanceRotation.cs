using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>The angle between two rotations.</summary>
public class DistanceRotation
{
    /// <summary>Godot takes an arc cosine in float, which keeps half of its digits near 0 and π.</summary>
    private const double Tolerance = 1e-3;

    private readonly Pairs<Quaternion> interp = Pairs.OfFloats<Quaternion>(Inputs.Count);
    private readonly Pairs<GodotQuat> godot = Pairs.OfFloats<GodotQuat>(Inputs.Count);
    private readonly float[] angles = new float[Inputs.Count];

    [GlobalSetup]
    public void Check() => Agreement.Require(Godot, InterpScalar, angles, Difference.Between, Tolerance);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void Godot()
    {
        (GodotQuat[] a, GodotQuat[] b, float[] results) = (godot.A, godot.B, angles);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = a[i].AngleTo(b[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        (Quaternion[] a, Quaternion[] b, float[] results) = (interp.A, interp.B, angles);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = (float)Quaternions.Interpolator.Distance(a[i], b[i]);
        }
    }
}
