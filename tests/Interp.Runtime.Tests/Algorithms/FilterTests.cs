using CsCheck;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests;

public class FilterTests
{
    private static readonly RotationInterpolator<QuatD> Rotations = QuatD.Interpolator;

    [Fact]
    public void DampFollowsOnePathAt30And240Hertz() =>
        Gen.Select(Inputs.Rotation, Inputs.Rotation, Inputs.Uniform(0.1, 2)).ForAll(sample =>
        {
            (QuatD start, QuatD target, double halfLife) = sample;
            double[] expected = Exact.Slerp(InterpolationKind.Rotation, start.Components(), target.Components(), 1 - Math.Pow(0.5, 1 / halfLife));
            Assert.All((int[])[30, 240], rate =>
                Expect.Near(expected, Enumerable.Range(0, rate).Aggregate(start, (q, _) => Rotations.Damp(q, target, halfLife, 1.0 / rate)).Components(), 1e-13));
        });

    [Fact]
    public void DampSnapsWithNoHalfLifeAndStaysWithNoTime()
    {
        Assert.Equal(new Vec2D(1, 2), Vec2D.Interpolator.Damp(default, new(1, 2), 0, 0.1));
        Assert.Equal(default, Vec2D.Interpolator.Damp(default, new(1, 2), 0, 0));
    }

    [Fact]
    public void SteppedMembersDoNotGetStuckBehindSmoothing()
    {
        Snapshot old = new() { WeaponId = 1 }, latest = new() { WeaponId = 2, Heading = 40 };
        LowPassFilter<Snapshot> filter = Snapshot.Interpolator.LowPass(0.25);
        filter.Next(old);
        Snapshot filtered = filter.Next(latest), damped = Snapshot.Interpolator.Damp(old, latest, 1, 1);
        Assert.Equal((2, 10f, 2, 20f), (filtered.WeaponId, filtered.Heading, damped.WeaponId, damped.Heading));
    }

    [Fact]
    public void AStreamStartsAtItsFirstFiniteSampleAndIgnoresTheOthers()
    {
        LowPassFilter<Vec2D> filter = Vec2D.Interpolator.LowPass(0.25);
        double[] outputs = [.. ((double[])[double.NaN, 8, 16, double.PositiveInfinity, 2]).Select(x => filter.Next(new(x, 0)).X)];
        Assert.Equal([double.NaN, 8, 10, 10, 8], outputs);
        filter.Reset();
        Assert.Equal(3, filter.Next(new(3, 0)).X);
    }

    [Fact]
    public void RecordingsStartAfreshAndLeaveTheStreamAlone()
    {
        LowPassFilter<Vec2D> filter = Vec2D.Interpolator.LowPass(0.5);
        filter.Next(new(100, 0));
        Vec2D[] source = [new(0, 0), new(8, 0), new(0, 0)], forwards = new Vec2D[3];
        filter.Apply(source, forwards);
        filter.ApplyZeroPhase(source, source);
        Assert.Equal([0, 4, 2], forwards.Select(value => value.X));

        // Both passes together solve y − λ·y″ = x between fixed ends, where λ = (1 − gain)/gain² = 2.
        Expect.Near([0, 8.0 / (1 + (2 * 2)), 0], [.. source.Select(value => value.X)], 1e-15);
        Assert.Equal(50, filter.Next(default).X);
    }

    [Theory]
    [InlineData(0.4, 0.4, 90, 36)]
    [InlineData(0.9, 0.4, 90, 76.5)]
    [InlineData(0.1, 0.6, 45, 4.5)]
    public void TheAdaptiveGainRisesWithTheAngleBetweenClampedLimits(double bias, double range, double jump, double expected)
    {
        LowPassFilter<QuatD> filter = Rotations.AdaptiveLowPass(bias, range);
        filter.Next(Identity);
        Expect.SameRotation(AboutZ(expected), filter.Next(AboutZ(jump)), 1e-15);
    }

    [Fact]
    public void AFloatFilterStaysUnitForTenMillionSamples()
    {
        Random random = new(5);
        Quat[] samples = new Quat[10_000], results = new Quat[samples.Length];
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = Quat.Interpolator.FromEulerZyx(Math.Tau * i / samples.Length, 0.1 * random.NextDouble(), 0.1 * random.NextDouble());
        }

        LowPassFilter<Quat> filter = Quat.Interpolator.AdaptiveLowPass();
        for (int i = 0; i < 10_000_000; i++)
        {
            results[i % samples.Length] = filter.Next(samples[i % samples.Length]);
        }

        Assert.All(results, q => Assert.Equal(1, ((double[])[q.W, q.X, q.Y, q.Z]).Norm(), 5e-7));
        Expect.NoAllocation(() => filter.ApplyZeroPhase(samples, results));
    }

    [SkippableFact]
    public void TheAdaptiveFilterReproducesSciPy()
    {
        QuatD[] filtered = Recording.Read("camera-estimate.csv").Rotations, expected = Recording.Read("camera-estimate.lowpass.csv").Rotations;
        Rotations.AdaptiveLowPass().Apply(filtered, filtered);
        Assert.Equal(expected.Length, filtered.Length);
        Assert.All(expected.Zip(filtered), pair => Expect.SameRotation(pair.First, pair.Second, 1e-12));
    }

    [SkippableTheory]
    [InlineData(1, 0, false, 1.26)]
    [InlineData(0.4, 0.4, false, 2.82)]
    [InlineData(0.4, 0.4, true, 1.39)]
    [InlineData(0.7, 0.4, true, 0.96)]
    public void TheErrorAgainstMotionCaptureIsAsPublished(double bias, double range, bool zeroPhase, double rmsDegrees)
    {
        Recording estimate = Recording.Read("camera-estimate.csv");
        LowPassFilter<QuatD> filter = Rotations.AdaptiveLowPass(bias, range);
        if (zeroPhase)
        {
            filter.ApplyZeroPhase(estimate.Rotations, estimate.Rotations);
        }
        else
        {
            filter.Apply(estimate.Rotations, estimate.Rotations);
        }

        Assert.Equal(rmsDegrees, CameraTruth.RmsDegrees(estimate.Times, estimate.Rotations), 0.02);
    }
}
