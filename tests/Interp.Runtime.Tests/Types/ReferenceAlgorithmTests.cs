using System.Numerics;

namespace Interp.Runtime.Tests;

[Interpolatable(InterpolationKind.Composite)]
public partial record struct Reading(float Always, float? Sometimes, float[] Many, float Last);

/// <summary>Every algorithm on a class with every form of member. <see cref="Hands"/> explains the oracle.</summary>
public class ReferenceAlgorithmTests
{
    private static readonly Interpolator<Hand> Interpolator = Hand.Interpolator;

    public static TheoryData<int> Lengths => [0, 1, 5, 700];

    [Theory]
    [MemberData(nameof(Lengths))]
    public void MixAndMean(int joints)
    {
        Hand[] values = [Hands.At(1, joints), Hands.At(3, joints), Hands.At(2, joints)];

        Hands.AssertNear(Hands.At(2, joints), Interpolator.Mix(values, [1, 1, 5]));
        Hands.AssertNear(Hands.At(2, joints), Interpolator.Mean(values, [3, 3, 1]));
        Hands.AssertNear(Hands.At(2, joints), Interpolator.Mean(values));
        Hands.AssertShareNothing(values[1], Interpolator.Mix(values, [0, 1, 0]));
    }

    [Theory]
    [MemberData(nameof(Lengths))]
    public void CurvesAndPatches(int joints)
    {
        Hand At(double phase) => Hands.At(phase, joints);
        Hand[] grid = [.. Enumerable.Range(0, 16).Select(i => At((0.5 * (i % 4)) + (0.25 * (i / 4))))];

        Hands.AssertNear(At(1.25), Interpolator.CatmullRom(At(0), At(1), At(2), At(3), 0.25));
        Hands.AssertNear(At(0.25 + 1), Interpolator.Bilinear(At(0), At(1), At(2), At(3), 0.25, 0.5));
        Hands.AssertNear(At(0.75 + 0.125 + 0.125), Interpolator.Bicubic(grid, 0.25, 0.5));
    }

    [Theory]
    [MemberData(nameof(Lengths))]
    public void DampAndLowPass(int joints)
    {
        Hand start = Hands.At(0, joints), target = Hands.At(4, joints);
        LowPassFilter<Hand> filter = Interpolator.LowPass(0.25);
        Hand[] filtered = [start, target, target];

        Hand[] streamed = [.. filtered.Select(filter.Next)];
        filter.Apply(filtered, filtered);

        Hands.AssertNear(Hands.At(3, joints), Interpolator.Damp(start, target, halfLife: 1, deltaTime: 2));
        Hands.AssertShareNothing(start, Interpolator.Damp(start, target, halfLife: 1, deltaTime: 0));
        Hands.AssertShareNothing(start, streamed[0]);
        Assert.All([streamed, filtered], results => Hands.AssertNear(Hands.At(1.75, joints), results[2]));
    }

    [Theory]
    [MemberData(nameof(Lengths))]
    public void ZeroPhaseLeavesASteadyMotionAndSmoothsASpike(int joints)
    {
        Hand[] steady = [.. Enumerable.Range(0, 6).Select(i => Hands.At(i / 2.0, joints))], spike = [Hands.At(0, joints), Hands.At(2, joints), Hands.At(0, joints)];

        Interpolator.LowPass(0.5).ApplyZeroPhase(steady, steady);
        Interpolator.LowPass(0.5).ApplyZeroPhase(spike, spike);

        Assert.All(steady, (hand, i) => Hands.AssertNear(Hands.At(i / 2.0, joints), hand));

        // The passes solve y − λ·(0 − 2y + 0) = 2, where λ = (1 − g)/g² = 2.
        Hands.AssertNear(Hands.At(0.4, joints), spike[1]);
    }

    [Theory]
    [InlineData(TrackMode.Step, 1)]
    [InlineData(TrackMode.Linear, 1.5)]
    [InlineData(TrackMode.Cubic, 1.5)]
    public void ATrackCopiesItsKeysAndItsSamples(TrackMode mode, double phase)
    {
        Hand[] keys = [.. Enumerable.Range(0, 4).Select(i => Hands.At(i))], samples = new Hand[2];
        Track<Hand> track = Interpolator.Track([0, 1, 2, 3], keys, mode);
        Array.ForEach(keys, Spoil);
        Spoil(track.Sample(1.5));
        Spoil(track.Sample(1));

        track.Sample([1.5, 1], samples);

        Hands.AssertNear(Hands.At(phase), track.Sample(1.5));
        Hands.AssertNear(Hands.At(phase), samples[0]);
        Hands.AssertNear(Hands.At(1), samples[1]);
    }

    [Fact]
    public void AFilterIsNotReachedThroughItsSamplesOrResults()
    {
        LowPassFilter<Hand> filter = Interpolator.LowPass(0.5);
        Hand first = Hands.At(0);
        Spoil(filter.Next(first));
        Spoil(first);

        Hands.AssertNear(Hands.At(1), filter.Next(Hands.At(2)));
    }

    [Fact]
    public void ATrackAlignsTheSignsOfEachJointWhileLengthsChange()
    {
        Hand[] keys = [Hands.At(9, joints: 2), .. Enumerable.Range(0, 4).Select(i => Hands.At(i)), null];
        keys[3].Joints[4] = -keys[3].Joints[4];
        Track<Hand> track = Interpolator.Track([-1, 0, 1, 2, 3, 4], keys, TrackMode.Cubic);

        Hands.AssertNear(Hands.At(1.5), track.Sample(1.5));
        Assert.Equal(keys[0].Joints, track.Sample(-0.5).Joints);
        Assert.True(Quaternion.Dot(track.Sample(1).Joints[4], track.Sample(2).Joints[4]) > 0);
        Hands.AssertNear(Hands.At(3), track.Sample(3.5));
        Assert.Null(track.Sample(4));
    }

    [Fact]
    public void APartThatAppearsOrChangesLengthStartsAfreshInAFilter()
    {
        LowPassFilter<Reading> filter = Reading.Interpolator.LowPass(0.5);
        filter.Next(new(0, null, [0, 0], 0));

        AssertReading(new(4, 8, [8, 8, 8], 4), filter.Next(new(8, 8, [8, 8, 8], 8)));
        AssertReading(new(2, 4, [4, 4, 4], 2), filter.Next(new(0, 0, [0, 0, 0], 0)));
        AssertReading(new(1, null, [2, 2, 2], 1), filter.Next(new(0, null, [0, 0, 0], 0)));
        AssertReading(new(0.5f, 6, null, 0.5f), filter.Next(new(0, 6, null, 0)));
    }

    [Fact]
    public void ZeroPhaseSmoothsEachPartOverTheSamplesThatHaveIt()
    {
        Reading[] samples = [new(0, null, [7], 0), new(0, 0, [0, 0], 0), new(0, 5, [5, 10], 0), new(0, 0, [0, 0], 0), new(0, null, null, 0)];

        Reading.Interpolator.LowPass(0.5).ApplyZeroPhase(samples, samples);

        AssertReading(new(0, null, [7], 0), samples[0]);
        AssertReading(new(0, 1, [1, 2], 0), samples[2]);
        AssertReading(new(0, null, null, 0), samples[4]);
    }

    [Fact]
    public void WhatDoesNotFitTheChosenValueHasNoSay()
    {
        Reading plain = new(0, null, [0], 0), full = new(4, 4, [4, 4], 4), further = new(8, 8, [8, 8], 8);
        Interpolator<Reading> readings = Reading.Interpolator;

        AssertReading(new(3, 4, [4, 4], 3), readings.Mix([plain, full], [1, 3]));
        AssertReading(new(1, null, [0], 1), readings.Mix([plain, full], [3, 1]));
        AssertReading(new(2, 4, [4, 4], 2), readings.Damp(plain, full, halfLife: 1, deltaTime: 1));
        AssertReading(new(6, 6, [6, 6], 6), readings.Bilinear(full, further, plain, plain, 0.5, 0));
        AssertReading(new(2, null, [0], 2), readings.CatmullRom(new(-4, 9, [9], -4), plain, full, further, 0.5));
        AssertReading(new(4, 5, [5, 5], 4), readings.Bilinear(full, further, full, plain, 0.5, 0.5));

        // Halfway, the weights are (−1, 9, 9, −1)/16, and each key stands in for its neighbour.
        AssertReading(new(6.75f, 6, [6, 6], 6.75f), readings.CatmullRom(plain, full, further, plain, 0.5));
    }

    private static void AssertReading(Reading expected, Reading actual)
    {
        Assert.Equal((expected.Sometimes.HasValue, expected.Many?.Length), (actual.Sometimes.HasValue, actual.Many?.Length));
        Expect.Near(
            [expected.Always, expected.Sometimes ?? 0, .. expected.Many ?? [], expected.Last],
            [actual.Always, actual.Sometimes ?? 0, .. actual.Many ?? [], actual.Last],
            1e-6);
    }

    private static void Spoil(Hand hand)
    {
        (hand.Confidence, hand.Pressure, hand.Thumb.Tips[0], hand.Others[0].Curl, hand.Labels[0]) = (99, 99, default, 99, "spoilt");
        Array.Clear(hand.Joints);
        hand.Bones.Clear();
    }
}
