namespace Interp.Runtime.Tests;

public class BadArgumentTests
{
    private static readonly RotationInterpolator<QuatD> Rotations = QuatD.Interpolator;
    private static readonly QuatD One = Hamilton.Identity;
    private static readonly QuatD[] Three = [One, One, One];

    [Fact]
    public void Tracks()
    {
        Expect.BadArgument("keys", "empty", () => Rotations.Track([], []));
        Expect.BadArgument("keys", "3 elements", () => Rotations.Track([0, 1], Three));
        Expect.BadArgument("times", "times[2]", () => Rotations.Track([0, 1, 1], Three));
        Expect.BadArgument("times", "times[1]", () => Rotations.Track([0, -1, 1], Three));
        Expect.BadArgument("times", "times[0]", () => Rotations.Track([double.NaN, 1, 2], Three));
        Expect.BadArgument("mode", "7", () => Rotations.Track([0, 1, 2], Three, (TrackMode)7));
        Expect.BadArgument("destination", "times has 2", () => Rotations.Track([0, 1, 2], Three).Sample([0, 1], new QuatD[1]));
    }

    [Fact]
    public void Weights()
    {
        Expect.BadArgument("values", "empty", () => Rotations.Mix([], []));
        Expect.BadArgument("values", "empty", () => Rotations.Mean([]));
        Expect.BadArgument("weights", "2 elements", () => Rotations.Mix(Three, [1, 1]));
        Expect.BadArgument("weights", "weights[2] sum to zero", () => Rotations.Mix(Three, [0.1, 0.2, -0.3]));
        Expect.BadArgument("weights", "sum to zero", () => Rotations.Mean(Three, [0, 0, 0]));
        Expect.BadArgument("weights", "weights[1]", () => Rotations.Mix(Three, [1, double.NaN, 1]));
        Expect.BadArgument("weights", "weights[2]", () => Rotations.Mean(Three, [1, 1, -1]));
    }

    [Fact]
    public void ANegativeWeightOfAMeanIsNamedEvenIfTheWeightsCancel()
    {
        Interpolator<QuatD> asBaseClass = Rotations;

        Expect.BadArgument("weights", "weights[2] must be zero or more", () => Rotations.Mean(Three, [1, 1, -2]));
        Expect.BadArgument("weights", "weights[2] must be zero or more", () => asBaseClass.Mean(Three, [1, 1, -2]));
    }

    [Fact]
    public void TimesGainsAndSizes()
    {
        Expect.BadArgument("halfLife", "-1", () => Rotations.Damp(One, One, -1, 1));
        Expect.BadArgument("deltaTime", "NaN", () => Rotations.Damp(One, One, 1, double.NaN));
        Expect.BadArgument("deltaTime", "positive", () => Rotations.AngularVelocity(One, One, 0));
        Expect.BadArgument("maxDistance", "-1", () => Rotations.MoveTowards(One, One, -1));
        Expect.BadArgument("gain", "1.5", () => Rotations.LowPass(1.5));
        Expect.BadArgument("bias", "NaN", () => Rotations.AdaptiveLowPass(double.NaN));
        Expect.BadArgument("range", "-0.1", () => Rotations.AdaptiveLowPass(range: -0.1));
        Expect.BadArgument("grid", "3", () => Rotations.Bicubic(Three, 0, 0));
        Expect.BadArgument("method", "9", () => Rotations.Interpolate(One, One, 0, (InterpolationMethod)9));
        Expect.BadArgument("destination", "overlaps source", () => Rotations.LowPass(0.5).Apply(Three.AsSpan(0, 2), Three.AsSpan(1)));
    }
}
