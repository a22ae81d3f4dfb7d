using System.Numerics;
using static Interp.InterpolationMethod;

namespace Interp.Runtime.Tests.Values;

/// <summary>Lerp of infinities and NaNs, in every form.</summary>
public class InfiniteLerpTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly (double A, double B, double Between)[] InfiniteEnds =
    [
        (2, Infinity, Infinity),
        (Infinity, 2, Infinity),
        (2, -Infinity, -Infinity),
        (-Infinity, 2, -Infinity),
        (Infinity, Infinity, Infinity),
    ];

    public static TheoryData<string> Numbers => [.. Carriers.Numbers.Keys];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void AnInfiniteEndGivesExactEndsAndThatInfinityBetween(string type) =>
        AtEachTime((a, b, t) => Carriers.Numbers[type].Blends(Lerp, a, b, t));

    [Theory]
    [MemberData(nameof(Numbers))]
    public void SoDoesALinearTrack(string type) => AtEachTime((a, b, t) => Carriers.Numbers[type].Track([a, b], t));

    [Theory]
    [MemberData(nameof(Numbers))]
    public void SoDoesACell(string type) => AtEachTime(Carriers.Numbers[type].Cells);

    [Fact]
    public void SoDoesAVectorOfAnyLength() => AtEachTime(AnyLength);

    [Theory]
    [MemberData(nameof(Numbers))]
    public void OppositeInfinitiesAreExactEnds(string type)
    {
        Each.Is(-Infinity, Carriers.Numbers[type].Blends(Lerp, -Infinity, Infinity, 0), "The start");
        Each.Is(Infinity, Carriers.Numbers[type].Blends(Lerp, -Infinity, Infinity, 1), "The end");
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void AnInfiniteTimeGoesInfinitelyFar(string type)
    {
        Each.Is(Infinity, Carriers.Numbers[type].Blends(Lerp, 0, 1, Infinity), "0 to 1, forwards");
        Each.Is(-Infinity, Carriers.Numbers[type].Blends(Lerp, 0, 1, -Infinity), "0 to 1, backwards");
        Each.Is(-Infinity, Carriers.Numbers[type].Blends(Lerp, 5, 3, Infinity), "5 to 3, forwards");
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void EqualEndsGiveThatValueAtAnyTime(string type)
    {
        foreach (double value in (double[])[0, 3, Infinity, -Infinity])
        {
            foreach (double t in (double[])[-Infinity, -2, 0, 0.3, 1, 1e30, Infinity])
            {
                Each.Is(value, Carriers.Numbers[type].Blends(Lerp, value, value, t), $"At {t}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void NaNInGivesNaNOut(string type)
    {
        Each.Is(double.NaN, Carriers.Numbers[type].Blends(Lerp, double.NaN, 2, 0.25), "From NaN");
        Each.Is(double.NaN, Carriers.Numbers[type].Blends(Lerp, Infinity, double.NaN, 0.25), "To NaN");
        Each.Is(double.NaN, Carriers.Numbers[type].Blends(Lerp, 1, 2, double.NaN), "At NaN");
    }

    [Theory]
    [MemberData(nameof(Subject.Vectors), MemberType = typeof(Subject))]
    public void EachComponentIsBlendedAlone(string type)
    {
        Subject subject = Subject.Of(type);
        double[] Vector(double first, double last) => [first, .. Enumerable.Repeat(4.0, subject.Dimension - 2), last];
        void Check(double[] expected, double[] a, double[] b, double t) =>
            Assert.All(subject.Everywhere("Lerp", a, b, t), result => Assert.Equal(expected, result));

        Check(Vector(2, Infinity), Vector(2, Infinity), Vector(Infinity, 2), 0);
        Check(Vector(Infinity, 2), Vector(2, Infinity), Vector(Infinity, 2), 1);
        Check(Vector(double.NaN, 3), Vector(double.NaN, 2), Vector(1, 6), 0.25);
        Check(Vector(3, -Infinity), Vector(2, 1), Vector(6, -Infinity), 0.25);
    }

    [Theory]
    [InlineData(0f, 5f, 0f)]
    [InlineData(0.25f, float.PositiveInfinity, 2f)]
    [InlineData(1f, float.PositiveInfinity, 8f)]
    public void ASpanOfPosesWithAnInfiniteMemberIsTheSameAtEveryLength(float t, float range, float x)
    {
        Pose a = new(Vector3.Zero, Quaternion.Identity, 5);
        Pose b = new(new(8, 0, 0), Quaternion.Identity, float.PositiveInfinity);
        for (int length = 1; length <= 70; length++)
        {
            Pose[] starts = [.. Enumerable.Repeat(a, length)];
            Pose[] ends = [.. Enumerable.Repeat(b, length)];
            Pose[] results = new Pose[3 * length];
            Pose.Lerp(starts, ends, t, results);
            Pose.Nlerp(starts, ends, t, results.AsSpan(length));
            Pose.Slerp(starts, ends, t, results.AsSpan(2 * length));

            Each.Is(range, [.. results.Select(pose => pose.Range)], $"The range in {length} poses");
            Each.Is(x, [.. results.Select(pose => pose.Position.X)], $"The position in {length} poses");
        }
    }

    private static void AtEachTime(Func<double, double, double, double[]> blend)
    {
        foreach ((double a, double b, double between) in InfiniteEnds)
        {
            Each.Is(a, blend(a, b, 0), $"{a} to {b} at 0");
            Each.Is(between, blend(a, b, 0.25), $"{a} to {b} at 0.25");
            Each.Is(between, blend(a, b, 0.75), $"{a} to {b} at 0.75");
            Each.Is(b, blend(a, b, 1), $"{a} to {b} at 1");
        }
    }

    private static double[] AnyLength(double a, double b, double t)
    {
        float[] floats = [.. Enumerable.Repeat((float)a, Subject.Copies)];
        double[] doubles = [.. Enumerable.Repeat(a, Subject.Copies)];
        Vectors.Lerp(floats, [.. Enumerable.Repeat((float)b, Subject.Copies)], (float)t, floats);
        Vectors.Lerp(doubles, [.. Enumerable.Repeat(b, Subject.Copies)], t, doubles);
        return [.. floats, .. doubles];
    }
}
