using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Motion;

/// <summary>Each kind of motion on classes, collections, nulls, custom rules, clamped types and plain numbers.</summary>
public class HandTests
{
    private const double SmoothTime = 0.4;

    /// <summary>With x at thirds, its y is 1.125 at t = 0.75.</summary>
    private static readonly EasingCurve Overshooting = EasingCurve.CubicBezier(1.0 / 3, -1, 2.0 / 3, 2);

    [Fact]
    public void ASpringKeepsTheStateOfThePartsThatStay()
    {
        Hand initial = Hand.At(1);
        Spring<Hand> spring = Hand.Interpolator.Spring(initial, SmoothTime, 0.3);
        Spoil(initial);
        AssertAt(1, spring.Value);
        Spoil(spring.Value);

        Hand moved = spring.Update(Hand.At(0), 0.5);
        AssertAt(SpringTests.ClosedForm(1, 0, 0.3, 0.5), moved);
        Assert.Equal(Math.Exp(-0.5 / SmoothTime), moved.Grip, 1e-12);
        Spoil(moved);

        Hand target = Hand.At(0, joints: 3, pinches: false), changed = spring.Update(target, 0.1);
        AssertLastingPartsAt(SpringTests.ClosedForm(1, 0, 0.3, 0.6), changed);
        Assert.Equal(target.Joints, changed.Joints);
        Assert.NotSame(target.Joints, changed.Joints);
        Assert.Equal((null, 3), (changed.Pinch, changed.Id));
        Assert.Equal(Math.Exp(-0.6 / SmoothTime), changed.Grip, 1e-12);

        Hand next = spring.Update(Hand.At(1, joints: 3), 0.2);
        Expect.SameRotation(About(0, 0, 1, 1 - SpringTests.ClosedForm(1, 0, 0.3, 0.2)), next.Joints[2], 1e-12);
        Assert.Equal(1, next.Pinch);
    }

    [Fact]
    public void AFilterKeepsTheStateOfThePartsThatStay()
    {
        double[] times = [.. Enumerable.Range(0, 20).Select(i => i / 50.0)];
        double[][] samples = [.. times.Select(time => new[] { Math.Sin(9 * time) })];
        double[][] whole = OneEuroTests.Paper(times, samples, 2, 3, 1), late = OneEuroTests.Paper(times[10..], samples[10..], 2, 3, 1);
        double[][] atRestCutoff = OneEuroTests.Paper(times, samples, 2, 0, 1);
        OneEuroFilter<Hand> filter = Hand.Interpolator.OneEuro(2, 3);
        for (int i = 0; i < times.Length; i++)
        {
            Hand sample = Hand.At(samples[i][0], joints: i < 10 ? 4 : 1, pinches: i >= 10), filtered = filter.Next(sample, times[i]);
            Spoil(sample);
            AssertLastingPartsAt(whole[i][0], filtered);
            Expect.SameRotation(About(0, 0, 1, i < 10 ? whole[i][0] : late[i - 10][0]), filtered.Joints[^1], 1e-12);
            Expect.Near([i < 10 ? -1 : late[i - 10][0], atRestCutoff[i][0]], [filtered.Pinch ?? -1, filtered.Grip], 1e-12);
            Spoil(filtered);
        }
    }

    [Fact]
    public void ANullValueIsPassedOn()
    {
        Spring<Hand> spring = Hand.Interpolator.Spring(null, SmoothTime);
        OneEuroFilter<Hand> filter = Hand.Interpolator.OneEuro();
        Assert.Null(spring.Value);
        Assert.Null(filter.Next(null, 0));
        AssertAt(1, spring.Update(Hand.At(1), 0.1));
        AssertAt(1, filter.Next(Hand.At(1), 1));
        Assert.Null(spring.Update(null, 0.1));

        List<Frame<Hand>> frames = Connection.Play(Hand.Interpolator.SnapshotBuffer(), Connection.Steady(2), time => time < 1 ? Hand.At(time) : null, 3);
        Assert.All(frames, frame => Assert.Equal(frame.PlaybackTime >= 1, frame.Value is null));
    }

    [Fact]
    public void ABufferCopiesWhatItKeepsAndExtrapolatesPastAClamp()
    {
        Hand last = null;
        Hand Motion(double time)
        {
            Spoil(last ?? Hand.At(0));
            return last = Hand.At(time);
        }

        List<Frame<Hand>> frames = Connection.Play(Hand.Interpolator.SnapshotBuffer(), Connection.Steady(2), Motion, 3);
        Assert.All(frames.From(1), frame =>
        {
            AssertAt(frame.PlaybackTime, frame.Value);
            Assert.Equal(Math.Min(frame.PlaybackTime, 59.0 / 30), frame.Value.Grip, 1e-12);
            Spoil(frame.Value);
        });
        Assert.InRange(frames[^1].PlaybackTime, 2.2, 2.3);
    }

    /// <summary>The lengths change in an outage, and again while its error is fading.</summary>
    [Fact]
    public void ABufferCorrectsThePartsThatStay()
    {
        Packet[] packets = [.. Connection.Steady(4).Where(packet => packet.RemoteTime is not (> 2 and < 2.15))];
        static int Joints(double time) => time switch { <= 2 => 2, < 2.3 => 5, _ => 1 };
        List<Frame<Hand>> hands = Connection.Play(Hand.Interpolator.SnapshotBuffer(), packets, time => Hand.At(Math.Min(time, 2), Joints(time), Joints(time) < 5), 4);
        List<Frame<double>> numbers = Connection.Play(Numbers.DoubleInterpolator.SnapshotBuffer(), packets, time => Math.Min(time, 2), 4);

        Assert.InRange(numbers.Max(frame => frame.Value), 2.1, 2.2);
        Assert.All(numbers.Zip(hands), pair => AssertLastingPartsAt(pair.First.Value, pair.Second.Value));
        Assert.Equal([2, 5, 1], hands.Select(frame => frame.Value.Joints.Length).Distinct());
        Assert.All(hands.Where(frame => frame.Value.Id != 2).SelectMany(frame => frame.Value.Joints), joint => Expect.SameRotation(About(0, 0, 1, 2), joint, 1e-12));
    }

    [Fact]
    public void ASteadyStreamOfObjectsAllocatesNothing()
    {
        SnapshotBuffer<Hand> buffer = Hand.Interpolator.SnapshotBuffer();
        Hand packet = Hand.At(0), shown = null;
        Assert.False(buffer.TrySampleInto(0, ref shown));
        int frame = 0;
        Expect.NoAllocation(() =>
        {
            for (int end = frame + 300; frame < end; frame++)
            {
                packet.X = frame / 2 / 30.0;
                buffer.Add(packet.X, packet, frame / 60.0);
                buffer.TrySampleInto(frame / 60.0, ref shown);
            }
        });
        Assert.Equal(buffer.PlaybackTime, shown.X, 1e-12);
    }

    [Theory]
    [InlineData(TrackMode.Linear)]
    [InlineData(TrackMode.Cubic)]
    [InlineData(TrackMode.Monotone)]
    public void ATrackOfObjectsIsTheTrackOfEachNumber(TrackMode mode)
    {
        double[] times = [0, 1, 1.5, 1.5, 3, 4], xs = [0, 1, 0.5, 2, 1.5, 0];
        TrackOptions options = new() { Mode = mode, Wrap = TrackWrap.Loop, AllowJumps = true, SegmentEasings = [null, EasingCurve.Ease, null, Overshooting, null] };
        Hand[] keys = [.. xs.Select((x, i) => Hand.At(x, joints: i == 4 ? 3 : 2, pinches: i != 1))];
        Track<Hand> hands = Hand.Interpolator.Track(times, keys, options);
        Track<double> numbers = Numbers.DoubleInterpolator.Track(times, xs, options);
        Array.ForEach(keys, Spoil);
        for (double time = -4; time < 8; time += 0.125)
        {
            Hand sample = hands.Sample(time);
            AssertLastingPartsAt(numbers.Sample(time), sample);
            Assert.Equal((time + 4) % 4 >= 3 ? 3 : 2, sample.Joints.Length);
            Spoil(sample);
        }
    }

    [Fact]
    public void AHermiteTrackNeedsTangentsThatFitTheirKeys()
    {
        Hand[] keys = [Hand.At(0), Hand.At(1, joints: 3)];
        Track<Hand> track = Hand.Interpolator.HermiteTrack([0, 2], keys, [null, Hand.At(-1, joints: 3)], [Hand.At(2), null]);
        Hand sample = track.Sample(0.5);
        AssertLastingPartsAt(HermiteTests.Gltf([0], [2], [-1], [1], 2, 0.25)[0], sample);
        Assert.Equal(keys[0].Joints, sample.Joints);
        Assert.Equal(0.25, sample.Grip);
        Expect.BadArgument("inTangents", "inTangents[1]", () => Hand.Interpolator.HermiteTrack([0, 2], keys, [null, Hand.At(0)], keys));
    }

    [Fact]
    public void AClampOrAHandWrittenBlendDoesNotStopAnOvershoot()
    {
        TrackOptions options = new() { Easing = Overshooting };
        Assert.Equal(1.125, Clamped.Interpolator.Track([0, 1], [new(0, 0), new(1, 1)], options).Sample(0.75).X, 1e-12);
        Assert.Equal(1.125, Strict.Interpolator.Track([0, 1], [new(0, 0), new(1, 1)], options).Sample(0.75).X, 1e-12);
        Assert.Equal(SpringTests.ClosedForm(1, 0, 0.1, 0.6), Clamped.Interpolator.Spring(new(1, 0), SmoothTime, 0.1).Update(default, 0.6).X, 1e-12);
        Assert.Equal(SpringTests.ClosedForm(1, 0, 0.1, 0.6), Strict.Interpolator.Spring(new(1, 0), SmoothTime, 0.1).Update(default, 0.6).X, 1e-12);
        Assert.Equal(0.25 + (59.0 / 30), Connection.Play(Clamped.Interpolator.SnapshotBuffer(), Connection.Steady(2), time => new(time, 0), 3)[^1].Value.X, 1e-12);
        Assert.Equal(0.25 + (59.0 / 30), Connection.Play(Strict.Interpolator.SnapshotBuffer(), Connection.Steady(2), time => new(time, 0), 3)[^1].Value.X, 1e-12);
    }

    [Fact]
    public void APlainFloatHasThemAll()
    {
        Interpolator<float> floats = Numbers.SingleInterpolator;
        OneEuroFilter<float> filter = floats.OneEuro();
        filter.Next(0, 0);
        double[] results =
        [
            floats.Spring(1, SmoothTime).Update(0, 0.3),
            filter.Next(1, 1 / Math.Tau),
            Connection.Play(floats.SnapshotBuffer(), Connection.Steady(2), time => (float)time, 3)[^1].Value,
            floats.Track([0, 0.1, 5], [0, 1, 1], new TrackOptions { Mode = TrackMode.Monotone, Wrap = TrackWrap.Hold }).Sample(0.0625),
            floats.HermiteTrack([0, 4], [0, 4], [1, 1], [1, 1]).Sample(0.5),
        ];
        Expect.Near([SpringTests.ClosedForm(1, 0, 1, 0.3), 0.5, 0.25 + (59.0 / 30), 0.7732421875, 0.5], results, 2e-6);
    }

    private static void AssertLastingPartsAt(double expected, Hand hand) => Expect.Near([expected, expected, expected], [hand.Thumb.Bend, hand.Curls[0], hand.X], 1e-12);

    private static void AssertAt(double expected, Hand hand)
    {
        AssertLastingPartsAt(expected, hand);
        Assert.Equal(expected, hand.Pinch.Value, 1e-12);
        Assert.All(hand.Joints, joint => Expect.SameRotation(About(0, 0, 1, expected), joint, 1e-12));
    }

    /// <summary>Overwrites a hand, which shows if anything still shares a part with it.</summary>
    private static void Spoil(Hand hand)
    {
        hand.X = hand.Grip = hand.Thumb.Bend = hand.Curls[0] = double.NaN;
        hand.Pinch = null;
        Array.Fill(hand.Joints, AboutZ(123));
    }
}
