using System.Numerics;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Values;

/// <summary>A zero-phase filter leaves a steady motion as it is, ends included, and still removes jitter.</summary>
public class SteadyMotionTests
{
    /// <summary>The shorter recordings end before a filter could settle.</summary>
    private static readonly int[] Lengths = [1, 2, 3, 10, 120];

    private static readonly double[] Gains = [0.05, 0.4, 1];

    public static TheoryData<string> Numbers => [.. Carriers.Numbers.Keys];

    public static TheoryData<string> Integers => [.. Carriers.AllIntegers.Keys];

    public static TheoryData<string> Angles => [.. Carriers.Angles.Keys];

    public static TheoryData<string> Rotations => [.. Carriers.Rotations.Keys];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void AConstantVelocity(string type) =>
        AssertUnchanged(Carriers.Numbers[type], n => 3 - (0.125 * n), (x, y) => Math.Abs(x - y), Carriers.Numbers[type].Either(2e-5, 1e-11));

    [Theory]
    [MemberData(nameof(Integers))]
    public void ASteadyCount(string type) => AssertUnchanged(Carriers.AllIntegers[type], n => 2.0 * n, (x, y) => Math.Abs(x - y), 0);

    [Theory]
    [MemberData(nameof(Angles))]
    public void AnAngleThatWraps(string type)
    {
        double turn = Carriers.TurnOf(type);
        AssertUnchanged(
            Carriers.Angles[type],
            n => Math.IEEERemainder((0.3 + (0.01 * n)) * turn, turn),
            (x, y) => Math.Abs(Math.IEEERemainder(x - y, turn)) / turn,
            Carriers.Angles[type].Either(5e-6, 1e-12));
    }

    [Theory]
    [MemberData(nameof(Rotations))]
    public void AConstantAngularVelocity(string type) =>
        AssertUnchanged(Carriers.Rotations[type], Spin, Hamilton.RotationAngleTo, Carriers.Rotations[type].Either(2e-5, 1e-11));

    [Theory]
    [InlineData(0.4, 0.4)]
    [InlineData(0.2, 0.3)]
    [InlineData(0.7, 0.4)]
    public void ARotationUnderTheAdaptiveFilter(double bias, double range)
    {
        static Quat Narrow(QuatD q) => new((float)q.W, (float)q.X, (float)q.Y, (float)q.Z);
        static QuatD Widen(Quat q) => new(q.X, q.Y, q.Z, q.W);

        AssertUnchanged(QuatD.Interpolator.AdaptiveLowPass(bias, range), Spin, Hamilton.RotationAngleTo, 1e-9);
        AssertUnchanged(Quat.Interpolator.AdaptiveLowPass(bias, range), n => Narrow(Spin(n)), (p, q) => Widen(p).RotationAngleTo(Widen(q)), 2e-5);
    }

    [Fact]
    public void ADirectionAlongAGreatCircle()
    {
        static Dir3D Along(int n) => new(Math.Cos(0.05 * n), 0.6 * Math.Sin(0.05 * n), 0.8 * Math.Sin(0.05 * n));
        static double Error(Dir3D u, Dir3D v) => Expect.WorstError(u.Components(), v.Components());

        AssertUnchanged(Dir3D.Interpolator.LowPass(0.2), Along, Error, 1e-11);
        AssertUnchanged(Dir3D.Interpolator.AdaptiveLowPass(), Along, Error, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void JitterOnASteadyMotionIsStillRemoved(string type)
    {
        // Both passes together scale a signal that alternates by (gain / (2 − gain))², which is a ninth here.
        double[] samples = [.. Enumerable.Range(0, 101).Select(n => n + (n % 2 == 0 ? 9.0 : -9.0))];

        Expect.Near([51, 50], Carriers.Numbers[type].ApplyZeroPhase(0.5, samples)[50..52], 1e-4);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-6)]
    public void AtAGainNearZero(double gain) => AssertUnchanged(Vec2D.Interpolator.LowPass(gain), n => new Vec2D(n, 0), (p, q) => Math.Abs(p.X - q.X), 1e-11);

    [Theory]
    [MemberData(nameof(Numbers))]
    public void LostSamplesDoNotBendIt(string type)
    {
        double[] line = [.. Enumerable.Range(0, 41).Select(n => (double)n)];
        double[] samples = [.. line.Select(n => n is 3 or (>= 18 and < 23) ? double.NaN : n)];

        Expect.Near(line, Carriers.Numbers[type].ApplyZeroPhase(0.2, samples), 1e-5);
    }

    [Fact]
    public void ALostMemberUnderAHandWrittenLerp()
    {
        Boom[] samples = [.. Enumerable.Range(0, 9).Select(n => new Boom(Quaternion.Identity, n is 0 or 4 or 8 ? float.NaN : 5))];

        Boom.Interpolator.LowPass(0.2).ApplyZeroPhase(samples, samples);

        Assert.All(samples, sample => Assert.Equal(5, sample.Length, 1e-5));
    }

    [Theory]
    [MemberData(nameof(Angles))]
    public void AGainOfOnePassesAWrappedAngleThrough(string type)
    {
        double[] samples = [0.875 * Carriers.TurnOf(type), 0];

        Expect.Near(samples, Carriers.Angles[type].ApplyZeroPhase(1, samples), 1e-5);
    }

    [Fact]
    public void RotationsKeepOneSignToBothEnds()
    {
        QuatD[] steady = [.. Enumerable.Range(0, 6).Select(Spin)];
        QuatD[] samples = [.. steady.Select((q, n) => n < 3 ? q : new(-q.X, -q.Y, -q.Z, -q.W))];

        foreach (LowPassFilter<QuatD> filter in new[] { QuatD.Interpolator.LowPass(0.3), QuatD.Interpolator.AdaptiveLowPass() })
        {
            QuatD[] results = new QuatD[samples.Length];
            filter.ApplyZeroPhase(samples, results);
            Expect.Near([.. steady.SelectMany(q => q.Components())], [.. results.SelectMany(q => q.Components())], 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(OwnLerpTests.Types), MemberType = typeof(OwnLerpTests))]
    public void ASteadyZoomUnderAHandWrittenLerp(string type) =>
        AssertUnchanged(samples => Carriers.WithOwnLerp[type].ApplyZeroPhase(0.2, samples), n => Math.Pow(1.1, n), (x, y) => Math.Abs((y / x) - 1), 1e-5);

    [Fact]
    public void AHandWrittenLerpThatRefusesToExtrapolate() =>
        AssertUnchanged(Strict.Interpolator.LowPass(0.2), n => new Strict(n, 0), (x, y) => Math.Abs(x.X - y.X), 1e-4);

    private static QuatD Spin(int n) => About(2, 3, 6, 0.07 * n).Times(About(1, 0, 0, 0.5));

    private static void AssertUnchanged<TValue>(Carrier<TValue> carrier, Func<int, TValue> motion, Func<TValue, TValue, double> error, double tolerance)
    {
        foreach (double gain in Gains)
        {
            AssertUnchanged(samples => carrier.ApplyZeroPhase(gain, samples), motion, error, tolerance);
        }
    }

    private static void AssertUnchanged<T>(LowPassFilter<T> filter, Func<int, T> motion, Func<T, T, double> error, double tolerance)
    {
        T[] Apply(T[] samples)
        {
            T[] results = new T[samples.Length];
            filter.ApplyZeroPhase(samples, results);
            return results;
        }

        AssertUnchanged(Apply, motion, error, tolerance);
    }

    private static void AssertUnchanged<T>(Func<T[], T[]> filter, Func<int, T> motion, Func<T, T, double> error, double tolerance)
    {
        foreach (int length in Lengths)
        {
            T[] samples = [.. Enumerable.Range(0, length).Select(motion)];
            Each.IsNear(0, [.. samples.Zip(filter(samples), error)], tolerance, $"The error in {length} samples");
        }
    }
}
