using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Values;

/// <summary>Smoothing reaches its target, although its last steps are smaller than the type can store.</summary>
public class ArrivalTests
{
    private const double HalfLife = 0.5;

    private static readonly int[] FrameRates = [30, 60, 240];

    public static TheoryData<string> Integers => [.. Carriers.AllIntegers.Keys];

    public static TheoryData<string> Numbers => [.. Carriers.Numbers.Keys];

    public static TheoryData<string> Angles => [.. Carriers.Angles.Keys];

    public static TheoryData<string> Rotations => [.. Carriers.Rotations.Keys];

    [Theory]
    [MemberData(nameof(Integers))]
    public void DampTakesAnIntegerAllTheWay(string type)
    {
        Each.Is(255, DampFor(seconds: 20, Carriers.AllIntegers[type], 0, 255), "Black to white");
        Each.Is(0, DampFor(seconds: 20, Carriers.AllIntegers[type], 255, 0), "White to black");
    }

    [Theory]
    [MemberData(nameof(Integers))]
    public void DampLeavesAnIntegerThatHasArrivedOrHasNoTime(string type)
    {
        Assert.Equal(9, Carriers.AllIntegers[type].Damp(9, 9, HalfLife, 0.01));
        Assert.Equal(3, Carriers.AllIntegers[type].Damp(3, 9, HalfLife, 0));
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void DampTakesAFloatAllTheWay(string type)
    {
        Each.Is(5001, DampFor(seconds: 40, Carriers.Numbers[type], 5000, 5001), "Upwards");
        Each.Is(-3, DampFor(seconds: 40, Carriers.Numbers[type], 8, -3), "Downwards");
    }

    [Theory]
    [MemberData(nameof(Angles))]
    public void DampTakesAnAngleAllTheWay(string type) => Each.Is(3, DampFor(seconds: 40, Carriers.Angles[type], 1, 3), "Upwards");

    [Theory]
    [MemberData(nameof(Rotations))]
    public void DampTakesARotationToWithinRounding(string type)
    {
        Carrier<QuatD> carrier = Carriers.Rotations[type];
        QuatD target = About(2, 3, 6, 2);

        Each.IsRotation(target, DampFor(seconds: 40, carrier, About(1, 0, 0, 1), target), carrier.Either(5e-7, 2e-15));
    }

    [Fact]
    public void DampTakesADirectionToWithinRounding()
    {
        Dir3 shortOne = new(1, 0, 0);
        Dir5D longOne = new(1, 0, 0, 0, 0);
        for (int frame = 0; frame < 40 * 240; frame++)
        {
            shortOne = Dir3.Interpolator.Damp(shortOne, new(0, 0.6f, 0.8f), HalfLife, 1.0 / 240);
            longOne = Dir5D.Interpolator.Damp(longOne, new(0, 0.6, 0, 0, 0.8), HalfLife, 1.0 / 240);
        }

        Expect.Near([0, 0.6, 0.8], [shortOne.X, shortOne.Y, shortOne.Z], 5e-7);
        Expect.Near([0, 0.6, 0, 0, 0.8], [longOne.A, longOne.B, longOne.C, longOne.D, longOne.E], 2e-15);
    }

    [Theory]
    [MemberData(nameof(Integers))]
    public void AFilteredIntegerIsTheExactPathRounded(string type)
    {
        double[] samples = [0, .. Enumerable.Repeat(9.0, 200)];
        double[] expected = [.. samples.Select((_, n) => Math.Round(9 * (1 - Math.Pow(0.95, n))))];

        Assert.Equal(expected, Carriers.AllIntegers[type].Stream(0.05, samples));
        Assert.Equal(expected, Carriers.AllIntegers[type].Apply(0.05, samples));
    }

    [Theory]
    [MemberData(nameof(Integers))]
    public void AZeroPhaseIntegerReachesBothSidesOfAStep(string type)
    {
        double[] filtered = Carriers.AllIntegers[type].ApplyZeroPhase(0.05, [.. Enumerable.Repeat(0.0, 400), .. Enumerable.Repeat(9.0, 400)]);

        Assert.Equal((0, 4, 5, 9), (filtered[200], filtered[399], filtered[400], filtered[600]));
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void AFilteredFloatIsTheExactPathRounded(string type)
    {
        Carrier<double> carrier = Carriers.Numbers[type];
        double[] samples = [5000, .. Enumerable.Repeat(5001.0, 3000)];
        double[] expected = [.. samples.Select((_, n) => 5001 - Math.Pow(0.995, n))];

        // Floats near 5000 are 0.0005 apart.
        Expect.Near(expected, carrier.Stream(0.005, samples), carrier.Either(5e-4, 1e-9));
        Expect.Near(expected, carrier.Apply(0.005, samples), carrier.Either(5e-4, 1e-9));
    }

    /// <summary>The value that is reached at each frame rate.</summary>
    private static TValue[] DampFor<TValue>(int seconds, Carrier<TValue> carrier, TValue start, TValue target) =>
        [.. FrameRates.Select(rate => Enumerable.Range(0, seconds * rate).Aggregate(start, (value, _) => carrier.Damp(value, target, HalfLife, 1.0 / rate)))];
}
