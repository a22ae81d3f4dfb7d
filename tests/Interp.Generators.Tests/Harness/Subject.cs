using System.Numerics;

namespace Interp.Generators.Tests;

public delegate void PairsAtOneTime<T, TTime>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, TTime t, Span<T> destination);

public delegate void PairsAtOwnTimes<T, TTime>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TTime> t, Span<T> destination);

public delegate void OnePairAtManyTimes<T, TTime>(T a, T b, ReadOnlySpan<TTime> t, Span<T> destination);

/// <summary>The four forms of one blend.</summary>
public sealed record Forms<T, TTime>(
    InterpolationMethod Method,
    Func<T, T, TTime, T> Scalar,
    PairsAtOneTime<T, TTime> OneTime,
    PairsAtOwnTimes<T, TTime> OwnTimes,
    OnePairAtManyTimes<T, TTime> OnePair);

/// <summary>A subject whose type the caller cannot name, not even dynamically when it is internal.</summary>
public interface ISubject
{
    void Verify();
}

/// <summary>A type with generated members, and the means to fill and read it, which checks those members against the oracle.</summary>
/// <param name="ExpectedKinds">What each member should do. In a tuple, the first is the tuple itself.</param>
/// <param name="Make">Builds a value from the numbers of all members in a row.</param>
/// <param name="Read">The numbers of each member.</param>
/// <param name="Interpolator">The generated interpolator.</param>
/// <param name="Blends">Lerp, Nlerp and Slerp.</param>
public sealed record Subject<T, TTime>(
    ExpectedKind[] ExpectedKinds, Func<double[], T> Make, Func<T, double[][]> Read, Interpolator<T> Interpolator, Forms<T, TTime>[] Blends) : ISubject
    where TTime : INumber<TTime>
{
    /// <summary>More numbers than any test's type holds.</summary>
    private const int LongestRow = 4096;

    /// <summary>Enough to be blended in blocks, with a remainder.</summary>
    private const int Pairs = 19;

    /// <summary>All exact in every floating type, and on either side of where members step.</summary>
    private static readonly double[] Steps = [0, 0.375, 0.5, 0.875, 1];

    private static readonly double[] Times = [.. Enumerable.Range(0, Pairs).Select(pair => Steps[pair % Steps.Length])];

    /// <summary>The type that has the generated members.</summary>
    public Type Host { get; init; }

    /// <summary>Null for a composite.</summary>
    public Func<T, T> Normalize { get; init; }

    public Func<T, T, TTime> Dot { get; init; }

    public double Tolerance { get; init; }

    public bool IsTuple => Normalize is not null;

    public void Verify()
    {
        Random random = new(Seed: 1);
        T[] a = [.. Enumerable.Range(0, Pairs).Select(_ => RandomValue(random))];
        T[] b = [.. Enumerable.Range(0, Pairs).Select(_ => RandomValue(random))];
        foreach (Forms<T, TTime> blend in Blends)
        {
            VerifyBlend(blend, a, b);
        }

        foreach ((T start, T end) in a.Zip(b))
        {
            VerifyMix(start, end);
        }

        if (IsTuple)
        {
            VerifyTuple(a[0], b[0]);
        }

        DestinationLaw.Check(this);
    }

    private void VerifyBlend(Forms<T, TTime> blend, T[] a, T[] b)
    {
        TTime[] times = [.. Times.Select(TTime.CreateChecked)];
        T[] oneTime = new T[Pairs];
        T[] oneTimeInPlace = [.. b];
        T[] inPlace = [.. a];
        T[] onePair = new T[Pairs];
        blend.OneTime(a, b, times[1], oneTime);
        blend.OneTime(a, oneTimeInPlace, times[1], oneTimeInPlace);
        blend.OwnTimes(inPlace, b, times, inPlace);
        blend.OnePair(a[0], b[0], times, onePair);
        for (int i = 0; i < Pairs; i++)
        {
            Expect(blend.Method, a[i], b[i], Times[1], oneTime[i]);
            Expect(blend.Method, a[i], b[i], Times[1], oneTimeInPlace[i]);
            Expect(blend.Method, a[i], b[i], Times[i], inPlace[i]);
            Expect(blend.Method, a[0], b[0], Times[i], onePair[i]);
            Expect(blend.Method, a[i], b[i], Times[i], Interpolator.Interpolate(a[i], b[i], Times[i], blend.Method));
            Expect(blend.Method, a[i], b[i], Times[i], blend.Scalar(a[i], b[i], times[i]));
        }

        Assert.Throws<ArgumentException>(() => blend.OneTime(a, b.AsSpan(1), times[1], oneTime));
        Assert.Throws<ArgumentException>(() => blend.OwnTimes(a, b, times.AsSpan(1), oneTime));
        Assert.Throws<ArgumentException>(() => blend.OnePair(a[0], b[0], times, oneTime.AsSpan(1)));
    }

    /// <summary>A mix of two goes through the flat form, and is nlerp from the heavier value to the lighter.</summary>
    private void VerifyMix(T lighter, T heavier)
    {
        // No integer in the tests lands on a half at this share, where either rounding would be right.
        const double Share = 0.371;
        InterpolationMethod method = IsTuple && ExpectedKinds[0] == ExpectedKind.Vector ? InterpolationMethod.Lerp : InterpolationMethod.Nlerp;
        Expect(method, heavier, lighter, Share, Interpolator.Mix([lighter, heavier], [Share, 1 - Share]));
    }

    private void VerifyTuple(T a, T b)
    {
        T between = Blends[0].Scalar(a, b, TTime.CreateChecked(Times[1]));
        double dot = Oracle.Dot(Read(a)[0], Read(b)[0]);
        Assert.Equal(dot, double.CreateChecked(Dot(a, b)), Tolerance * Math.Max(1, Math.Abs(dot)));
        AssertClose(ExpectedKind.Vector, Oracle.Normalize(Read(between)[0]), Read(Normalize(between))[0], "Normalize");
        Assert.Equal(Read(between)[1..], Read(Normalize(between))[1..]);

        Assert.Equal(ExpectedKinds[0] is ExpectedKind.Direction or ExpectedKind.Rotation, Interpolator is UnitInterpolator<T>);
        if (ExpectedKinds[0] == ExpectedKind.Rotation)
        {
            // A turn of 0.7 about (2, 3, 6) / 7 has four different components, which shows that each has its right name.
            const double HalfAngle = 0.35;
            T turn = ((RotationInterpolator<T>)Interpolator).FromRotationVector(0.2, 0.3, 0.6);
            double[] expected = [.. Oracle.Scale([2, 3, 6], Math.Sin(HalfAngle) / 7), Math.Cos(HalfAngle)];
            AssertClose(ExpectedKind.Vector, expected, Read(turn)[0], "FromRotationVector");
            Assert.Equal([0, 0, 0, 1], Read(Normalize(Make(new double[LongestRow])))[0]);
        }
    }

    private void Expect(InterpolationMethod method, T a, T b, double t, T actual) => Expect(method, a, b, t, actual, skips: _ => false);

    /// <summary>Compares a blend with the oracle's, in each member but those whose index it <paramref name="skips"/>.</summary>
    public void Expect(InterpolationMethod method, T a, T b, double t, T actual, Predicate<int> skips)
    {
        (double[][] from, double[][] to, double[][] result) = (Read(a), Read(b), Read(actual));
        foreach (int member in Enumerable.Range(0, ExpectedKinds.Length).Where(member => !skips(member)))
        {
            ExpectedKind kind = ExpectedKinds[member];
            double[] expected = Oracle.Blend(kind, IsTuple ? method : Oracle.WithinComposite(kind, method), from[member], to[member], t);
            AssertClose(kind, expected, result[member], $"{method} at {t}, member {member}");
        }
    }

    public void AssertClose(ExpectedKind kind, double[] expected, double[] actual, string what)
    {
        double Error(double x, double y) => kind is ExpectedKind.Degrees or ExpectedKind.Radians
            ? Math.IEEERemainder(x - y, Oracle.Turn(kind)) / Oracle.Turn(kind)
            : x - y;

        Assert.True(
            expected.Zip(actual, Error).All(error => Math.Abs(error) <= Tolerance),
            $"{what} ({kind}): expected {string.Join(", ", expected.Take(8))} but got {string.Join(", ", actual.Take(8))}");
    }

    public T RandomValue(Random random)
    {
        double[][] shape = Read(Make([.. Enumerable.Repeat(1.0, LongestRow)]));
        double[][] members = [.. ExpectedKinds.Zip(shape, (kind, member) => RandomMember(kind, member.Length, random))];
        T value = Make([.. members.SelectMany(member => member)]);
        foreach ((ExpectedKind kind, double[] written, double[] read) in ExpectedKinds.Zip(members, Read(value)))
        {
            AssertClose(kind, written, read, "The test fills and reads in different orders");
        }

        return value;
    }

    private static double[] RandomMember(ExpectedKind kind, int length, Random random)
    {
        double[] numbers = [.. Enumerable.Range(0, length).Select(_ => (random.NextDouble() * 2) - 1)];

        // Slerp between nearly opposite directions magnifies rounding, so they keep to one side.
        numbers[0] = kind is ExpectedKind.Vector or ExpectedKind.Direction ? 0.5 + (numbers[0] / 4) : numbers[0];
        return kind switch
        {
            ExpectedKind.Vector => numbers,
            ExpectedKind.Logarithmic => Array.ConvertAll(numbers, number => Math.Exp(number / 2)),
            ExpectedKind.Direction or ExpectedKind.Rotation => Oracle.Normalize(numbers),
            ExpectedKind.Degrees or ExpectedKind.Radians => Oracle.Scale(numbers, Oracle.Turn(kind) / 2),
            _ => [.. numbers.Select(number => Math.Round(60 + (50 * number)))],
        };
    }
}
