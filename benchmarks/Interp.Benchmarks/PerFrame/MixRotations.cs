using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>A weighted mix of four rotations, as a blend tree makes for each joint.</summary>
public class MixRotations
{
    private const int PerMix = 4;

    // The code by hand aligns signs to the first rotation and Interp to the heaviest. They agree while the four are
    // less than half a turn apart, as the poses of one joint are.
    private const float LargestTurn = 1.5f;

    private readonly Quaternion[] rotations = Inputs.Turns(PerMix * Inputs.Count, LargestTurn), mixes = new Quaternion[Inputs.Count];
    private readonly float[] floatWeights = Inputs.Between(0.05f, 1, PerMix * Inputs.Count);
    private readonly double[] doubleWeights;

    public MixRotations()
    {
        doubleWeights = Inputs.AsDoubles(floatWeights);
        Quaternion[] restPoses = Pairs.OfFloats<Quaternion>(Inputs.Count).A;
        Random random = new(7);
        for (int i = 0; i < rotations.Length; i++)
        {
            float sign = random.Next(2) == 0 ? 1 : -1;
            rotations[i] = restPoses[i / PerMix] * rotations[i] * sign;
        }
    }

    [GlobalSetup]
    public void Check() => Agreement.Require(ByHand, InterpScalar, mixes, Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void ByHand()
    {
        (Quaternion[] values, float[] weights, Quaternion[] results) = (rotations, floatWeights, mixes);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Mix(values.AsSpan(PerMix * i, PerMix), weights.AsSpan(PerMix * i, PerMix));
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        (Quaternion[] values, double[] weights, Quaternion[] results) = (rotations, doubleWeights, mixes);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Quaternions.Interpolator.Mix(values.AsSpan(PerMix * i, PerMix), weights.AsSpan(PerMix * i, PerMix));
        }
    }

    private static Quaternion Mix(ReadOnlySpan<Quaternion> values, ReadOnlySpan<float> weights)
    {
        Quaternion sum = values[0] * weights[0];
        for (int i = 1; i < values.Length; i++)
        {
            float weight = Quaternion.Dot(values[0], values[i]) < 0 ? -weights[i] : weights[i];
            sum += values[i] * weight;
        }

        return Quaternion.Normalize(sum);
    }
}
