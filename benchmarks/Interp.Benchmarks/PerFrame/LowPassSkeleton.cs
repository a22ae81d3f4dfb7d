namespace Interp.Benchmarks.PerFrame;

/// <summary>One sample through a low-pass filter on a class with 64 bones, which all keep moving. Both sides return a new instance.</summary>
public class LowPassSkeleton
{
    private const int Bones = 64, Frames = 16;
    private const float Gain = 0.2f;

    private readonly Skeleton[] samples, results = new Skeleton[Frames];
    private readonly LowPassFilter<Skeleton> filter = Skeleton.Interpolator.LowPass(Gain);
    private Skeleton? state;

    public LowPassSkeleton()
    {
        static Skeleton Of(Pose[] poses)
        {
            Bone[] bones = Array.ConvertAll(poses, pose => new Bone(pose.Position, pose.Rotation));
            return new() { Root = bones[0], Bones = bones };
        }

        MovingPoses poses = new(Bones);
        samples = [.. Enumerable.Range(0, Frames).Select(_ => Of(poses.NextFrame()))];
    }

    [GlobalSetup]
    public void Check() => Agreement.Require(ByHand, Interp, results, (x, y) => x.Bones.Zip(y.Bones, Difference.Between).Max());

    [Benchmark(OperationsPerInvoke = Frames, Baseline = true)]
    public void ByHand()
    {
        for (int frame = 0; frame < Frames; frame++)
        {
            Skeleton sample = samples[frame], last = state ?? sample;
            Bone[] bones = new Bone[sample.Bones.Length];
            for (int i = 0; i < bones.Length; i++)
            {
                bones[i] = Bone.BlendByHand(last.Bones[i], sample.Bones[i], Gain);
            }

            results[frame] = state = new()
            {
                Root = Bone.BlendByHand(last.Root, sample.Root, Gain),
                Bones = bones,
                Confidence = float.Lerp(last.Confidence, sample.Confidence, Gain),
                Id = sample.Id,
            };
        }
    }

    [Benchmark(OperationsPerInvoke = Frames)]
    public void Interp()
    {
        for (int frame = 0; frame < Frames; frame++)
        {
            results[frame] = filter.Next(samples[frame]);
        }
    }
}
