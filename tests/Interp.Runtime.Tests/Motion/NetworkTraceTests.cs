using System.Globalization;
using Xunit.Abstractions;

namespace Interp.Runtime.Tests.Motion;

/// <summary>Scores the buffer on the simulated connections in <c>Traces</c>, which list when each packet of 30 a second arrived.</summary>
public class NetworkTraceTests(ITestOutputHelper output)
{
    /// <summary>The delay in ms and the velocity error in mm/s of Mirror's snapshot interpolation at its defaults (commit c885a6a4), on the recorded motion.</summary>
    public static TheoryData<string, double, double> Mirror => new() { { "wired", 83, 26 }, { "wifi", 117, 27 }, { "mobile", 208, 305 }, { "route-change", 154, 136 } };

    [SkippableTheory]
    [MemberData(nameof(Mirror))]
    public void OnARecordedMotionItBeatsMirror(string trace, double mirrorDelay, double mirrorError)
    {
        string[][] rows = [.. File.ReadLines(Repository.ReferenceData("recordings/tum-vi.csv")).Skip(1).Select(line => line.Split(','))];
        Track<Vec3D> motion = Vec3D.Interpolator.Track(
            [.. rows.Select(row => (double)(Number(row[0]) - Number(rows[0][0])) * 1e-9)],
            [.. rows.Select(row => new Vec3D((double)Number(row[1]), (double)Number(row[2]), (double)Number(row[3])))]);
        AssertScore(trace, motion.Sample, mirrorDelay, mirrorError);
    }

    /// <summary>The same bounds, where the recording is absent, on a walk of 0.9 m/s round a circle.</summary>
    [Theory]
    [MemberData(nameof(Mirror))]
    public void OnACircleItDoesAsWell(string trace, double mirrorDelay, double mirrorError) =>
        AssertScore(trace, time => new(0.6 * Math.Cos(1.5 * time), 0.6 * Math.Sin(1.5 * time), 0), mirrorDelay, mirrorError);

    private static decimal Number(string cell) => decimal.Parse(cell, NumberStyles.Float, CultureInfo.InvariantCulture);

    private void AssertScore(string trace, Func<double, Vec3D> motion, double mirrorDelay, double mirrorError)
    {
        IEnumerable<Packet> packets = File.ReadLines(Path.Combine(Repository.Root, "tests/Interp.Runtime.Tests/Motion/Traces", $"{trace}.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(row => new Packet((double)Number(row[0]), (double)Number(row[1]) / Connection.TickRate));
        Frame<Vec3D>[] frames = Connection.Play(Vec3D.Interpolator.SnapshotBuffer(), packets, motion, seconds: 39).From(3);

        double VelocityError(Frame<Vec3D> before, Frame<Vec3D> frame)
        {
            double[] trueStep = motion(frame.PlaybackTime).Components().Minus(motion(frame.PlaybackTime - (1.0 / Connection.FrameRate)).Components());
            return Connection.FrameRate * frame.Value.Components().Minus(before.Value.Components()).Minus(trueStep).Norm();
        }

        double delay = 1000 * frames.Average(frame => frame.Time - frame.PlaybackTime);
        double error = 1000 * Math.Sqrt(frames.Zip(frames[1..], VelocityError).Average(each => each * each));
        output.WriteLine($"{trace}: {delay:F1} ms, {error:F1} mm/s");
        Assert.InRange(delay, 0, mirrorDelay - 15);
        Assert.InRange(error, 0, Math.Max(mirrorError / 3, 30));
        Assert.DoesNotContain(frames.Zip(frames[1..]), pair => pair.First.Value == pair.Second.Value);
        Assert.True(frames.Steps(frame => frame.PlaybackTime).Min() > 0);
    }
}
