using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>Spans of 23 rotations, each at its own t. They are short and fill no whole number of vectors, so set-up and tails show.</summary>
public class SlerpSkeletons
{
    private const int Joints = 23, Skeletons = Inputs.Count / Joints, Rotations = Skeletons * Joints;

    private readonly Pairs<Quaternion> rotations = Pairs.OfFloats<Quaternion>(Rotations);
    private readonly float[] fractions = Inputs.Between(0, 1, Skeletons);

    [GlobalSetup]
    public void Check() => Agreement.Require(Numerics, InterpSpan, rotations.Results, Difference.Between);

    [Benchmark(OperationsPerInvoke = Rotations, Baseline = true)]
    public void Numerics()
    {
        (Quaternion[] a, Quaternion[] b, Quaternion[] results) = rotations;
        for (int skeleton = 0; skeleton < Skeletons; skeleton++)
        {
            (int start, float t) = (skeleton * Joints, fractions[skeleton]);
            for (int i = start; i < start + Joints; i++)
            {
                results[i] = Quaternion.Slerp(a[i], b[i], t);
            }
        }
    }

    [Benchmark(OperationsPerInvoke = Rotations)]
    public void InterpSpan()
    {
        (Quaternion[] a, Quaternion[] b, Quaternion[] results) = rotations;
        for (int skeleton = 0; skeleton < Skeletons; skeleton++)
        {
            (int start, float t) = (skeleton * Joints, fractions[skeleton]);
            Quaternions.Slerp(a.AsSpan(start, Joints), b.AsSpan(start, Joints), t, results.AsSpan(start, Joints));
        }
    }
}
