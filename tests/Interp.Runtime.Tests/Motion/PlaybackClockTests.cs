using static Interp.Runtime.Tests.Motion.Connection;
using static Interp.Runtime.Tests.Motion.SnapshotBufferTests;

namespace Interp.Runtime.Tests.Motion;

/// <summary>Which moment a buffer shows. The steady connection takes 45 ms, so no delay can be shorter.</summary>
public class PlaybackClockTests
{
    [Theory]
    [InlineData(1, 60)]
    [InlineData(5, 60)]
    [InlineData(30, 20)]
    [InlineData(30, 144)]
    [InlineData(60, 60)]
    [InlineData(128, 60)]
    [InlineData(1000, 60)]
    public void TheDelayIsAboutOneIntervalAtAnyRates(double sendRate, double frameRate)
    {
        Frame<Tagged>[] frames = Play(NewBuffer(), Steady(12, sendRate), Ramp, 12, frameRate).From(3);
        Assert.All(frames, frame => Assert.InRange(frame.Time - frame.PlaybackTime - 0.045 - (1 / sendRate), -1 / frameRate, 0.002));
        Assert.All(frames.Steps(frame => frame.Value.X), step => Assert.Equal(1, step * frameRate, 0.01));
    }

    [Theory]
    [InlineData(1.7e9, 1)]
    [InlineData(-5e4, 1.001)]
    [InlineData(0, 0.98)]
    [InlineData(3, 1.05)]
    [InlineData(3, 0.9)]
    public void ClocksMayDifferByAnOffsetAndADrift(double offset, double speed)
    {
        IEnumerable<Packet> packets = Steady(300).Select(packet => packet with { RemoteTime = offset + (speed * packet.RemoteTime) });
        Frame<Tagged>[] frames = Play(NewBuffer(), packets, time => new Tagged((time - offset) / speed), 300).From(15);
        Assert.All(frames, frame => Assert.InRange(frame.Time - frame.Value.X, 0.06, 0.09));
        Assert.All(frames.Steps(frame => frame.Value.X), step => Assert.Equal(1, step * FrameRate, 0.02));
    }

    [Theory]
    [InlineData(1e9)]
    [InlineData(5)]
    [InlineData(-1e9)]
    [InlineData(double.MaxValue)]
    public void AWildTimestampChangesNothing(double wild) =>
        Assert.Equal(Play(NewBuffer(), Steady(8), Ramp, 8), Play(NewBuffer(), [.. Steady(8), new(2, wild), new(2.01, wild), new(3, wild)], Ramp, 8));

    [Fact]
    public void ABurstOfOldPacketsChangesNothing() =>
        Assert.Equal(Play(NewBuffer(), Steady(8), Ramp, 8), Play(NewBuffer(), Steady(8).Concat(Steady(2).Select(packet => packet with { Arrival = 5 })), Ramp, 8));

    [Theory]
    [InlineData(1e9)]
    [InlineData(-1e9)]
    [InlineData(double.MaxValue)]
    [InlineData(double.MinValue)]
    public void AWildFirstTimestampIsOutvoted(double wild) => AssertPlaysThePresent(Play(NewBuffer(), Steady(5).Prepend(new(0, wild)), Ramp, 5).From(1), offset: 0);

    [Theory]
    [InlineData(1000)]
    [InlineData(0.6)]
    [InlineData(-0.6)]
    [InlineData(-3)]
    [InlineData(-1000)]
    public void TheSendersClockMayBeSet(double jump)
    {
        IEnumerable<Packet> packets = Steady(12).Select(packet => packet.RemoteTime < 4 ? packet : packet with { RemoteTime = packet.RemoteTime + jump });
        AssertPlaysThePresent(Play(NewBuffer(), packets, Ramp, 12).From(9), jump);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e6)]
    public void OtherWildStampsDoNotHideThatTheClockWasSet(double wildPerTick)
    {
        IEnumerable<Packet> packets = Steady(10).Select((packet, tick) => packet with
        {
            RemoteTime = tick % 4 == 3 ? -50 - (wildPerTick * tick) : packet.RemoteTime + (packet.RemoteTime < 4 ? 0 : 5),
        });

        Assert.All(Play(NewBuffer(), packets, Ramp, 10).From(7), frame => Assert.InRange(frame.Time + 5 - frame.Value.X, 0.045, 0.15));
    }

    [Fact]
    public void VeryLatePacketsBeforeALossAreNotTakenForANewClock()
    {
        IEnumerable<Packet> packets = Steady(18)
            .Where(packet => packet.RemoteTime is < 12 or >= 14)
            .Select(packet => packet.RemoteTime is >= 10 and < 11 ? packet with { Arrival = packet.Arrival + 2.5 } : packet);
        List<Frame<Tagged>> frames = Play(NewBuffer(), packets, Ramp, 18);

        Assert.True(frames.Steps(frame => frame.PlaybackTime).Min() >= 0);
        AssertPlaysThePresent(frames.From(17), offset: 0);
    }

    [Fact]
    public void OldPacketsThatWaitedThroughAPauseDoNotMakeFreshOnesLookWild()
    {
        SnapshotBuffer<Tagged> buffer = NewBuffer();
        foreach (Packet packet in Steady(12))
        {
            buffer.Add(packet.RemoteTime, Ramp(packet.RemoteTime), packet.RemoteTime < 10 ? packet.Arrival : 40);
        }

        Assert.True(buffer.Add(40, Ramp(40), 40.045));
    }

    [Fact]
    public void ATeleportThatComesAfterItsTimeEndsTheFade()
    {
        SnapshotBuffer<Tagged> buffer = NewBuffer();
        Tagged shown = default;
        for (int tick = 0; tick <= 94; tick++)
        {
            double now = (double)tick / TickRate;
            if (tick != 90)
            {
                buffer.Add(now, new(tick < 90 ? 0 : 100), now);
            }

            if (tick == 94)
            {
                buffer.Add(90.0 / TickRate, new(100), now, teleport: true);
            }

            buffer.TrySample(now, out shown);
        }

        Assert.Equal(100, shown.X);
    }

    [Fact]
    public void TwoSnapshotsInOneInstantAreNotExtrapolatedFar()
    {
        List<Frame<Tagged>> frames = Play(NewBuffer(), [.. Steady(2).Where(packet => packet.RemoteTime <= 1), new(1.046, 1.001)], time => new Tagged(time > 1 ? 1.02 : time), 2);

        // At the true speed of 1, a quarter of a second goes 0.25 further. The last two snapshots alone would say 5.
        Assert.InRange(frames[^1].Value.X, 1.02, 1.02 + (2 * 0.25));
    }

    [Fact]
    public void TheSenderMayPause()
    {
        IEnumerable<Packet> packets = Steady(8).Select(packet => packet.RemoteTime < 3 ? packet : packet with { Arrival = packet.Arrival + 20 });
        List<Frame<Tagged>> frames = Play(NewBuffer(), packets, Ramp, 28);
        Assert.True(frames.Steps(frame => frame.PlaybackTime).Min() >= 0);
        AssertPlaysThePresent(frames.From(25.5), offset: -20);
    }

    [Fact]
    public void AStallThatEndsInABurstLeavesNoDelayBehind()
    {
        IEnumerable<Packet> packets = Steady(10).Select(packet => packet.RemoteTime is > 2 and < 6 ? packet with { Arrival = 6.04 } : packet);
        AssertPlaysThePresent(Play(NewBuffer(), packets, Ramp, 10).From(8), offset: 0);
    }

    [Fact]
    public void ASilenceAfterTheFirstPacketIsNotTakenForTheRate() =>
        AssertPlaysThePresent(Play(NewBuffer(), Steady(16).Where(packet => packet.RemoteTime is 0 or > 10), Ramp, 16).From(13), offset: 0);

    [Theory]
    [InlineData(1e9)]
    [InlineData(-1e9)]
    public void AWildLocalTimeNeitherReversesNorWedgesIt(double wild)
    {
        SnapshotBuffer<Tagged> buffer = NewBuffer();
        double before = double.NegativeInfinity, now = 0;
        for (int tick = 0; tick < 200; tick++)
        {
            now = (double)tick / TickRate;
            buffer.Add(now, new(now), tick == 50 ? wild : now);
            buffer.TrySample(tick == 100 ? wild : now, out _);
            Assert.True(buffer.PlaybackTime >= before);
            before = buffer.PlaybackTime;
        }

        Assert.InRange(now - buffer.PlaybackTime, 0, 0.05);
    }

    [Fact]
    public void AnExtraDelayIsAdded() =>
        AssertPlaysThePresent(Play(NewBuffer(new() { Clock = new() { ExtraDelay = 0.3 } }), Steady(3), Ramp, 3).From(1), offset: -0.3);

    [Fact]
    public void AfterARestartAnEntityThatIsNotSentAgainHolds()
    {
        SnapshotOptions shared = new() { Clock = new() };
        SnapshotBuffer<Tagged> moving = NewBuffer(shared), statue = NewBuffer(shared);
        statue.Add(500, new(7), 0);
        AssertPlaysThePresent(Play(moving, Steady(3), Ramp, 3).From(1), offset: 0);
        Assert.Equal((true, 7), (statue.TrySample(3, out Tagged held), held.X));
        Assert.True(statue.Add(2.9, new(8), 3));
        Assert.Equal((true, 8), (statue.TrySample(3.01, out held), held.X));
    }

    private static void AssertPlaysThePresent(Frame<Tagged>[] frames, double offset) => Assert.All(frames, frame =>
    {
        Assert.InRange(frame.Time + offset - frame.PlaybackTime, 0.045, 0.11);
        Assert.Equal(frame.PlaybackTime, frame.Value.X, 1e-6);
    });
}
