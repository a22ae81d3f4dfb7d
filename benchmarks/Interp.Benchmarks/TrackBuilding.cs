using System.Numerics;

namespace Interp.Benchmarks;

/// <summary>How the time and memory to build a track grow with its length.</summary>
public class TrackBuilding
{
    private double[] times = [];
    private Quaternion[] keys = [];

    [Params(10_000, 100_000)]
    public int Keys { get; set; }

    [GlobalSetup]
    public void MakeKeys() => (times, keys) = (Tracks.UnevenTimes(Keys), Pairs.OfFloats<Quaternion>(Keys).A);

    [Benchmark]
    public Track<Quaternion> Build() => Quaternions.Interpolator.Track(times, keys);
}
