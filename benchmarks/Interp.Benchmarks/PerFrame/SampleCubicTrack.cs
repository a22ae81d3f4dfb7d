using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>One sample of a cubic rotation track.</summary>
public class SampleCubicTrack
{
    /// <summary>
    /// Both are Catmull–Rom curves through the same keys, but Godot's is built on logarithms and Interp's on slerps.
    /// A linear track is further than this from either.
    /// </summary>
    private const double Tolerance = 2e-3;

    private readonly Clip clip = new();
    private readonly Track<Quaternion> track;
    private readonly Quaternion[] samples = new Quaternion[Inputs.Count];
    private readonly GodotQuat[] godotKeys, godotSamples = new GodotQuat[Inputs.Count];

    public SampleCubicTrack()
    {
        track = Quaternions.Interpolator.Track(clip.Times, clip.Keys, TrackMode.Cubic);
        godotKeys = Array.ConvertAll(clip.Keys, key => new GodotQuat(key.X, key.Y, key.Z, key.W));
    }

    [GlobalSetup]
    public void Check() => Agreement.Require(
        Agreement.ResultsOf(BinarySearchAndGodot, godotSamples), Agreement.ResultsOf(InterpScalar, samples), Difference.Between, Tolerance);

    [Benchmark(OperationsPerInvoke = Inputs.Count, Baseline = true)]
    public void BinarySearchAndGodot()
    {
        (double[] times, GodotQuat[] keys, double[] moments, GodotQuat[] results) = (clip.Times, godotKeys, clip.Moments, godotSamples);
        for (int i = 0; i < results.Length; i++)
        {
            int key = Clip.KeyBefore(times, moments[i]);
            double start = times[key], duration = times[key + 1] - start;
            results[i] = keys[key].SphericalCubicInterpolateInTime(
                b: keys[key + 1],
                preA: keys[key - 1],
                postB: keys[key + 2],
                weight: (float)((moments[i] - start) / duration),
                bT: (float)duration,
                preAT: (float)(times[key - 1] - start),
                postBT: (float)(times[key + 2] - start));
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
