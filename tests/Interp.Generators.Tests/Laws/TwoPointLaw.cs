using System.Numerics;

namespace Interp.Generators.Tests;

/// <summary>Where an algorithm's inputs reduce it to a blend of two values, it gives the oracle's blend.</summary>
internal static class TwoPointLaw
{
    private const int Pairs = 8;

    /// <summary>No integer in the tests lands on a half at this share, where either rounding would be right.</summary>
    private const double Share = 0.371;

    /// <summary>The position along the axis in which a cell does not vary.</summary>
    private const double Across = 0.8;

    public static void Check<T, TTime>(Subject<T, TTime> subject)
        where TTime : INumber<TTime>
    {
        Random random = new(Seed: 4);
        for (int pair = 0; pair < Pairs; pair++)
        {
            T a = subject.Map(subject.RandomValue(random), IntegersInThrees);
            T b = subject.Map(subject.RandomValue(random), IntegersInThrees);
            CheckStraight(subject, a, b);
            CheckCubics(subject, a, b);
            CheckMix(subject, a, b, subject.RandomValue(random));
            CheckSmoothing(subject, a, b);
        }
    }

    /// <summary>Lets the keys that divide a pair's path in three be exact.</summary>
    private static double[] IntegersInThrees(ExpectedKind kind, double[] numbers) =>
        kind == ExpectedKind.Rounded ? [.. numbers.Select(number => number - (number % 3))] : numbers;

    private static void CheckStraight<T, TTime>(Subject<T, TTime> subject, T a, T b)
        where TTime : INumber<TTime>
    {
        // Algorithms align a rotation's keys, and its raw Lerp does not.
        b = subject.Assemble(subject.Expected(a, b, 1));
        Interpolator<T> i = subject.Interpolator;
        foreach (InterpolationMethod method in Enum.GetValues<InterpolationMethod>())
        {
            double[][] expected = subject.Expected(a, b, Share, method);
            Track<T> track = i.Track([2, 6], [a, b], TrackMode.Linear, method);
            T[] samples = new T[3];
            track.Sample([1, 2 + (4 * Share), 7], samples);

            subject.AssertBlended(expected, i.Interpolate(a, b, Share, method), $"Interpolate, {method}");
            subject.AssertBlended(expected, i.Bilinear(a, b, a, b, Share, Across, method), $"Bilinear along u, {method}");
            subject.AssertBlended(expected, i.Bilinear(a, a, b, b, Across, Share, method), $"Bilinear along v, {method}");
            subject.AssertBlended(expected, track.Sample(2 + (4 * Share)), $"A linear track, {method}");
            subject.AssertBlended(expected, samples[1], $"A linear track's span form, {method}");
            subject.AssertBlended(subject.Expected(a, b, 0, method), samples[0], $"Before a track, {method}");
            subject.AssertBlended(subject.Expected(a, b, 1, method), samples[2], $"After a track, {method}");
        }
    }

    /// <summary>A cubic through keys of a steady motion is that motion.</summary>
    private static void CheckCubics<T, TTime>(Subject<T, TTime> subject, T a, T b)
        where TTime : INumber<TTime>
    {
        Interpolator<T> i = subject.Interpolator;
        T[] keys = [.. Enumerable.Range(0, 4).Select(key => subject.Assemble(subject.Expected(a, b, key / 3.0)))];
        T[] equalRows = [.. keys, .. keys, .. keys, .. keys];
        T[] equalColumns = [.. keys.SelectMany(key => Enumerable.Repeat(key, 4))];
        double[][] expected = subject.Expected(a, b, (1 + Share) / 3);

        subject.AssertBlended(expected, i.CatmullRom(keys[0], keys[1], keys[2], keys[3], Share), "CatmullRom");
        subject.AssertBlended(expected, i.Bicubic(equalRows, Share, Across), "Bicubic along u");
        subject.AssertBlended(expected, i.Bicubic(equalColumns, Across, Share), "Bicubic along v");
        subject.AssertBlended(expected, i.Track([0, 1, 2, 3], keys, TrackMode.Cubic).Sample(1 + Share), "A cubic track");
        subject.AssertBlended(subject.Read(keys[1]), i.Track([0, 1, 2, 3], keys, TrackMode.Step).Sample(1 + Share), "A stepped track");
    }

    private static void CheckMix<T, TTime>(Subject<T, TTime> subject, T a, T b, T weightless)
        where TTime : INumber<TTime>
    {
        bool isVector = subject.IsTuple && subject.ExpectedKinds[0] == ExpectedKind.Vector;
        double[][] expected = subject.Expected(a, b, Share, isVector ? InterpolationMethod.Lerp : InterpolationMethod.Nlerp);

        subject.AssertBlended(expected, subject.Interpolator.Mix([a, b], [1 - Share, Share]), "Mix");
        subject.AssertBlended(expected, subject.Interpolator.Mix([weightless, b, a], [0, 5 * Share, 5 * (1 - Share)]), "Mix with a weight of 0");
    }

    private static void CheckSmoothing<T, TTime>(Subject<T, TTime> subject, T a, T b)
        where TTime : INumber<TTime>
    {
        double[][] expected = subject.Expected(a, b, Share);
        LowPassFilter<T> filter = subject.Interpolator.LowPass(Share);
        T[] applied = new T[2];
        T[] still = [a, a, a];
        filter.Apply([a, b], applied);
        filter.ApplyZeroPhase(still, still);
        filter.Next(a);

        // Damp has no state to keep a fraction in, so it may round an integer towards the target in order to arrive.
        subject.AssertBlended(expected, subject.Interpolator.Damp(a, b, halfLife: 2, deltaTime: -2 * Math.Log2(1 - Share)), "Damp", integerSlack: 1);
        subject.AssertBlended(expected, filter.Next(b), "LowPass");
        subject.AssertBlended(expected, applied[1], "Apply");
        subject.AssertBlended(subject.Read(a), still[1], "ApplyZeroPhase");
    }
}
