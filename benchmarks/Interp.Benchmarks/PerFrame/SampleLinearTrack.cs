using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>One sample of a linear rotation track.</summary>
public class SampleLinearTrack
{
    private readonly Clip clip = new();
    private readonly Track<Quaternion> track;
    private readonly Quaternion[] samples = new Quaternion[Inputs.Count];

    public SampleLinearTrack() => track = Quaternions.Interpolator.Track(clip.Times, clip.Keys);

    [GlobalSetup]
    public void Check() => Agreement.Require(BinarySearchAndSlerp, InterpScalar, samples, Difference.Between);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void BinarySearchAndSlerp()
    {
        (double[] times, Quaternion[] keys, double[] moments, Quaternion[] results) = (clip.Times, clip.Keys, clip.Moments, samples);
        for (int i = 0; i < results.Length; i++)
        {
            int key = Clip.KeyBefore(times, moments[i]);
            results[i] = Quaternion.Slerp(keys[key], keys[key + 1], (float)((moments[i] - times[key]) / (times[key + 1] - times[key])));
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void InterpScalar()
    {
        (double[] moments, Quaternion[] results) = (clip.Moments, samples);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = track.Sample(moments[i]);
        }
    }
}
