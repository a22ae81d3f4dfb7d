namespace Interp.Runtime.Tests;

[Interpolatable]
public partial record struct HalfPoint(Half X, Half Y);

/// <summary>The forms of <c>Vectors</c> for <see cref="Half"/>, which .NET Standard lacks. .NET's own casts are the oracle of the conversions.</summary>
public class HalfSpanTests
{
    private static readonly Half[] Every = [.. Enumerable.Range(0, 1 << 16).Select(bits => BitConverter.UInt16BitsToHalf((ushort)bits))];

    [Fact]
    public void EveryHalfComesBackFromAnEnd()
    {
        Half[] results = new Half[Every.Length];

        Vectors.Lerp(Every, new Half[Every.Length], 0, results);

        Assert.Equal(Every, results);
    }

    [Fact]
    public void DampOfHalvesArrivesThoughEachStepIsBelowTheirPrecision()
    {
        HalfPoint current = new((Half)1000, (Half)1e-6), target = new((Half)1010, Half.Zero);
        for (int frame = 0; frame < 100; frame++)
        {
            current = HalfPoint.Interpolator.Damp(current, target, halfLife: 10, deltaTime: 0.01);
        }

        Assert.Equal(target, current);
    }

    /// <summary>Between neighbours, each of these t gives a float exactly: below, on and above the tie, and past the largest Half.</summary>
    [Theory]
    [InlineData(0.49609375f)]
    [InlineData(0.5f)]
    [InlineData(0.50390625f)]
    [InlineData(1.5f)]
    [InlineData(4096f)]
    public void ResultsAreRoundedAsACastRoundsThem(float t)
    {
        Half[] a = [.. Every.Where(value => Half.IsFinite(value) && value < Half.MaxValue)], b = [.. a.Select(Half.BitIncrement)], results = new Half[a.Length];

        Vectors.Lerp(a, b, t, results);

        Assert.Equal(a.Zip(b, (x, y) => (Half)((double)x + (t * ((double)y - (double)x)))), results);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(771)]
    public void AnEmbeddingIsRightToOneRounding(int length)
    {
        Random random = new(length);
        Half[] Draw() => [.. Enumerable.Range(0, length).Select(_ => (Half)(random.NextDouble() - 0.5))];
        double[] Wide(Half[] vector) => [.. vector.Select(value => (double)value)];
        Half[] a = Draw(), b = Draw(), slerped = [.. a], nlerped = new Half[length], unit = new Half[length];

        Vectors.Slerp(slerped, b, 0.25f, slerped);
        Vectors.Nlerp(a, b, 0.25f, nlerped);
        Vectors.Normalize(a, unit);

        const double HalfAStepBelowOne = 1.001 / 4096;
        Expect.Near(Exact.Slerp(InterpolationKind.Vector, Wide(a), Wide(b), 0.25), Wide(slerped), HalfAStepBelowOne);
        Expect.Near(Exact.Lerp(Wide(a), Wide(b), 0.25).Normalized(), Wide(nlerped), HalfAStepBelowOne);
        Expect.Near(Wide(a).Normalized(), Wide(unit), HalfAStepBelowOne);
        Assert.Equal(Exact.Dot(Wide(a), Wide(b)).High, Vectors.Dot(a, b), 1e-5);
        Expect.NoAllocation(() => Vectors.Slerp(a, b, 0.25f, slerped));
    }

    [Fact]
    public void SpansThatDoNotFitAreRefused()
    {
        Half[] three = new Half[3], two = new Half[2];

        Expect.BadArgument("b", "2 elements", () => Vectors.Slerp(three, two, 0.5f, three));
        Expect.BadArgument("b", "2 elements", () => Vectors.Dot(three, two));
        Expect.BadArgument("destination", "room for 2", () => Vectors.Normalize(three, two));
    }
}
