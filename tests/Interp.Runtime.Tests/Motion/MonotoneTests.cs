using System.Numerics;
using CsCheck;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Motion;

public class MonotoneTests
{
    /// <summary>Times, keys, and what SciPy 1.10's <c>PchipInterpolator</c> gives at 1, 9, 16, 29, 41, 53, 66 and 79 eightieths of the way.</summary>
    public static TheoryData<double[], double[], double[]> SciPy => new()
    {
        { [0, 0.1, 5], [0, 1, 1], [0.7732421875, 1, 1, 1, 1, 1, 1, 1] },
        { [0, 1, 1.5, 4, 4.2, 7, 8], [2, 3, 9, 9.5, -1, -1, 4], [2.00966037736, 2.80694339623, 9.04852291415, 9.43061843155, 4.25, -1, -1, 3.34842105263] },
        {
            [-2, -1, 3, 3.5], [0, 1, -30, -31],
            [0.177489807129, 0.922100646973, 0.949565949341, -3.27765892002, -11.1550868429, -20.0912446662, -27.8549214946, -30.9013538418]
        },
        {
            [0, 4, 4.5, 9], [0, 1, 5, 5.5],
            [0.000357585420241, 0.0370922806284, 0.139706973294, 0.596091814805, 5.03257030287, 5.32130342555, 5.46516075832, 5.49988962315]
        },
        { [1, 3], [2, -6], [1.9, 1.1, 0.4, -0.9, -2.1, -3.3, -4.6, -5.9] },
    };

    [Theory]
    [MemberData(nameof(SciPy))]
    public void EveryKindIsPchipInItsOwnMeasure(double[] times, double[] keys, double[] expected)
    {
        Track<Body> body = Body.Interpolator.Track(times, [.. keys.Select(key => new Body(new(key, -key, 1e-200 * key), About(1, 2, 3, key / 11), 0))], TrackMode.Monotone);
        Track<Camera> camera = Camera.Interpolator.Track(times, [.. keys.Select(key => new Camera(Math.Exp(key), (358 + key) % 360, 0))], TrackMode.Monotone);
        Track<Vec5D> row = Vec5D.Interpolator.Track(times, [.. keys.Select(key => new Vec5D(0, 1, 2, 3, key))], TrackMode.Monotone);
        foreach ((int eightieths, double value) in ((int[])[1, 9, 16, 29, 41, 53, 66, 79]).Zip(expected))
        {
            double time = times[0] + ((times[^1] - times[0]) * eightieths / 80);
            (Vec3D position, QuatD rotation, _) = body.Sample(time);
            Expect.Near([value, -value, value, value], [position.X, position.Y, position.Z * 1e200, row.Sample(time).E], 1e-10);
            Expect.SameRotation(About(1, 2, 3, value / 11), rotation, 1e-10);
            Expect.Near([value, 0], [Math.Log(camera.Sample(time).Zoom), Math.IEEERemainder(camera.Sample(time).Heading - 358 - value, 360)], 1e-10);
        }
    }

    [Fact]
    public void AMatrixFollowsASteadyMotionByItsPartsOrByItsElements()
    {
        Matrix4x4[] keys = [.. Enumerable.Range(0, 4).Select(key => Matrix4x4.CreateRotationZ(0.5f * key) * Matrix4x4.CreateTranslation(key, 0, 0))];

        Matrix4x4 byParts = MovingFrames.Interpolator.Track([0, 1, 2, 3], keys, TrackMode.Monotone).Sample(1.5);
        Matrix4x4 byElements = MovingFrames.Interpolator.Track([0, 1], [keys[0], keys[3]], TrackMode.Monotone, InterpolationMethod.Lerp).Sample(0.5);

        Expect.Near([Math.Cos(0.75), Math.Sin(0.75), 1.5], [byParts.M11, byParts.M12, byParts.M41], 1e-6);
        Expect.Near([(1 + Math.Cos(1.5)) / 2, Math.Sin(1.5) / 2, 1.5], [byElements.M11, byElements.M12, byElements.M41], 1e-6);
    }

    [Fact]
    public void ANumberStaysBetweenItsKeysAndAHoldStaysStill() => Inputs.Source.ForAll(random =>
    {
        double[] times = UnevenTimes(random);
        Body[] keys = RandomKeys(random, times.Length);
        keys[3] = keys[2];
        Track<Body> track = Body.Interpolator.Track(times, keys, TrackMode.Monotone);
        Body held = track.Sample(times[2]);
        for (int i = 0; i < 100; i++)
        {
            int key = i % (times.Length - 1);
            Body sample = track.Sample(double.Lerp(times[key], times[key + 1], random.NextDouble()));
            (double a, double b) = (keys[key].Position.X, keys[key + 1].Position.X);
            Assert.InRange(sample.Position.X, Math.Min(a, b), Math.Max(a, b));
            if (key == 2)
            {
                Expect.SameRotation(held.Rotation, sample.Rotation, 1e-15);
            }
        }
    });

    [Theory]
    [InlineData(InterpolationMethod.Slerp)]
    [InlineData(InterpolationMethod.Nlerp)]
    public void ARotationStaysUnitWithAContinuousVelocity(InterpolationMethod method) => Inputs.Source.ForAll(random =>
    {
        double[] times = UnevenTimes(random);
        Track<QuatD> track = QuatD.Interpolator.Track(times, [.. RandomKeys(random, times.Length).Select(key => key.Rotation)], TrackMode.Monotone, method);
        foreach (double time in times[1..^1])
        {
            const double Instant = 1e-8;
            double[] before = track.Sample(time - Instant).Components(), at = track.Sample(time).Components(), after = track.Sample(time + Instant).Components();
            Expect.Near(at.Minus(before).Times(1 / Instant), after.Minus(at).Times(1 / Instant), 1e-4);
            Assert.Equal(1, track.Sample(time + 0.03).Components().Norm(), 1e-14);
        }
    });

    [Fact]
    public void AnInfiniteKeyReachesNoFurtherThanItsOwnSegments()
    {
        Track<Tagged> track = Tagged.Interpolator.Track([0, 1, 2, 3], [new(0), new(1), new(2), new(double.PositiveInfinity)], TrackMode.Monotone);
        Assert.InRange(track.Sample(1.5).X, 1.25, 1.75);
        Assert.Equal(double.PositiveInfinity, track.Sample(2.5).X);
    }

    [Fact]
    public void VectorsCannotSlerpMonotonically() =>
        Expect.BadArgument("method", "directions", () => Vec3D.Interpolator.Track([0], [default], TrackMode.Monotone, InterpolationMethod.Slerp));

    private static double[] UnevenTimes(Random random) => [.. Enumerable.Range(0, 7).Select(i => i + (0.9 * random.NextDouble()))];

    private static Body[] RandomKeys(Random random, int count)
    {
        Body[] keys = [.. Enumerable.Repeat(new Body(default, Identity, 0), count)];
        for (int i = 1; i < count; i++)
        {
            double[] axis = random.Unit(3);
            keys[i] = new(new(random.NextDouble(), 0, 0), keys[i - 1].Rotation.Times(About(axis[0], axis[1], axis[2], 3 * random.NextDouble())), 0);
        }

        return keys;
    }
}
