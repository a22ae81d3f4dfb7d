using System.Numerics;

namespace Interp.Runtime.Tests.Values;

/// <summary>The two-point algorithms call a hand-written Lerp. Each one here is geometric, so halfway from 1 to 100 is 10.</summary>
public class OwnLerpTests
{
    private const double Tolerance = 1e-4;

    public static TheoryData<string> Types => [.. Carriers.WithOwnLerp.Keys];

    [Theory]
    [MemberData(nameof(Types))]
    public void InterpolateCallsIt(string type) => Assert.Equal(10, Carriers.WithOwnLerp[type].Interpolate(1, 100, 0.5), Tolerance);

    [Theory]
    [MemberData(nameof(Types))]
    public void ALinearTrackCallsIt(string type) => Each.IsNear(10, Carriers.WithOwnLerp[type].Track([4, 1, 100], 1.5), Tolerance, "Halfway");

    [Theory]
    [MemberData(nameof(Types))]
    public void DampCallsIt(string type) => Assert.Equal(10, Carriers.WithOwnLerp[type].Damp(1, 100, halfLife: 2, deltaTime: 2), Tolerance);

    [Theory]
    [MemberData(nameof(Types))]
    public void AFilterCallsItForEverySample(string type)
    {
        Expect.Near([1, 16, 64, 8], Carriers.WithOwnLerp[type].Stream(0.5, [1, 256, 256, 1]), Tolerance);
        Expect.Near([1, 16, 64, 8], Carriers.WithOwnLerp[type].Apply(0.5, [1, 256, 256, 1]), Tolerance);
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void TheSpanFormCallsIt(string type) => Expect.Near([1, 10, 100], Carriers.WithOwnLerp[type].Sweep(1, 100, [0, 0.5, 1]), Tolerance);

    [Theory]
    [MemberData(nameof(Types))]
    public void MixWorksOnTheComponentsInstead(string type) => Assert.Equal(50.5, Carriers.WithOwnLerp[type].Mix([1, 100], [1, 1]), Tolerance);

    [Fact]
    public void AMatrixCallsIt()
    {
        Matrix3x2 small = Matrix3x2.Identity, large = Matrix3x2.CreateScale(100);

        Assert.Equal(10, Stretches.Interpolator.Interpolate(small, large, 0.5).M22, Tolerance);
        Assert.Equal(10, Stretches.Interpolator.Damp(small, large, halfLife: 1, deltaTime: 1).M22, Tolerance);
    }

    [Fact]
    public void CurvesCannotCallItAndStillSlerp()
    {
        static Boom At(float angle) => new(Quaternion.CreateFromAxisAngle(Vector3.UnitZ, angle), 1);
        Interpolator<Boom> booms = Boom.Interpolator;

        Boom[] results =
        [
            booms.CatmullRom(At(-2), At(0), At(2), At(4), 0.25),
            booms.Bilinear(At(0), At(2), At(0), At(2), 0.25, 0.5),
            booms.Track([0, 1], [At(0), At(2)], TrackMode.Cubic).Sample(0.25),
        ];

        Assert.All(results, result => Assert.Equal(Math.Sin(0.25), result.Turn.Z, 1e-6));
    }

    [Fact]
    public void SmoothingDoesNotForceWhatItHoldsOnPurpose()
    {
        Fade start = new(Switched: 0.25f, Held: 4, Count: 0), target = new(Switched: 1, Held: 5, Count: 0);
        LowPassFilter<Fade> filter = Fade.Interpolator.LowPass(0.05);
        filter.Next(start);

        Assert.Equal(start, Fade.Interpolator.Damp(start, target, halfLife: 0.5, deltaTime: 0.01));
        Assert.Equal(start, filter.Next(target));
    }

    [Fact]
    public void AFilterKeepsTheStepsThatItRoundsAway()
    {
        LowPassFilter<Fade> filter = Fade.Interpolator.LowPass(0.05);
        filter.Next(default);

        double[] counts = [.. Enumerable.Range(1, 200).Select(_ => (double)filter.Next(new(0, 0, Count: 9)).Count)];

        Assert.All(counts, (count, n) => Assert.Equal(9 * (1 - Math.Pow(0.95, n + 1)), count, tolerance: 1.5));
        Assert.Equal(9, counts[^1]);
    }

    [Fact]
    public void SmoothingStillTakesTheTargetsSteppedMembers()
    {
        Zoom near = new(1, Camera: 1), far = new(100, Camera: 2);
        LowPassFilter<Zoom> filter = Zoom.Interpolator.LowPass(0.5);
        filter.Next(near);

        Assert.Equal(new Zoom(10, Camera: 2), Zoom.Interpolator.Damp(near, far, halfLife: 1, deltaTime: 1));
        Assert.Equal(new Zoom(10, Camera: 2), filter.Next(far));
    }
}
