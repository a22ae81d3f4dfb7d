using System.Drawing;

namespace Interp.Runtime.Tests;

[InterpolatorFor(typeof(float), InterpolationKind.Degrees)] public static partial class Headings;

[InterpolatorFor(typeof(int))]
[InterpolatorFor(typeof(decimal))]
[InterpolatorFor(typeof(TimeSpan))]
[InterpolatorFor(typeof(DateTime))]
[InterpolatorFor(typeof(DateTimeOffset))]
[InterpolatorFor(typeof(Point), InterpolationKind.Vector)]
public static partial class Counts;

[Interpolatable]
public partial record struct Entry(
    [InterpolateAs(InterpolationKind.Vector)] DateTime At, [InterpolateAs(InterpolationKind.Vector)] decimal? Price, float Level);

/// <summary>Plain numbers, decimals and times.</summary>
public class NumberTests
{
    private static readonly DateTime Noon = new(2030, 5, 1, 12, 0, 0, DateTimeKind.Utc);

    [Fact]
    public void FloatsAndDoublesHaveEveryFormAndAlgorithm()
    {
        float[] many = [.. Enumerable.Range(0, 50).Select(i => (float)i)];
        Numbers.Lerp(many, new float[50], 0.75f, many);

        Assert.Equal(Enumerable.Range(0, 50).Select(i => i / 4f), many);
        Assert.Equal((-1f, 0.1), (Numbers.Slerp(-2f, 2f, 0.25f), Numbers.Nlerp(0.0, 1.0, 0.1)));
        Assert.Equal(6, Numbers.SingleInterpolator.Damp(0, 8, halfLife: 1, deltaTime: 2));
        Assert.Equal(2.25, Numbers.DoubleInterpolator.CatmullRom(0, 1, 4, 9, 0.5, InterpolationMethod.Slerp), 1e-15);
        Assert.Equal(3, Numbers.DoubleInterpolator.Mean([1, 2, 6]), 1e-15);
        Assert.Equal(5, Numbers.SingleInterpolator.Track([0, 2], [0, 10]).Sample(1));
        Assert.Throws<ArgumentException>("b", () => Numbers.Lerp(many, new float[49], 0.5f, many));
    }

    [Fact]
    public void AnAngleGoesTheShortWay()
    {
        Assert.Equal(355, Headings.Lerp(350, 10, 0.25f));
        Assert.Equal(0, Math.IEEERemainder(Headings.Interpolator.Damp(350, 10, halfLife: 1, deltaTime: 1), 360), 1e-5);
    }

    [Fact]
    public void IntegersAreRounded()
    {
        Assert.Equal(3, Counts.Lerp(0, 10, 0.25));
        Assert.Equal(new Point(3, -5), Counts.Lerp(new Point(0, 0), new Point(10, -20), 0.25f));
    }

    [Fact]
    public void TimesKeepEveryTickAndSaturate()
    {
        Assert.Equal(TimeSpan.FromSeconds(15), Counts.Lerp(TimeSpan.Zero, TimeSpan.FromMinutes(1), 0.25));
        Assert.Equal(Noon.AddTicks(2), Counts.Lerp(Noon.AddTicks(1), Noon.AddTicks(5), 0.25));
        Assert.Equal(DateTimeKind.Utc, Counts.Lerp(Noon, Noon.AddDays(1), 0.5).Kind);
        Assert.Equal(DateTime.MaxValue, Counts.Lerp(Noon, Noon.AddYears(1), 1e6));
        Assert.Equal(TimeSpan.MinValue, Counts.Lerp(TimeSpan.Zero, TimeSpan.MaxValue, -3));
        Assert.Equal(Noon, Counts.Lerp(Noon, Noon.AddYears(1), double.NaN));
    }

    [Fact]
    public void AnOffsetStepsWhileItsInstantMoves()
    {
        DateTimeOffset a = new(2030, 5, 1, 14, 0, 0, TimeSpan.FromHours(2)), b = new(2030, 5, 1, 11, 0, 0, TimeSpan.FromHours(-5));

        Assert.True(Counts.Lerp(a, b, 0.25).EqualsExact(a.AddHours(1)));
        Assert.True(Counts.Lerp(a, b, 1).EqualsExact(b));
        Assert.Equal(DateTimeOffset.MinValue, Counts.Lerp(b, a, 1e12 + 0.5));
        Assert.Equal(DateTimeOffset.MaxValue, Counts.Lerp(b, a, 1e12 * -1));
    }

    [Fact]
    public void DecimalsKeepTheirDigitsAndSaturate()
    {
        Assert.Equal(1_000_000_000_000_000.0001m, Counts.Lerp(1_000_000_000_000_000m, 1_000_000_000_000_000.001m, 0.1));
        Assert.Equal(0, Counts.Lerp(decimal.MinValue, decimal.MaxValue, 0.5));
        Assert.Equal(decimal.MaxValue, Counts.Lerp(0m, 1m, 1e40));
        Assert.Equal(decimal.MinValue, Counts.Lerp(0m, 1m, double.NegativeInfinity));
    }

    [Theory]
    [InlineData("0")]
    [InlineData("19.99")]
    [InlineData("1234567890123456789.123456789")]
    public void SmoothingArrivesAtADecimalAndATime(string text)
    {
        Entry target = new(Noon.AddTicks(12345), decimal.Parse(text, null), 1), current = new(Noon.AddDays(-1), 5, 0);
        for (int frame = 0; frame < 2000; frame++)
        {
            current = Entry.Interpolator.Damp(current, target, halfLife: 1, deltaTime: 0.1);
        }

        Assert.Equal(target, current);
    }

    [Fact]
    public void AlgorithmsMoveTimesAndDecimals()
    {
        Entry At(int day) => new(Noon.AddDays(day), day * 0.5m, day);

        Entry curved = Entry.Interpolator.CatmullRom(At(0), At(2), At(4), At(6), 0.5), mixed = Entry.Interpolator.Mix([At(0), At(4)], [1, 3]);

        Assert.All([curved, mixed], result =>
        {
            Assert.Equal(1.5m, result.Price);
            Assert.Equal(Noon.AddDays(3), result.At, TimeSpan.FromTicks(256));
        });
    }
}
