namespace Interp.Runtime.Tests.Values;

/// <summary>As t rises, Lerp never steps back, as C++ requires of <c>std::lerp</c>.</summary>
public class MonotonicLerpTests
{
    public static TheoryData<string> Numbers => [.. Carriers.Numbers.Keys];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void AlongASpanOfRisingTimes(string type)
    {
        Carrier<double> carrier = Carriers.Numbers[type];
        foreach ((double a, double b, double[] times) in Cases(carrier.IsSingle, randomPairs: 200))
        {
            AssertMonotonic(a, b, times, carrier.Sweep(a, b, times));
        }
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void InEveryFormAndAtEveryPosition(string type)
    {
        Carrier<double> carrier = Carriers.Numbers[type];
        foreach ((double a, double b, double[] times) in Cases(carrier.IsSingle, randomPairs: 12))
        {
            AssertEachMonotonic(a, b, times, t => [.. carrier.Blends(InterpolationMethod.Lerp, a, b, t), .. carrier.Track([a, b], t)]);
        }
    }

    [Fact]
    public void InAFloatVectorOfAnyLength()
    {
        foreach ((double a, double b, double[] times) in Cases(isSingle: true, randomPairs: 20))
        {
            AssertEachMonotonic(a, b, times, t =>
            {
                float[] results = [.. Enumerable.Repeat((float)a, Subject.Copies)];
                Vectors.Lerp(results, [.. Enumerable.Repeat((float)b, Subject.Copies)], (float)t, results);
                return [results[0], results[^1]];
            });
        }
    }

    [Fact]
    public void InADoubleVectorOfAnyLength()
    {
        foreach ((double a, double b, double[] times) in Cases(isSingle: false, randomPairs: 20))
        {
            AssertEachMonotonic(a, b, times, t =>
            {
                double[] results = [.. Enumerable.Repeat(a, Subject.Copies)];
                Vectors.Lerp(results, [.. Enumerable.Repeat(b, Subject.Copies)], t, results);
                return [results[0], results[^1]];
            });
        }
    }

    private static IEnumerable<(double A, double B, double[] Times)> Cases(bool isSingle, int randomPairs)
    {
        // Between ends that are a few roundings apart, a step of t moves the result by less than its error.
        double near = isSingle ? 1000.001 : 1000.000000000002;
        double[] fine = RisingTimes(isSingle, evenSteps: 1000);
        yield return (1000, near, fine);
        yield return (near, 1000, fine);

        // Between ends of any sign and size, the difference is not exact, so the formula may not meet the end at t = 1.
        double[] coarse = RisingTimes(isSingle, evenSteps: 4);
        Random random = new(Seed: 8);
        double Next() => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-2, 3));
        for (int pair = 0; pair < randomPairs; pair++)
        {
            yield return (Next(), Next(), coarse);
        }
    }

    /// <summary>Even steps from −0.5 to 1.5, and the closest neighbours of each t where a formula might change.</summary>
    private static double[] RisingTimes(bool isSingle, int evenSteps)
    {
        double spacing = Math.ScaleB(1, isSingle ? -25 : -54);
        IEnumerable<double> even = Enumerable.Range(-evenSteps / 2, (2 * evenSteps) + 1).Select(step => (double)step / evenSteps);
        IEnumerable<double> close = from seam in (double[])[0, 0.5, 1] from step in Enumerable.Range(-8, 17) select seam + (step * spacing);
        return [.. even.Concat(close).Distinct().Order()];
    }

    private static void AssertEachMonotonic(double a, double b, double[] times, Func<double, double[]> forms)
    {
        double[][] results = [.. times.Select(forms)];
        for (int form = 0; form < results[0].Length; form++)
        {
            AssertMonotonic(a, b, times, [.. results.Select(atOneTime => atOneTime[form])]);
        }
    }

    private static void AssertMonotonic(double a, double b, double[] times, double[] results)
    {
        for (int i = 1; i < results.Length; i++)
        {
            if (!((results[i] - results[i - 1]) * Math.Sign(b - a) >= 0))
            {
                Assert.Fail($"From {a} to {b}, t = {times[i - 1]} gives {results[i - 1]}, and t = {times[i]} steps back to {results[i]}");
            }
        }
    }
}
