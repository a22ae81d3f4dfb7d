using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Motion;

public class TrackOptionsTests
{
    private static readonly EasingCurve Overshooting = EasingCurve.CubicBezier(1.0 / 3, -1, 2.0 / 3, 2);

    public static TheoryData<TrackMode> Modes => [TrackMode.Step, TrackMode.Linear, TrackMode.Cubic, TrackMode.Monotone];

    [Theory]
    [InlineData(TrackWrap.Hold, new[] { 10.0, 10, 10, 15, 40, 40, 40, 40 })]
    [InlineData(TrackWrap.Loop, new[] { 35.0, 30, 10, 15, 10, 15, 10, 20 })]
    [InlineData(TrackWrap.PingPong, new[] { 35.0, 20, 10, 15, 40, 35, 10, 20 })]
    public void TimesOutsideTheKeysWrap(TrackWrap wrap, double[] expected)
    {
        Track<Tagged> track = Build([1, 2, 4], [10, 20, 40], new() { Wrap = wrap });
        Assert.Equal(expected, Samples(track, [-2.5, 0, 1, 1.5, 4, 4.5, 7, 6_000_002]));
        Assert.Equal(wrap == TrackWrap.Hold ? 40 : double.NaN, track.Sample(double.PositiveInfinity).X);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void ALoopIsItsKeysRepeated(TrackMode mode)
    {
        // The rotation makes a whole turn, so its last key is the negative of its first.
        double[] times = [0, 0.5, 2, 2.25];
        Body[] keys = [new(new(1, 0, 0), Identity, 0), new(new(0, 1, 0), About(0.2, 0, 1, 2), 1), new(new(-1, -2, 0), About(0, 0.3, 1, 4.5), 2)];
        Track<Body> loop = Body.Interpolator.Track(times, [.. keys, keys[0]], new TrackOptions { Mode = mode, Wrap = TrackWrap.Loop });
        Track<Body> unrolled = Body.Interpolator.Track(
            [.. Enumerable.Range(0, 15).Select(i => times[i % 3] + (2.25 * ((i / 3) - 2)))], [.. Enumerable.Range(0, 15).Select(i => keys[i % 3])], mode);
        for (double time = -2.25; time < 4.5; time += 1.0 / 32)
        {
            (Body expected, Body actual) = (unrolled.Sample(time), loop.Sample(time));
            Expect.Near(expected.Position.Components(), actual.Position.Components(), 1e-12);
            Expect.SameRotation(expected.Rotation, actual.Rotation, 1e-12);
            Assert.Equal(expected.Id, actual.Id);
        }
    }

    [Theory]
    [InlineData(TrackMode.Cubic)]
    [InlineData(TrackMode.Monotone)]
    public void AnOpenLoopJumpsWithoutBendingAndAPingPongTurnsAtRest(TrackMode mode)
    {
        Expect.Near([0.25, 3.75, 0.25], Samples(Build([0, 1, 4], [0, 1, 4], new() { Mode = mode, Wrap = TrackWrap.Loop }), [0.25, 3.75, 4.25]), 1e-14);
        Expect.Near([0, 0, 4, 4], Samples(Build([0, 1, 4], [0, 1, 4], new() { Mode = mode, Wrap = TrackWrap.PingPong }), [-1e-6, 1e-6, 4 - 1e-6, 4 + 1e-6]), 1e-10);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void TheSidesOfACutAreSeparateTracks(TrackMode mode)
    {
        Track<Tagged> cut = Build([0, 0, 1, 3, 3, 4, 6, 6], [double.NaN, 0, 5, 6, 100, 90, 95, -7], new() { Mode = mode, AllowJumps = true });
        Track<Tagged> left = Build([0, 1, 3], [0, 5, 6], new() { Mode = mode }), right = Build([3, 4, 6], [100, 90, 95], new() { Mode = mode });
        double[] times = [.. Enumerable.Range(0, 48).Select(i => i / 8.0)];
        Assert.Equal(times.Select(time => (time < 3 ? left : right).Sample(time).X), Samples(cut, times));
        Assert.Equal([double.NaN, -7, -7], Samples(cut, [-1, 6, 7]));
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void KeysThatTakeNoTimeHaveNothingToLoop(TrackMode mode)
    {
        Assert.Equal([5, 5], Samples(Build([1], [5], new() { Mode = mode, Wrap = TrackWrap.Loop, Easing = EasingCurve.Ease }), [0, 9]));
        Assert.Equal([5, 6, 6], Samples(Build([1, 1], [5, 6], new() { Mode = mode, Wrap = TrackWrap.PingPong, AllowJumps = true }), [0, 1, 9]));
    }

    [Fact]
    public void EachSegmentHasItsOwnEasingOrTheCommonOne()
    {
        EasingCurve[] each = [EasingCurve.EaseIn, null, EasingCurve.Linear];
        Track<Tagged> track = Build([0, 1, 3, 4], [0, 1, 2, 3], new() { Easing = EasingCurve.Ease, SegmentEasings = each });
        each[0] = null;
        Expect.Near([0.3153568126, 1.8024033876, 2.5], Samples(track, [0.5, 2, 3.5]), 1e-10);
    }

    /// <summary>With x at thirds, the curve is the plain cubic −3t(1 − t)² + 6t²(1 − t) + t³.</summary>
    [Theory]
    [InlineData(TrackMode.Linear)]
    [InlineData(TrackMode.Cubic)]
    [InlineData(TrackMode.Monotone)]
    public void AnEasingMayOvershootButSteppedMembersWait(TrackMode mode)
    {
        Track<Body> track = Body.Interpolator.Track([0, 1], [new(default, Identity, 1), new(new(1, 0, 0), AboutZ(60), 2)], new TrackOptions { Mode = mode, Easing = Overshooting });
        foreach ((double time, double share) in new[] { (0.25, -0.125), (0.5, 0.5), (0.75, 1.125) })
        {
            Body sample = track.Sample(time);
            Assert.Equal(share, sample.Position.X, 1e-12);
            Expect.SameRotation(AboutZ(60 * share), sample.Rotation, 1e-12);
            Assert.Equal(1, sample.Id);
        }
    }

    [Fact]
    public void TheLiteralDefaultIsStillAMode() => Assert.Equal(0, Tagged.Interpolator.Track([0, 1], [new(0), new(1)], default).Sample(0.5).X);

    [Fact]
    public void BadOptionsAreNamed()
    {
        Expect.BadArgument("times", "times[1]", () => Build([0, 0], [0, 1], new()));
        Expect.BadArgument("times", "times[2]", () => Build([0, 0, 0], [0, 1, 2], new() { AllowJumps = true }));
        Expect.BadArgument("times", "repeat", () => Build([-1e308, 1e308], [0, 1], new() { Wrap = TrackWrap.Loop }));
        Expect.BadArgument("options", "options.Mode", () => Build([0], [0], new() { Mode = (TrackMode)9 }));
        Expect.BadArgument("options", "options.Wrap", () => Build([0], [0], new() { Wrap = (TrackWrap)9 }));
        Expect.BadArgument("options", "options.Method", () => Build([0], [0], new() { Method = (InterpolationMethod)9 }));
        Expect.BadArgument("options", "must be 1, one fewer", () => Build([0, 1], [0, 1], new() { SegmentEasings = [null, null] }));
        Assert.Throws<ArgumentNullException>("options", () => Build([0], [0], null));
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void SamplingAllocatesNothing(TrackMode mode)
    {
        Track<Tagged> track = Build([0, 1, 2], [0, 1, 0], new() { Mode = mode, Wrap = TrackWrap.Loop, Easing = Overshooting });
        Expect.NoAllocation(() => track.Sample(2.75));
    }

    private static Track<Tagged> Build(double[] times, double[] keys, TrackOptions options) =>
        Tagged.Interpolator.Track(times, Array.ConvertAll(keys, key => new Tagged(key)), options);

    /// <summary>The values at some times, on which the span form and the scalar form must agree.</summary>
    private static double[] Samples(Track<Tagged> track, double[] times)
    {
        Tagged[] many = new Tagged[times.Length];
        track.Sample(times, many);
        Assert.Equal(times.Select(time => track.Sample(time)), many);
        return Array.ConvertAll(many, sample => sample.X);
    }
}
