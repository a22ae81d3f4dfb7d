using System.Numerics;
using System.Runtime.CompilerServices;

namespace Interp.Generators.Tests;

/// <summary>Each span form gives what the scalar form gives, at every length, and writes nothing beyond that length.</summary>
internal static class SpanLaw
{
    /// <summary>Four blocks of the widest vector, and a remainder.</summary>
    private const int Longest = 70;

    private static readonly double[] Times = [0, 0.375, 1, 1.5, -0.25];
    private static readonly double[] NonFinite = [double.PositiveInfinity, double.NegativeInfinity, double.NaN];

    public static void CheckFinite<T, TTime>(Subject<T, TTime> subject)
        where TTime : INumber<TTime>
    {
        Random random = new(Seed: 2);
        Check(subject, () => subject.RandomValue(random), Times);
    }

    public static void CheckNonFinite<T, TTime>(Subject<T, TTime> subject)
        where TTime : INumber<TTime>
    {
        Random random = new(Seed: 3);
        Check(subject, () => subject.Map(subject.RandomValue(random), (kind, numbers) => Spoil(kind, numbers, random)), [.. Times, double.PositiveInfinity, double.NaN]);
    }

    /// <summary>Leaves most members alone, so that a block of a span has ordinary elements beside the spoilt ones.</summary>
    private static double[] Spoil(ExpectedKind kind, double[] numbers, Random random)
    {
        int choice = random.Next(16);
        if (!kind.IsFloating() || choice > NonFinite.Length)
        {
            return numbers;
        }

        if (choice == NonFinite.Length)
        {
            return new double[numbers.Length];
        }

        numbers[random.Next(numbers.Length)] = NonFinite[choice];
        return numbers;
    }

    private static void Check<T, TTime>(Subject<T, TTime> subject, Func<T> next, double[] timeChoices)
        where TTime : INumber<TTime>
    {
        T[] a = [.. Enumerable.Range(0, Longest).Select(_ => next())];
        T[] b = [.. Enumerable.Range(0, Longest).Select(_ => next())];
        TTime[] choices = [.. timeChoices.Select(TTime.CreateChecked)];
        TTime[] times = [.. Enumerable.Range(0, Longest).Select(i => choices[i % choices.Length])];
        T filler = next();

        // A destination's objects are written to, so its elements must not all hold the same ones.
        T NewFiller() => RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? subject.Copy(filler) : filler;

        foreach (Forms<T, TTime> blend in subject.Blends)
        {
            foreach (TTime t in choices)
            {
                Compare($"{blend.Method} at {t}", i => blend.Scalar(a[i], b[i], t), (n, results) => blend.OneTime(a.AsSpan(0, n), b.AsSpan(0, n), t, results));
            }

            Compare(
                $"{blend.Method} at each pair's t",
                i => blend.Scalar(a[i], b[i], times[i]),
                (n, results) => blend.OwnTimes(a.AsSpan(0, n), b.AsSpan(0, n), times.AsSpan(0, n), results));

            foreach ((T start, T end) in a.Zip(b).Take(6))
            {
                Compare($"{blend.Method} of one pair", i => blend.Scalar(start, end, times[i]), (n, results) => blend.OnePair(start, end, times.AsSpan(0, n), results));
            }
        }

        void Compare(string form, Func<int, T> scalar, Action<int, T[]> span)
        {
            double[][][] expected = [.. Enumerable.Range(0, Longest).Select(i => subject.Read(scalar(i)))];
            for (int length = 0; length <= Longest; length++)
            {
                T[] results = [.. Enumerable.Range(0, length + 1).Select(_ => NewFiller())];
                span(length, results);
                for (int i = 0; i <= length; i++)
                {
                    double[][] wanted = i < length ? expected[i] : subject.Read(filler);
                    double[][] found = subject.Read(results[i]);
                    if (!Agree(subject.ExpectedKinds, wanted, found, subject.Tolerance))
                    {
                        Assert.Fail($"{form}, element {i} of {length}: expected {Show(wanted)} but got {Show(found)}");
                    }
                }
            }
        }
    }

    private static bool Agree(ExpectedKind[] kinds, double[][] expected, double[][] actual, double tolerance)
    {
        for (int member = 0; member < kinds.Length; member++)
        {
            for (int i = 0; i < expected[member].Length; i++)
            {
                (double x, double y) = (expected[member][i], actual[member][i]);
                bool mayRound = kinds[member].IsFloating() && double.IsFinite(x);
                if (!(mayRound ? Math.Abs(x - y) <= tolerance * Math.Max(1, Math.Abs(x)) : x.Equals(y)))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static string Show(double[][] members) => string.Join("; ", members.Select(member => string.Join(", ", member)));
}
