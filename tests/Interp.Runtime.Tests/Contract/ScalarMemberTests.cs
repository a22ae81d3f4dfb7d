using Interp.CompilerServices;

namespace Interp.Runtime.Tests;

public class ScalarMemberTests
{
    [Theory]
    [InlineData(350, 10, 0.25, 355)]
    [InlineData(10, 350, 0.25, 5)]
    [InlineData(350, 10, 1, 10)]
    [InlineData(350, 10, 2, 390)]
    [InlineData(0, 180, 0.5, 90)]
    [InlineData(10, 3630, 0.5, 20)]
    public void AnglesGoTheShortWay(double a, double b, double t, double expected)
    {
        Assert.Equal(expected, Scalars.LerpDegrees(a, b, t));
        Assert.Equal(expected * Hamilton.Degree, Scalars.LerpRadians((float)(a * Hamilton.Degree), (float)(b * Hamilton.Degree), (float)t), 1e-5);
    }

    [Theory]
    [InlineData(0, 5, 0.5, 3)]
    [InlineData(0, -5, 0.5, -3)]
    [InlineData(long.MinValue, long.MaxValue, 0, long.MinValue)]
    [InlineData(long.MinValue, long.MaxValue, 1, long.MaxValue)]
    [InlineData(0, long.MaxValue, 1e300, long.MaxValue)]
    [InlineData(0, 10, -1e300, long.MinValue)]
    [InlineData(1520530308189679351, 1520530308189679361, 0.3, 1520530308189679354)]
    [InlineData(4, 8, double.NaN, 4)]
    public void IntegersAreRoundedAndSaturate(long a, long b, double t, long expected) =>
        Assert.Equal(expected, Scalars.LerpInteger(a, b, t, long.MinValue, long.MaxValue));

    [Fact]
    public void UnsignedIntegersCanDecrease()
    {
        Assert.Equal(ulong.MaxValue - 5, Scalars.LerpInteger(ulong.MaxValue, ulong.MaxValue - 10, 0.5, 0, ulong.MaxValue));
        Assert.Equal(0UL, Scalars.LerpInteger(10UL, 5UL, 3, 0, 255));
    }

    [Theory]
    [InlineData(1, float.PositiveInfinity, 0, 1)]
    [InlineData(float.PositiveInfinity, 1, 1, 1)]
    [InlineData(float.PositiveInfinity, 1, 0.5f, float.PositiveInfinity)]
    [InlineData(float.NegativeInfinity, float.NegativeInfinity, 2, float.NegativeInfinity)]
    [InlineData(1, float.NaN, 0, float.NaN)]
    public void AnInfiniteMemberDoesNotBecomeNaN(float a, float b, float t, float expected) => Assert.Equal(expected, Scalars.Lerp(a, b, t));
}
