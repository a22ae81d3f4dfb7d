using CsCheck;

namespace Interp.Runtime.Tests;

public class LongVectorTests
{
    [Fact]
    public void EveryMethodIsRightAtEveryLength() =>
        Gen.Select(Inputs.Source, Gen.Int[2, 140], Inputs.Uniform(-0.2, 1.2)).ForAll(cases: 600, property: sample =>
        {
            (Random random, int length, double t) = sample;
            double[] a = random.Unit(length);
            Check(a, random.AtAngle(a, random.Angle(2.5)).Times(1.5), t, singleTolerance: 5e-7, doubleTolerance: 2e-15);
        });

    [Theory]
    [InlineData(1e-5)]
    [InlineData(1.5)]
    [InlineData(3.1)]
    public void AMillionComponentsKeepTheirRelativeAccuracy(double angle)
    {
        // Components of one sign and size are the worst case for a running sum. Each is about 1e-3.
        Random random = new(3);
        double[] a = Enumerable.Range(0, 1_000_003).Select(_ => 1 + (0.1 * random.NextDouble())).ToArray().Normalized();
        Check(a, random.AtAngle(a, angle), 0.3, singleTolerance: 2e-9, doubleTolerance: 4e-17);
    }

    [Fact]
    public void DotDoesNotLoseSmallTermsToALargeSum()
    {
        float[] tenths = [.. Enumerable.Repeat(0.1f, 1_000_000)];
        Assert.Equal(1e6 * (double)0.1f * 0.1f, Vectors.Dot(tenths, tenths), 5e-3);
        Assert.Equal(32, Vectors.Dot([1.0, 2, 3], [4.0, 5, 6]));
    }

    [Fact]
    public void EmptyAndOneComponentVectorsAreServed()
    {
        float[] result = [9];
        Vectors.Slerp(ReadOnlySpan<float>.Empty, [], 0.5f, result);
        Assert.Equal([9f], result);
        Vectors.Slerp([2f], [-6f], 0.5f, result);
        Assert.Equal([-2f], result);
        Vectors.Nlerp([2f], [-2f], 0.5f, result);
        Assert.Equal(1, Math.Abs(result[0]));
    }

    [Fact]
    public void BadSpansThrow()
    {
        float[] values = new float[10];
        Expect.BadArgument("b", "9", () => Vectors.Slerp(values, new float[9], 0.5f, values));
        Expect.BadArgument("b", "9", () => Vectors.Dot(values, new float[9]));
        Expect.BadArgument("destination", "overlaps value", () => Vectors.Normalize(values.AsSpan(1), values));
    }

    private static void Check(double[] a, double[] b, double t, double singleTolerance, double doubleTolerance)
    {
        double[] result = new double[a.Length];
        Vectors.Slerp(a, b, t, result);
        Expect.Near(Exact.Slerp(InterpolationKind.Vector, a, b, t), result, doubleTolerance);
        Vectors.Lerp(a, b, t, result);
        Expect.Near(Exact.Lerp(a, b, t), result, doubleTolerance);
        Vectors.Nlerp(a, b, t, result);
        Expect.Near(Exact.Lerp(a, b, t).Normalized(), result, doubleTolerance);
        Vectors.Normalize(b, result);
        Expect.Near(b.Normalized(), result, doubleTolerance);

        float[] from = Array.ConvertAll(a, x => (float)x), to = Array.ConvertAll(b, x => (float)x), single = new float[a.Length];
        (a, b, t) = (Widen(from), Widen(to), (float)t);
        Vectors.Lerp(from, to, (float)t, single);
        Expect.Near(Exact.Lerp(a, b, t), Widen(single), singleTolerance);
        Vectors.Nlerp(from, to, (float)t, single);
        Expect.Near(Exact.Lerp(a, b, t).Normalized(), Widen(single), singleTolerance);
        Vectors.Slerp(from, to, (float)t, to);
        Expect.Near(Exact.Slerp(InterpolationKind.Vector, a, b, t), Widen(to), singleTolerance);
    }

    private static double[] Widen(float[] values) => Array.ConvertAll(values, x => (double)x);
}
