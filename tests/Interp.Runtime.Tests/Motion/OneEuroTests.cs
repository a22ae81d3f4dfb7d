using System.Globalization;
using System.Numerics;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Motion;

public class OneEuroTests
{
    /// <summary>The filter as its paper gives it, on plain vectors. The velocity is measured from the last filtered value.</summary>
    public static double[][] Paper(double[] times, IEnumerable<double[]> samples, double minCutoff, double beta, double derivativeCutoff)
    {
        List<double[]> filtered = [samples.First()];
        double[] velocity = filtered[0].Times(0);
        foreach (double[] sample in samples.Skip(1))
        {
            double period = times[filtered.Count] - times[filtered.Count - 1];
            double[] LowPass(double[] state, double[] x, double cutoff) => state.Plus(x.Minus(state).Times(1 / (1 + (1 / (Math.Tau * cutoff * period)))));
            velocity = LowPass(velocity, sample.Minus(filtered[^1]).Times(1 / period), derivativeCutoff);
            filtered.Add(LowPass(filtered[^1], sample, minCutoff + (beta * velocity.Norm())));
        }

        return [.. filtered];
    }

    // The first rows of the test data in casiez/OneEuroFilter, which needs no file.
    [Fact]
    public void ItReproducesTheStartOfItsAuthorsData()
    {
        (double Time, double Noisy, double Filtered)[] rows =
        [
            (0, -0.0385099, -0.0385099),
            (0.00833333, -0.0280664, -0.0379872),
            (0.0166667, 0.048622, -0.0334427),
            (0.025, 0.111498, -0.0252696),
            (0.0333333, 0.053026, -0.0207099),
            (0.0416667, 0.120548, -0.0119912),
            (0.05, 0.00972308, -0.0106507),
            (0.0583333, 0.074193, -0.00526521),
            (0.0666667, -0.0236801, -0.00641239),
            (0.075, 0.0462396, -0.00308863),
            (0.0833333, 0.0892027, 0.00291027),
            (0.0916667, 0.158329, 0.0135545),
        ];
        OneEuroFilter<Tagged> filter = Tagged.Interpolator.OneEuro(minCutoff: 1, beta: 0.1, derivativeCutoff: 1);
        Assert.All(rows, row => Assert.Equal(row.Filtered, filter.Next(new(row.Noisy), row.Time).X, 1e-6));
    }

    [SkippableFact]
    public void ItReproducesItsAuthorsData()
    {
        OneEuroFilter<Tagged> filter = Tagged.Interpolator.OneEuro(minCutoff: 1, beta: 0.1, derivativeCutoff: 1);
        string[] lines = File.ReadAllLines(Repository.ReferenceData("one-euro.csv"))[1..];
        Assert.NotEmpty(lines);
        foreach (double[] row in lines.Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture))))
        {
            Assert.Equal(row[3], filter.Next(new(row[2]), row[0]).X, 1e-4);
        }
    }

    [SkippableFact]
    public void ItIsCloserToMotionCaptureThanTheRawSignal()
    {
        Recording estimate = Recording.Read("camera-estimate.csv");
        OneEuroFilter<QuatD> filter = QuatD.Interpolator.OneEuro(minCutoff: 3, beta: 5);
        Assert.InRange(CameraTruth.RmsDegrees(estimate.Times, [.. estimate.Rotations.Zip(estimate.Times, filter.Next)]), 1.03, 1.05);
    }

    [Fact]
    public void EachMemberHasItsOwnSpeedAtUnevenTimes()
    {
        Random random = new(1);
        double[] times = [.. Enumerable.Range(0, 300).Select(i => (i + (0.9 * random.NextDouble())) / 72)];
        double[][] positions = [.. times.Select(time => random.Unit(3).Times(0.01).Plus([Math.Sin(5 * time), time, 0]))];
        double[][] angles = [.. times.Select(time => new[] { (3 * time) + Math.Sin(2 * time) + (0.02 * random.NextDouble()) })];
        double[][] expectedPositions = Paper(times, positions, 2, 3, 1.5), expectedAngles = Paper(times, angles, 2, 3, 1.5);
        double[][] expectedDegrees = Paper(times, angles.Select(angle => angle.Times(1 / Degree)), 2, 3, 1.5);

        OneEuroFilter<Body> body = Body.Interpolator.OneEuro(2, 3, 1.5);
        OneEuroFilter<Camera> camera = Camera.Interpolator.OneEuro(2, 3, 1.5);
        OneEuroFilter<Dir3D> aim = Dir3D.Interpolator.OneEuro(2, 3, 1.5);
        OneEuroFilter<Vec5D> row = Vec5D.Interpolator.OneEuro(2, 3, 1.5);
        for (int i = 0; i < times.Length; i++)
        {
            (double[] p, double angle, double expected) = (positions[i], angles[i][0], expectedAngles[i][0]);
            QuatD turn = About(1, 2, 3, angle);
            Body filtered = body.Next(new(new(p[0], p[1], p[2]), i % 3 == 0 ? turn.Negated() : turn, i), times[i]);
            Expect.Near(expectedPositions[i], filtered.Position.Components(), 1e-12);
            Expect.SameRotation(About(1, 2, 3, expected), filtered.Rotation, 1e-12);
            Assert.Equal(i, filtered.Id);

            Camera seen = camera.Next(new(Math.Exp(angle), angle / Degree % 360, 0), times[i]);
            Expect.Near([expected, 0], [Math.Log(seen.Zoom), Math.IEEERemainder(seen.Heading - expectedDegrees[i][0], 360)], 1e-9);
            Expect.Near([Math.Cos(expected), 0, Math.Sin(expected)], aim.Next(new(Math.Cos(angle), 0, Math.Sin(angle)), times[i]).Components(), 1e-12);
            Assert.Equal(expectedPositions[i][1], row.Next(new(p[0], 0, 0, p[2], p[1]), times[i]).E, 1e-12);
        }
    }

    [Fact]
    public void ARepeatedTimeOrALostMemberIsAsIfItHadNotCome()
    {
        OneEuroFilter<Body> troubled = Body.Interpolator.OneEuro(1, 2);
        OneEuroFilter<Vec3D> positions = Vec3D.Interpolator.OneEuro(1, 2);
        OneEuroFilter<QuatD> rotations = QuatD.Interpolator.OneEuro(1, 2);
        Body expected = default;
        for (int i = 0; i < 30; i++)
        {
            double time = i / 60.0;
            bool hasPosition = i % 4 != 2, hasRotation = i % 5 != 3;
            Body sample = new(new(hasPosition ? i * i : double.NaN, 0, 0), hasRotation ? AboutZ(5 * i) : new(double.NaN, 0, 0, 1), 0);
            expected.Position = hasPosition ? positions.Next(sample.Position, time) : expected.Position;
            expected.Rotation = hasRotation ? rotations.Next(sample.Rotation, time) : expected.Rotation;

            Assert.Equal(expected, troubled.Next(sample, time));
            if (hasPosition && hasRotation)
            {
                Assert.Equal(expected, troubled.Next(new(new(-50, 0, 0), AboutZ(-90), 0), time));
            }
        }
    }

    /// <summary>The oracle keeps the angular velocity as a rotation vector in the fixed frame, and turns it by half of each step, which is parallel transport.</summary>
    [Theory]
    [InlineData(0.2)]
    [InlineData(3)]
    public void ARotationAboutManyAxesKeepsItsVelocityAlongItsPath(double largestTurn)
    {
        const double Period = 0.02;
        static double Gain(double cutoff) => 1 / (1 + (1 / (Math.Tau * cutoff * Period)));
        static QuatD Turn(double[] vector) => About(vector[0], vector[1], vector[2], vector.Norm());

        Random random = new(2);
        OneEuroFilter<QuatD> filter = QuatD.Interpolator.OneEuro(1, 0.5, 2);
        QuatD expected = filter.Next(Identity, 0);
        double[] velocity = [0, 0, 0];
        for (int i = 1; i < 200; i++)
        {
            double[] way = random.Unit(3).Times(largestTurn * random.NextDouble());
            velocity = velocity.Plus(way.Times(1 / Period).Minus(velocity).Times(Gain(2)));
            double[] step = way.Times(Gain(1 + (0.5 * velocity.Norm())));
            QuatD sample = Turn(way).Times(expected), half = Turn(step.Times(0.5));
            expected = Turn(step).Times(expected);
            velocity = half.Times(new(velocity[0], velocity[1], velocity[2], 0)).Times(half.Inverse()).Components()[..3];
            Expect.SameRotation(expected, filter.Next(sample, i * Period), 1e-12);
        }
    }

    [Theory]
    [InlineData(1e4, 1e-4)]
    [InlineData(double.MaxValue, 1e-15)]
    public void AfterAHoleItIsAtTheSample(double hole, double tolerance)
    {
        OneEuroFilter<Body> filter = Body.Interpolator.OneEuro();
        filter.Next(default, 0);
        Body after = filter.Next(new(new(1, 2, 3), AboutZ(120), 0), hole);
        Expect.Near([1, 2, 3], after.Position.Components(), tolerance);
        Expect.SameRotation(AboutZ(120), after.Rotation, tolerance);
    }

    [Fact]
    public void FloatsFollowThePaperAndComeExactlyToRest()
    {
        double[] times = [.. Enumerable.Range(0, 3000).Select(i => i / 30.0)];
        Vector3[] samples = [.. times.Select(time => time < 2 ? new Vector3((float)time, (float)Math.Cos(time), 1) : new(0.1f, 0, 1))];
        double[][] expected = Paper(times, samples.Select(sample => new double[] { sample.X, sample.Y, sample.Z }), 2, 3, 1);
        Vector3[] filtered = [.. samples.Zip(times, Vectors.Vector3Interpolator.OneEuro(2, 3).Next)];
        Assert.All(expected.Zip(filtered), pair => Expect.Near(pair.First, [pair.Second.X, pair.Second.Y, pair.Second.Z], 1e-7));
        Assert.Equal(samples[^1], filtered[^1]);
    }

    [Fact]
    public void AnIntegerCreepsAlongTheExactPath()
    {
        double[] times = [.. Enumerable.Range(0, 500).Select(i => i / 1000.0)];
        OneEuroFilter<Camera> filter = Camera.Interpolator.OneEuro();
        Assert.Equal(
            Paper(times, times.Select(time => new[] { time == 0 ? 0.0 : 10 }), 1, 0, 1).Select(x => (int)Math.Round(x[0])),
            times.Select(time => filter.Next(new(1, 0, time == 0 ? 0 : 10), time).Score).ToArray());
    }

    [Fact]
    public void BadArgumentsLeaveTheStateAloneAndResetForgetsIt()
    {
        Expect.BadArgument("minCutoff", "0", () => Tagged.Interpolator.OneEuro(minCutoff: 0));
        Expect.BadArgument("beta", "-1", () => Tagged.Interpolator.OneEuro(beta: -1));
        Expect.BadArgument("derivativeCutoff", "NaN", () => Tagged.Interpolator.OneEuro(derivativeCutoff: double.NaN));
        OneEuroFilter<Tagged> filter = Tagged.Interpolator.OneEuro();
        filter.Next(new(0), 5);
        Expect.BadArgument("time", "earlier", () => filter.Next(new(9), 4));
        Expect.BadArgument("time", "finite", () => filter.Next(new(9), double.PositiveInfinity));
        Assert.Equal(0.5, filter.Next(new(1), 5 + (1 / Math.Tau)).X, 1e-14);

        filter.Reset();
        Assert.Equal(9, filter.Next(new(9), 0).X);
    }

    [Fact]
    public void AStepAllocatesNothing()
    {
        OneEuroFilter<Snapshot> filter = Snapshot.Interpolator.OneEuro(1, 1);
        float time = 0;
        Expect.NoAllocation(() => filter.Next(new() { Position = new Vector3(time), Aim = new(0, 1, 0), Heading = time }, time += 0.01f));
    }
}
