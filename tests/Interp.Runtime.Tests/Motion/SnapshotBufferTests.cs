using static Interp.Runtime.Tests.Hamilton;
using static Interp.Runtime.Tests.Motion.Connection;

namespace Interp.Runtime.Tests.Motion;

/// <summary>What a buffer shows. In most tests the value is the remote time itself, so the right value is the playback time.</summary>
public class SnapshotBufferTests
{
    private const double FrameTime = 1.0 / FrameRate;

    [Fact]
    public void ItHasNothingAtFirstAndThenHoldsItsOnlySnapshot()
    {
        SnapshotBuffer<Tagged> buffer = NewBuffer();
        Assert.False(buffer.TrySample(0, out _));
        Assert.Equal(double.NaN, buffer.PlaybackTime);
        Assert.True(buffer.Add(100, new(7), 1));
        Assert.True(buffer.TrySample(50, out Tagged value));
        Assert.Equal((7, 100), (value.X, buffer.PlaybackTime));
    }

    [Fact]
    public void LateRepeatedAndLostPacketsDoNotShowInASteadyMotion() => Inputs.Source.ForAll(
        random =>
        {
            Packet[] packets = [.. from packet in Steady(6) from copy in Enumerable.Range(0, random.Next(10) is var lot && lot == 0 ? 0 : 1 + (lot / 8))
                                   select packet with { Arrival = packet.Arrival + (0.1 * random.NextDouble()) }];
            List<Frame<Body>> frames = Play(Body.Interpolator.SnapshotBuffer(), packets, time => new Body(new(time, 0, 0), AboutZ(200 * time), 0), 6);
            Assert.True(frames.Steps(frame => frame.PlaybackTime).Min() >= 0);
            Assert.All(frames.From(2.5), frame =>
            {
                Assert.Equal(frame.PlaybackTime, frame.Value.Position.X, 1e-9);
                Expect.SameRotation(AboutZ(200 * frame.PlaybackTime), frame.Value.Rotation, 1e-9);
                Assert.InRange(frame.Time - frame.PlaybackTime, 0.045, 0.25);
            });
        },
        cases: 30);

    [Fact]
    public void ItSaysWhichPacketsWereOfUse()
    {
        SnapshotBuffer<Tagged> buffer = NewBuffer();
        Play(buffer, Steady(1), Ramp, 1.05);
        bool Add(double remoteTime) => buffer.Add(remoteTime, new(remoteTime), 1.1);
        Assert.Equal([true, false, true, false, false], new[] { Add(1.05), Add(1.05), Add(1.02), Add(0.5), Add(500) });
    }

    [Fact]
    public void ATeleportReplacesASnapshotOfItsTickOnceEvenIfThatHasBeenShown()
    {
        SnapshotBuffer<Tagged> buffer = NewBuffer();
        buffer.Add(100, new(7), 1);
        buffer.TrySample(1, out _);

        Assert.True(buffer.Add(100, new(50), 1.01, teleport: true));
        Assert.False(buffer.Add(100, new(60), 1.02, teleport: true));
        Assert.Equal((true, 50), (buffer.TrySample(1.03, out Tagged value), value.X));
    }

    [Fact]
    public void WhenPacketsStopItExtrapolatesForABoundedTimeAndHolds()
    {
        Packet[] packets = [.. Steady(2)];
        List<Frame<Tagged>> frames = Play(NewBuffer(), packets, time => new Tagged(time, (int)Math.Round(time * TickRate)), 5);
        Assert.All(frames.From(1), frame => Assert.Equal(frame.PlaybackTime, frame.Value.X, 1e-12));
        Assert.All(frames.From(2.5), frame => Assert.Equal((packets[^1].RemoteTime + 0.25, 59), (frame.PlaybackTime, frame.Value.Tag)));
    }

    [Fact]
    public void WithNoExtrapolationItNeverPassesTheNewestSnapshot() =>
        Assert.Equal(Steady(2).Last().RemoteTime, Play(NewBuffer(new() { MaxExtrapolation = 0 }), Steady(2), Ramp, 5).Max(frame => frame.Value.X));

    /// <summary>The motion stops at the start of an outage, so the buffer runs on and must come back.</summary>
    [Theory]
    [InlineData(0.1)]
    [InlineData(0.05)]
    public void AWrongGuessFadesWithItsHalfLife(double halfLife)
    {
        static Body Stopping(double time) => new(new(Math.Min(time, 2), 0, 0), About(1, 2, 3, Math.Min(time, 2)), 0);
        IEnumerable<Packet> packets = Steady(6).Where(packet => packet.RemoteTime is not (> 2 and < 2.15));
        List<Frame<Body>> frames = Play(Body.Interpolator.SnapshotBuffer(new() { CorrectionHalfLife = halfLife }), packets, Stopping, 6);

        Frame<Body> furthest = frames.MaxBy(frame => frame.Value.Position.X);
        Assert.InRange(furthest.Value.Position.X, 2.1, 2.2);
        Assert.All(frames.From(furthest.Time), frame =>
        {
            double expected = 2 + ((furthest.Value.Position.X - 2) * Math.Pow(0.5, (frame.Time - furthest.Time) / halfLife));
            Assert.Equal(expected, frame.Value.Position.X, 1e-5);
            Expect.SameRotation(About(1, 2, 3, expected), frame.Value.Rotation, 1e-5);
        });
        Assert.Equal(2, frames[^1].Value.Position.X);
    }

    [Fact]
    public void APacketThatFillsAGapInPlayMakesNoJump()
    {
        // The spike at tick 60 arrives while the line from tick 59 to tick 61 is playing.
        static Tagged Spike(double time) => new(time == 2 ? 1 : 0);
        IEnumerable<Packet> packets = Steady(4).Select(packet => packet.RemoteTime == 2 ? packet with { Arrival = 2.145 } : packet);
        double[] Shown(double halfLife) => Play(NewBuffer(new() { Clock = new() { ExtraDelay = 0.075 }, CorrectionHalfLife = halfLife }), packets, Spike, 4).Steps(frame => frame.Value.X);
        Assert.InRange(Shown(halfLife: 0).Max(), 0.6, 1);
        Assert.InRange(Shown(halfLife: 0.1).Max(Math.Abs), 0.1, 0.55);
    }

    [Fact]
    public void AnAngleAndAZoomAreCorrectedInTheirOwnMeasure()
    {
        static Camera Turning(double time) => new(Math.Exp(Math.Min(time, 2)), (355 + (100 * Math.Min(time, 2)) + 160) % 360, 0);
        List<Frame<Camera>> frames = Play(Camera.Interpolator.SnapshotBuffer(), Steady(5).Where(packet => packet.RemoteTime is not (> 2 and < 2.15)), Turning, 5);
        Assert.InRange(frames.Max(frame => Math.Log(frame.Value.Zoom)), 2.1, 2.2);
        Assert.All(frames.From(1.9), frame => Assert.Equal(100 * (Math.Log(frame.Value.Zoom) - 2), Math.IEEERemainder(frame.Value.Heading - 355, 360), 1e-9));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.02)]
    public void ATeleportSnapsAndIsNeverFaded(double lateness)
    {
        IEnumerable<Packet> packets = Steady(4)
            .Where(packet => packet.RemoteTime is not (> 1.8 and < 1.9))
            .Select(packet => packet.RemoteTime == 2 ? packet with { IsTeleport = true, Arrival = packet.Arrival + lateness } : packet);
        List<Frame<Tagged>> frames = Play(NewBuffer(), packets, time => new Tagged(time < 2 ? Math.Sin(9 * time) : 1000), 4);
        Assert.All(frames, frame => Assert.True(Math.Abs(frame.Value.X) < 2 || (frame.Value.X == 1000 && frame.PlaybackTime >= 2)));
        Assert.All(frames.From(2.1), frame => Assert.Equal(1000, frame.Value.X));
    }

    [Fact]
    public void ATeleportReplacesASnapshotOfTheSameTick()
    {
        SnapshotBuffer<Tagged> buffer = NewBuffer();
        Play(buffer, Steady(1), Ramp, 1.03);
        Assert.True(buffer.Add(Steady(1).Last().RemoteTime, new(-5), 1.03, teleport: true));
        Assert.True(buffer.TrySample(1.2, out Tagged value));
        Assert.Equal(-5, value.X);
    }

    [Fact]
    public void AfterALongSilenceItGlidesToThePresent()
    {
        List<Frame<Tagged>> frames = Play(NewBuffer(), Steady(70).Where(packet => packet.RemoteTime is not (> 2 and < 62)), Ramp, 70);
        Assert.InRange(frames.Steps(frame => frame.Value.X).Max(), 0, FrameTime + (60 * (1 - Math.Pow(0.5, FrameTime / 0.1))));
        Assert.All(frames.From(62.1), frame => Assert.InRange(frame.Time - frame.PlaybackTime, 0.045, 0.1));
        Assert.All(frames.From(64), frame => Assert.Equal(frame.PlaybackTime, frame.Value.X, 1e-12));
    }

    [Fact]
    public void BuffersOnOneClockShowOneMomentAndCanJoinOrRest()
    {
        SnapshotOptions shared = new() { Clock = new() };
        SnapshotBuffer<Tagged> first = NewBuffer(shared), joiner = NewBuffer(shared), statue = NewBuffer(shared), unseen = NewBuffer(shared);
        for (int frame = 0; frame < 600; frame++)
        {
            double now = frame * FrameTime, remoteTime = frame / 2 / (double)TickRate;
            first.Add(remoteTime, new(remoteTime), now);
            unseen.Add(remoteTime, new(remoteTime), now);
            if (frame >= 300)
            {
                joiner.Add(remoteTime, new(-remoteTime), now);
                statue.Add(0, new(7), now);
            }

            Assert.True(first.TrySample(now, out Tagged a));
            Assert.Equal(frame >= 300, joiner.TrySample(now, out Tagged b));
            if (frame > 310)
            {
                Assert.True(statue.TrySample(now, out Tagged c));
                Expect.Near([shared.Clock.Time, -shared.Clock.Time, 7], [a.X, b.X, c.X], 1e-12);
            }
        }

        Assert.True(unseen.TrySample(599 * FrameTime, out Tagged caughtUp));
        Assert.Equal(first.PlaybackTime, caughtUp.X, 1e-12);
        Assert.Same(shared.Clock, first.Clock);
    }

    [Fact]
    public void ASteadyStreamAllocatesNothingThroughLossesToo()
    {
        SnapshotBuffer<Body> buffer = Body.Interpolator.SnapshotBuffer();
        int frame = 0;
        Expect.NoAllocation(() =>
        {
            // The first call warms up on a perfect stream.
            for (int end = frame + 600; frame < end; frame++)
            {
                if (frame % 2 == 0 && (frame < 600 || frame % 100 > 10))
                {
                    buffer.Add(frame * FrameTime, new(new(frame * frame, 0, 0), Identity, 0), frame * FrameTime);
                }

                buffer.TrySample(frame * FrameTime, out _);
            }
        });
    }

    [Fact]
    public void MemoryIsBoundedWhileNothingIsDrawn()
    {
        SnapshotBuffer<Tagged> buffer = NewBuffer();
        int tick = 0;
        Expect.NoAllocation(() =>
        {
            for (int end = tick + 50_000; tick < end; tick++)
            {
                buffer.Add((double)tick / TickRate, new((double)tick / TickRate), (double)tick / TickRate);
            }
        });

        double now = (tick - 1.0) / TickRate;
        Assert.True(buffer.TrySample(now, out Tagged value));
        Assert.InRange(now - value.X, 0, 0.05);
    }

    [Fact]
    public void ResetReadiesItForAnotherSender()
    {
        SnapshotBuffer<Tagged> buffer = NewBuffer();
        Play(buffer, Steady(5).Select(packet => packet with { RemoteTime = packet.RemoteTime + 900 }), Ramp, 5);
        buffer.Reset();
        Assert.Equal(Play(NewBuffer(), Steady(2), Ramp, 2), Play(buffer, Steady(2), Ramp, 2));
    }

    [Fact]
    public void BadArgumentsLeaveTheStateAlone()
    {
        Expect.BadArgument("options", "MaxExtrapolation", () => NewBuffer(new() { MaxExtrapolation = -1 }));
        Expect.BadArgument("options", "CorrectionHalfLife", () => NewBuffer(new() { CorrectionHalfLife = double.NaN }));
        Expect.BadArgument("options", "Capacity", () => NewBuffer(new() { Capacity = 3 }));
        Expect.BadArgument("value", "-1", () => new PlaybackClock().ExtraDelay = -1);

        SnapshotBuffer<Tagged> troubled = NewBuffer(), calm = NewBuffer();
        Play(troubled, Steady(1), Ramp, 1);
        Play(calm, Steady(1), Ramp, 1);
        Expect.BadArgument("remoteTime", "NaN", () => troubled.Add(double.NaN, default, 1));
        Expect.BadArgument("localTime", "finite", () => troubled.Add(1, default, double.PositiveInfinity));
        Expect.BadArgument("localTime", "NaN", () => troubled.TrySample(double.NaN, out _));
        Assert.Equal((calm.TrySample(1, out Tagged expected), expected), (troubled.TrySample(1, out Tagged actual), actual));
    }

    internal static Tagged Ramp(double time) => new(time);

    internal static SnapshotBuffer<Tagged> NewBuffer(SnapshotOptions options = null) => Tagged.Interpolator.SnapshotBuffer(options);
}
