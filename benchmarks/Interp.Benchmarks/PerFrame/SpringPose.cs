using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>One frame of a critically damped spring on a pose, whose target moves.</summary>
public class SpringPose
{
    private readonly MovingPoses targets = new(Inputs.Count);
    private readonly float[] deltaTimes = Inputs.DeltaTimes();
    private readonly Pose[] results = new Pose[Inputs.Count];
    private readonly HandWrittenSpring[] byHand;
    private readonly Spring<Pose>[] springs;

    public SpringPose()
    {
        byHand = Array.ConvertAll(targets.First, pose => new HandWrittenSpring(pose, Inputs.HalfLife));
        springs = Array.ConvertAll(targets.First, pose => Pose.Interpolator.Spring(pose, Inputs.HalfLife));
    }

    [GlobalSetup]
    public void Check() => Agreement.Require(MovingPoses.Cycle(ByHand), MovingPoses.Cycle(InterpScalar), results, Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void ByHand()
    {
        Pose[] target = targets.NextFrame();
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = byHand[i].Update(target[i], deltaTimes[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        Pose[] target = targets.NextFrame();
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = springs[i].Update(target[i], deltaTimes[i]);
        }
    }

    private sealed class HandWrittenSpring(Pose value, float smoothTime)
    {
        private readonly float omega = 2 / smoothTime;
        private Vector3 velocity, angularVelocity, scaleVelocity;

        public Pose Update(Pose target, float deltaTime)
        {
            float decay = MathF.Exp(-omega * deltaTime);
            Vector3 turn = Step(RotationVectors.Between(target.Rotation, value.Rotation), ref angularVelocity, deltaTime, decay);
            value.Position = target.Position + Step(value.Position - target.Position, ref velocity, deltaTime, decay);
            value.Rotation = RotationVectors.ToRotation(turn) * target.Rotation;
            value.Scale = target.Scale + Step(value.Scale - target.Scale, ref scaleVelocity, deltaTime, decay);
            return value;
        }

        private Vector3 Step(Vector3 offset, ref Vector3 rate, float deltaTime, float decay)
        {
            Vector3 drift = (rate + (omega * offset)) * deltaTime;
            rate = (rate - (omega * drift)) * decay;
            return (offset + drift) * decay;
        }
    }
}
