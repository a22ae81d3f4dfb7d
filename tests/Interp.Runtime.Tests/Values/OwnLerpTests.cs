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
    public void SmoothingStillTakesTheTargetsSteppedMembers()
    {
        Zoom near = new(1, Camera: 1), far = new(100, Camera: 2);
        LowPassFilter<Zoom> filter = Zoom.Interpolator.LowPass(0.5);
        filter.Next(near);

        Assert.Equal(new Zoom(10, Camera: 2), Zoom.Interpolator.Damp(near, far, halfLife: 1, deltaTime: 1));
        Assert.Equal(new Zoom(10, Camera: 2), filter.Next(far));
    }
}
