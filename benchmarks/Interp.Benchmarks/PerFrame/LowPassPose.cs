using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>One sample through a low-pass filter on a pose.</summary>
public class LowPassPose
{
    private const float Gain = 0.2f;

    private readonly MovingPoses samples = new(Inputs.Count);
    private readonly Pose[] states, results = new Pose[Inputs.Count];
    private readonly LowPassFilter<Pose>[] filters;

    public LowPassPose()
    {
        states = [.. samples.First];
        filters = Array.ConvertAll(samples.First, first =>
        {
            LowPassFilter<Pose> filter = Pose.Interpolator.LowPass(Gain);
            filter.Next(first);
            return filter;
        });
    }

    [GlobalSetup]
    public void Check() => Agreement.Require(MovingPoses.Cycle(ByHand), MovingPoses.Cycle(InterpScalar), results, Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void ByHand()
    {
        Pose[] sample = samples.NextFrame();
        for (int i = 0; i < results.Length; i++)
        {
            ref Pose state = ref states[i];
            state.Position = Vector3.Lerp(state.Position, sample[i].Position, Gain);
            state.Rotation = Quaternion.Slerp(state.Rotation, sample[i].Rotation, Gain);
            state.Scale = Vector3.Lerp(state.Scale, sample[i].Scale, Gain);
            results[i] = state;
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        Pose[] sample = samples.NextFrame();
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = filters[i].Next(sample[i]);
        }
    }
}
