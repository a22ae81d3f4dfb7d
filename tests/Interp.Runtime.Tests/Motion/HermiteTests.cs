using System.Numerics;

namespace Interp.Runtime.Tests.Motion;

public class HermiteTests
{
    /// <summary>The formula of the glTF 2.0 specification, appendix C.</summary>
    public static double[] Gltf(double[] from, double[] leaving, double[] arriving, double[] to, double duration, double t) => from
        .Times((2 * t * t * t) - (3 * t * t) + 1)
        .Plus(leaving.Times(duration * ((t * t * t) - (2 * t * t) + t)))
        .Plus(to.Times((-2 * t * t * t) + (3 * t * t)))
        .Plus(arriving.Times(duration * ((t * t * t) - (t * t))));

    /// <summary>Random rotations often lie in opposite hemispheres, and the specification flips none.</summary>
    [Fact]
    public void ItIsGltfsCubicSpline() => Inputs.Source.ForAll(random =>
    {
        double[] times = [0.5, 0.6, 4, 4.5];
        Body[] Values() => [.. times.Select((_, i) => (random.Unit(3), random.Unit(4)) is var (p, q) ? new Body(new(p[0], p[1], p[2]), new(q[0], q[1], q[2], q[3]), i) : default)];
        Body[] keys = Values(), arriving = Values(), leaving = Values();
        leaving[1] = default;
        Track<Body> track = Body.Interpolator.HermiteTrack(times, keys, arriving, leaving, TrackWrap.Loop);
        for (int key = 0; key < 3; key++)
        {
            double t = random.NextDouble(), duration = times[key + 1] - times[key];
            double[] Expected(Func<Body, double[]> member) => Gltf(member(keys[key]), member(leaving[key]), member(arriving[key + 1]), member(keys[key + 1]), duration, t);

            Body sample = track.Sample(times[key] + (t * duration) - (4 * key));
            Expect.Near(Expected(body => body.Position.Components()), sample.Position.Components(), 1e-12);
            Expect.Near(Expected(body => body.Rotation.Components()).Normalized(), sample.Rotation.Components(), 1e-11);
            Assert.Equal(key, sample.Id);
            Expect.Near(keys[key].Rotation.Components(), track.Sample(times[key]).Rotation.Components(), 1e-15);
        }
    });

    [Fact]
    public void AnAngleGoesTheShortWay() =>
        Assert.Equal(365, Camera.Interpolator.HermiteTrack([0, 2], [new(1, 350, 0), new(1, 10, 0)], [default, default], [new(0, 20, 0), default]).Sample(1).Heading, 1e-12);

    [Fact]
    public void AMatrixTangentIsTheRateOfEachElement()
    {
        Placed rest = new(Matrix4x4.Identity, 1), rate = new(new() { M12 = 4, M41 = -8 }, 2);
        Placed sample = Placed.Interpolator.HermiteTrack([0, 2], [rest, rest], [default, default], [rate, default]).Sample(1);
        Assert.Equal(new(Matrix4x4.Identity with { M12 = 1, M41 = -2 }, 1.5f), sample);
    }

    [Fact]
    public void OppositeKeysThatCancelStillGiveARotation() =>
        Assert.Equal(new(0, 0, 0, 1), QuatD.Interpolator.HermiteTrack([0, 1], [new(0, 0, 0, 1), new(0, 0, 0, -1)], new QuatD[2], new QuatD[2]).Sample(0.5));

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Tagged[] two = new Tagged[2], three = new Tagged[3];
        Expect.BadArgument("inTangents", "3 elements", () => Tagged.Interpolator.HermiteTrack([0, 1], two, three, two));
        Expect.BadArgument("outTangents", "3 elements", () => Tagged.Interpolator.HermiteTrack([0, 1], two, two, three));
        Expect.BadArgument("times", "times[1]", () => Tagged.Interpolator.HermiteTrack([1, 1], two, two, two));
        Expect.BadArgument("wrap", "9", () => Tagged.Interpolator.HermiteTrack([0, 1], two, two, two, (TrackWrap)9));
    }
}
