using System.Numerics;

namespace Interp.Generators.Tests;

/// <summary>A stepped member of a result is that of an input, and each algorithm says which.</summary>
internal sealed class SteppedLaw<T, TTime>(Subject<T, TTime> subject, T[] values)
    where TTime : INumber<TTime>
{
    private static readonly double[] Times = [0, 0.25, 0.75, 1];

    private readonly Interpolator<T> i = subject.Interpolator;

    public void Check()
    {
        foreach (double u in Times)
        {
            CheckSegments(u);
            foreach (double v in Times)
            {
                CheckCells(u, v);
            }
        }

        CheckSmoothing();
        Expect(_ => 2, i.Mix(values.AsSpan(0, 4), [1, 2, 5, 3]), "Mix");
        if (i is RotationInterpolator<T> rotations)
        {
            CheckRotations(rotations);
        }
    }

    /// <summary>0 while a member with this motion is still at the start, and 1 once it has stepped.</summary>
    private static int Side(ExpectedKind kind, double t) => (int)Oracle.Blend(kind, InterpolationMethod.Lerp, [0], [1], t)[0];

    private void CheckSegments(double t)
    {
        int Key(ExpectedKind kind) => 1 + Side(kind, t);
        Expect(Key, i.Interpolate(values[1], values[2], t), $"Interpolate at {t}");
        Expect(Key, i.CatmullRom(values[0], values[1], values[2], values[3], t), $"CatmullRom at {t}");
        foreach (TrackMode mode in (TrackMode[])[TrackMode.Linear, TrackMode.Cubic])
        {
            Track<T> track = i.Track([0, 1, 2, 3], values.AsSpan(0, 4), mode);
            T[] samples = new T[1];
            track.Sample([1 + t], samples);
            Expect(Key, track.Sample(1 + t), $"A {mode} track at {t}");
            Expect(Key, samples[0], $"A {mode} track's span form at {t}");
        }

        if (i is RotationInterpolator<T> rotations)
        {
            Expect(Key, rotations.SlerpUnflipped(values[1], values[2], t), $"SlerpUnflipped at {t}");
        }
    }

    private void CheckCells(double u, double v)
    {
        int Corner(ExpectedKind kind) => 5 + Side(kind, u) + (4 * Side(kind, v));
        Expect(Corner, i.Bilinear(values[5], values[6], values[9], values[10], u, v), $"Bilinear at {u}, {v}");
        Expect(Corner, i.Bicubic(values, u, v), $"Bicubic at {u}, {v}");
    }

    private void CheckSmoothing()
    {
        Expect(_ => 1, i.Damp(values[0], values[1], halfLife: 1, deltaTime: 0.1), "Damp");
        CheckFilter(i.LowPass(0.25), "LowPass");
        if (i is UnitInterpolator<T> units)
        {
            CheckFilter(units.AdaptiveLowPass(), "AdaptiveLowPass");
        }
    }

    private void CheckFilter(LowPassFilter<T> filter, string name)
    {
        T[] forwards = new T[values.Length];
        T[] bothWays = new T[values.Length];
        filter.Apply(values, forwards);
        filter.ApplyZeroPhase(values, bothWays);
        for (int sample = 0; sample < values.Length; sample++)
        {
            Expect(_ => sample, filter.Next(values[sample]), $"{name}.Next");
            Expect(_ => sample, forwards[sample], $"{name}.Apply");
            Expect(_ => sample, bothWays[sample], $"{name}.ApplyZeroPhase");
        }
    }

    private void CheckRotations(RotationInterpolator<T> rotations)
    {
        T[] aligned = [.. values];
        rotations.AlignHemispheres(aligned);
        for (int key = 0; key < values.Length; key++)
        {
            Expect(_ => key, aligned[key], "AlignHemispheres");
        }

        Expect(_ => 1, rotations.Pow(values[1], 0.25), "Pow");
        Expect(_ => 2, rotations.Mean(values.AsSpan(0, 4), [1, 2, 5, 3]), "Mean");
    }

    /// <summary>Requires that each stepped member is that of the value whose index <paramref name="source"/> gives.</summary>
    private void Expect(Func<ExpectedKind, int> source, T actual, string what)
    {
        for (int member = 0; member < subject.ExpectedKinds.Length; member++)
        {
            ExpectedKind kind = subject.ExpectedKinds[member];
            if (kind.IsStepped())
            {
                subject.AssertClose(kind, subject.Read(values[source(kind)])[member], subject.Read(actual)[member], $"{what}, member {member}");
            }
        }
    }
}

internal static class SteppedLaw
{
    public static void Check<T, TTime>(Subject<T, TTime> subject)
        where TTime : INumber<TTime>
    {
        // A grid of four by four, in which no two values share their stepped state and none has the default.
        Random random = new(Seed: 6);
        T Numbered(int number) =>
            subject.Map(subject.RandomValue(random), (kind, numbers) => kind.IsStepped() ? [.. numbers.Select(_ => (double)number)] : numbers);

        new SteppedLaw<T, TTime>(subject, [.. Enumerable.Range(1, 16).Select(Numbered)]).Check();
    }
}
