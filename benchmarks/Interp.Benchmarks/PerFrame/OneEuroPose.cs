using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>One sample through a One Euro filter on a pose.</summary>
public class OneEuroPose
{
    private const float MinCutoff = 3, Beta = 5, DerivativeCutoff = 1;

    private readonly MovingPoses samples = new(Inputs.Count);
    private readonly float[] deltaTimes = Inputs.DeltaTimes();
    private readonly Pose[] results = new Pose[Inputs.Count];
    private readonly HandWrittenFilter[] byHand;
    private readonly OneEuroFilter<Pose>[] filters;
    private double framesByHand, frames;

    public OneEuroPose()
    {
        byHand = Array.ConvertAll(samples.First, _ => new HandWrittenFilter(MinCutoff, Beta, DerivativeCutoff));
        filters = Array.ConvertAll(samples.First, _ => Pose.Interpolator.OneEuro(MinCutoff, Beta, DerivativeCutoff));
    }

    [GlobalSetup]
    public void Check() => Agreement.Require(MovingPoses.Cycle(ByHand), MovingPoses.Cycle(InterpScalar), results, Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void ByHand()
    {
        (Pose[] sample, double frame) = (samples.NextFrame(), framesByHand++);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = byHand[i].Next(sample[i], frame * deltaTimes[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        (Pose[] sample, double frame) = (samples.NextFrame(), frames++);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = filters[i].Next(sample[i], frame * deltaTimes[i]);
        }
    }

    private sealed class HandWrittenFilter(float minCutoff, float beta, float derivativeCutoff)
    {
        private Pose value;
        private Vector3 velocity, angularVelocity, scaleVelocity;
        private double lastTime = double.NaN;

        public Pose Next(Pose sample, double time)
        {
            float elapsed = (float)(time - lastTime);
            lastTime = time;
            if (float.IsNaN(elapsed))
            {
                return value = sample;
            }

            float rate = 1 / elapsed, velocityGain = Gain(derivativeCutoff, elapsed);
            velocity = Vector3.Lerp(velocity, (sample.Position - value.Position) * rate, velocityGain);
            angularVelocity = Vector3.Lerp(angularVelocity, RotationVectors.Between(value.Rotation, sample.Rotation) * rate, velocityGain);
            scaleVelocity = Vector3.Lerp(scaleVelocity, (sample.Scale - value.Scale) * rate, velocityGain);
            value.Position = Vector3.Lerp(value.Position, sample.Position, Gain(minCutoff + (beta * velocity.Length()), elapsed));
            value.Rotation = Quaternion.Slerp(value.Rotation, sample.Rotation, Gain(minCutoff + (beta * angularVelocity.Length()), elapsed));
            value.Scale = Vector3.Lerp(value.Scale, sample.Scale, Gain(minCutoff + (beta * scaleVelocity.Length()), elapsed));
            return value;
        }

        private static float Gain(float cutoff, float elapsed)
        {
            float phase = MathF.Tau * cutoff * elapsed;
            return phase / (1 + phase);
        }
    }
}
