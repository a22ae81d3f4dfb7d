using CsCheck;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests;

public class TrackTests
{
    /// <summary>Neighbouring gaps differ by up to a hundred times.</summary>
    private static readonly Gen<double[]> UnevenTimes =
        Inputs.Uniform(-1, 1).Array[6].Select(decades => decades.Select((_, i) => decades[..i].Sum(decade => Math.Pow(10, decade))).ToArray());

    /// <summary>About one axis the pyramid's inner points can meet antipodes, which they almost never do in general position.</summary>
    private static readonly Gen<QuatD[]> FarKeys = Gen.OneOf(Inputs.Rotation.Array[6], Inputs.Uniform(-180, 180).Select(AboutZ).Array[6]);

    [Fact]
    public void ACubicTrackPassesThroughItsKeysWithContinuousVelocity() =>
        Gen.Select(UnevenTimes, FarKeys).ForAll(sample =>
        {
            const double Step = 1e-7;
            (double[] times, QuatD[] keys) = sample;
            Track<QuatD> track = QuatD.Interpolator.Track(times, keys, TrackMode.Cubic);
            Assert.All(Enumerable.Range(0, keys.Length), i => Expect.SameRotation(keys[i], track.Sample(times[i]), 0));
            foreach (double time in times[1..^1])
            {
                double[] at = track.Sample(time).Components();
                Expect.Near(at.Minus(track.Sample(time - Step).Components()).Times(1 / Step), track.Sample(time + Step).Components().Minus(at).Times(1 / Step), 2e-4);
            }
        });

    [Fact]
    public void ACubicTrackDoesNotJumpBetweenItsKeys() =>
        Gen.Select(UnevenTimes, FarKeys).ForAll(cases: 60, property: sample =>
        {
            (double[] times, QuatD[] keys) = sample;
            double[] moments = [.. times.Zip(times.Skip(1)).SelectMany(gap => Enumerable.Range(0, 200).Select(i => gap.First + ((gap.Second - gap.First) * i / 200)))];
            QuatD[] samples = new QuatD[moments.Length];
            QuatD.Interpolator.Track(times, keys, TrackMode.Cubic).Sample(moments, samples);
            Assert.All(samples.Zip(samples.Skip(1)), pair => Expect.Near(pair.First.Components(), pair.Second.Components(), 0.04));
        });

    [Fact]
    public void ACubicTrackReproducesAParabolaAtUnevenTimesAndALineToItsEnds() =>
        Gen.Select(UnevenTimes, Inputs.Uniform(0, 1)).ForAll(sample =>
        {
            (double[] times, double share) = sample;
            Track<Vec2D> track = Vec2D.Interpolator.Track(times, [.. times.Select(time => new Vec2D(time * time, 3 * time))], TrackMode.Cubic);
            double inner = times[1] + (share * (times[^2] - times[1]));
            Assert.Equal(inner * inner, track.Sample(inner).X, 1e-9);
            Assert.Equal(3 * share * times[^1], track.Sample(share * times[^1]).Y, 1e-10);
        });

    [Theory]
    [InlineData(TrackMode.Step, false)]
    [InlineData(TrackMode.Linear, false)]
    [InlineData(TrackMode.Linear, true)]
    public void ManyTimesInAnyOrderMatchALinearScan(TrackMode mode, bool shuffled) =>
        Gen.Select(Inputs.Rotation.Array[1, 300], Inputs.Source).ForAll(cases: 40, property: sample =>
        {
            (QuatD[] keys, Random random) = sample;
            double[] times = [.. keys.Select((_, i) => i + (0.9 * random.NextDouble()))];
            double[] moments = [.. Enumerable.Range(0, random.Next(700)).Select(_ => (random.NextDouble() * (keys.Length + 4)) - 2).Concat(times.Take(9))];
            moments = shuffled ? moments : [.. moments.Order()];
            Track<QuatD> track = QuatD.Interpolator.Track(times, keys, mode);
            QuatD[] samples = new QuatD[moments.Length];
            track.Sample(moments, samples);
            for (int i = 0; i < moments.Length; i++)
            {
                int key = Math.Max(0, Array.FindLastIndex(times, time => time <= moments[i])), next = Math.Min(key + 1, keys.Length - 1);
                double t = mode == TrackMode.Step || next == key ? 0 : Math.Max(0, (moments[i] - times[key]) / (times[next] - times[key]));
                double[] q = Exact.Slerp(InterpolationKind.Rotation, keys[key].Components(), keys[next].Components(), t);
                Expect.SameRotation(new(q[0], q[1], q[2], q[3]), samples[i], 1e-15);
                Expect.SameRotation(new(q[0], q[1], q[2], q[3]), track.Sample(moments[i]), 1e-15);
            }
        });

    [Fact]
    public void ATrackKeepsItsOwnAlignedCopyAndHoldsItsEnds()
    {
        double[] times = [1, 2];
        QuatD[] keys = [AboutZ(10), AboutZ(20).Negated()];
        Track<QuatD> track = QuatD.Interpolator.Track(times, keys);
        Assert.Equal(AboutZ(20).Negated(), keys[1]);
        (times[1], keys[0]) = (9, default);
        Assert.Equal((1, 2), (track.StartTime, track.EndTime));
        Assert.Equal((AboutZ(10), AboutZ(20)), (track.Sample(double.NegativeInfinity), track.Sample(3)));
    }

    [Theory]
    [InlineData(TrackMode.Step)]
    [InlineData(TrackMode.Linear)]
    [InlineData(TrackMode.Cubic)]
    public void ANaNTimeGivesNaN(TrackMode mode) =>
        Assert.True(double.IsNaN(Vec2D.Interpolator.Track([0, 1], [new(1, 2), new(3, 4)], mode).Sample(double.NaN).X));

    [Fact]
    public void ASteppedMemberChangesAtItsKeyAndNotARoundingEarlier()
    {
        Track<Snapshot> track = Snapshot.Interpolator.Track([0, 1, 2], [new() { WeaponId = 1 }, new() { WeaponId = 2 }, new() { WeaponId = 3 }]);
        Snapshot[] samples = new Snapshot[3];
        track.Sample([1 - 1e-12, 1, 2], samples);
        Assert.Equal([1, 2, 3], samples.Select(snapshot => snapshot.WeaponId));
    }

    [Fact]
    public void ThreadsCanShareATrack()
    {
        double[] times = [.. Enumerable.Range(0, 500).Select(i => (double)i)];
        Track<Vec2D> track = Vec2D.Interpolator.Track(times, [.. times.Select(time => new Vec2D(time, 0))]);
        Parallel.For(0, 64, worker =>
        {
            double[] moments = [.. times[..^1].Select(time => time + (worker / 64.0))];
            Vec2D[] samples = new Vec2D[moments.Length];
            track.Sample(moments, samples);
            Assert.Equal(moments, samples.Select(sample => sample.X));
        });
    }

    [Theory]
    [InlineData(TrackMode.Linear)]
    [InlineData(TrackMode.Cubic)]
    public void SamplingAllocatesNothing(TrackMode mode)
    {
        Track<Snapshot> track = Snapshot.Interpolator.Track([0, 1, 2], new Snapshot[3], mode);
        double[] moments = [.. Enumerable.Range(0, 600).Select(i => i / 250.0)];
        Snapshot[] samples = new Snapshot[moments.Length];
        Expect.NoAllocation(() =>
        {
            track.Sample(moments, samples);
            samples[0] = track.Sample(0.5);
        });
    }
}
