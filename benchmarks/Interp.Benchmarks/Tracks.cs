using System.Numerics;

namespace Interp.Benchmarks;

/// <summary>Resampling a rotation track with uneven keys at an even rate, and filtering its keys.</summary>
public class Tracks
{
    private const int Keys = 10_000, Samples = 25_000;

    private readonly double[] times = UnevenTimes(Keys), moments;
    private readonly Quaternion[] keys = Pairs.OfFloats<Quaternion>(Keys).A, results = new Quaternion[Samples];
    private readonly Track<Quaternion> linear, cubic;
    private readonly LowPassFilter<Quaternion> filter = Quaternions.Interpolator.AdaptiveLowPass();

    public Tracks()
    {
        moments = [.. Enumerable.Range(0, Samples).Select(i => double.Lerp(times[0], times[^1], (double)i / Samples))];
        linear = Quaternions.Interpolator.Track(times, keys);
        cubic = Quaternions.Interpolator.Track(times, keys, TrackMode.Cubic);
    }

    [Benchmark(OperationsPerInvoke = Samples, Baseline = true)]
    public void InterpLinear() => linear.Sample(moments, results);

    [Benchmark(OperationsPerInvoke = Samples)]
    public void BinarySearchAndSlerp()
    {
        for (int i = 0; i < moments.Length; i++)
        {
            int found = Array.BinarySearch(times, moments[i]), key = found >= 0 ? found : ~found - 1;
            results[i] = Quaternion.Slerp(keys[key], keys[key + 1], (float)((moments[i] - times[key]) / (times[key + 1] - times[key])));
        }
    }

    [Benchmark(OperationsPerInvoke = Samples)]
    public void InterpCubic() => cubic.Sample(moments, results);

    [Benchmark(OperationsPerInvoke = Keys)]
    public void InterpAdaptiveLowPass() => filter.Apply(keys, results);

    internal static double[] UnevenTimes(int count)
    {
        Random random = new(3);
        return [.. Enumerable.Range(0, count).Select(i => i + (0.5 * random.NextDouble()))];
    }
}
