using System.Numerics;
using static Interp.InterpolationMethod;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Values;

/// <summary>An all-zero rotation, which is what <c>default</c> holds, counts as the identity.</summary>
public class ZeroRotationTests
{
    private const double Angle = 1.2;

    private static readonly QuatD Zero = new(0, 0, 0, 0);

    /// <summary>One rotation with either sign, so that the flip must be decided against the identity.</summary>
    private static readonly QuatD[] Targets = [Turned(1), Turned(1).Negated()];

    public static TheoryData<string> Rotations => [.. Carriers.Rotations.Keys];

    public static TheoryData<string> BareRotations => [.. Carriers.BareRotations.Keys];

    public static TheoryData<string> RotationMembers => [.. Carriers.RotationMembers.Keys];

    [Theory]
    [MemberData(nameof(Rotations))]
    public void InSlerp(string type) => AssertQuarterWay(type, Turned(0.25), (carrier, a, b, t) => carrier.Blends(Slerp, a, b, t));

    [Theory]
    [MemberData(nameof(Rotations))]
    public void InNlerpAndMix(string type) =>
        AssertQuarterWay(type, AlongTheChord(0.25), (carrier, a, b, t) => [.. carrier.Blends(Nlerp, a, b, t), carrier.Mix([a, b], [1 - t, t])]);

    [Theory]
    [MemberData(nameof(RotationMembers))]
    public void InACompositesLerp(string type) => AssertQuarterWay(type, AlongTheChord(0.25), (carrier, a, b, t) => carrier.Blends(Lerp, a, b, t));

    [Theory]
    [MemberData(nameof(Rotations))]
    public void InCellsTracksAndSmoothing(string type) => AssertQuarterWay(type, Turned(0.25), (carrier, a, b, t) =>
        [carrier.Interpolate(a, b, t), .. carrier.Cells(a, b, t), .. carrier.Track([a, b], t), .. carrier.Smoothed(a, b, t)]);

    [Theory]
    [MemberData(nameof(Rotations))]
    public void AsAnyKeyOfACubic(string type)
    {
        Carrier<QuatD> carrier = Carriers.Rotations[type];
        for (int zero = 0; zero < 4; zero++)
        {
            QuatD[] keys = [.. Enumerable.Range(0, 4).Select(key => Turned((key - zero) / 2.0))];
            keys[zero] = Zero;
            Each.IsRotation(Turned((1.25 - zero) / 2), carrier.Cubics(keys, 0.25), Tolerance(carrier));
        }
    }

    [Theory]
    [MemberData(nameof(Rotations))]
    public void AtTheEndsAndAsBothEnds(string type)
    {
        Carrier<QuatD> carrier = Carriers.Rotations[type];
        foreach (InterpolationMethod method in (InterpolationMethod[])[Nlerp, Slerp])
        {
            Each.IsRotation(Identity, carrier.Blends(method, Zero, Zero, 0.25), Tolerance(carrier));
            Each.IsRotation(Identity, carrier.Blends(method, Zero, Turned(1), 0), Tolerance(carrier));
            Each.IsRotation(Identity, carrier.Blends(method, Turned(1), Zero, 1), Tolerance(carrier));
        }
    }

    [Theory]
    [MemberData(nameof(BareRotations))]
    public void ButNotInARotationsOwnLerp(string type) =>
        Assert.All(Carriers.Rotations[type].Blends(Lerp, Zero, new(0.5, 0.5, 0.5, 0.5), 0.25), q => Assert.Equal(new(0.125, 0.125, 0.125, 0.125), q));

    [Fact]
    public void InTheAlgorithmsOfADoubleRotation() => CheckRotationAlgorithms(QuatD.Interpolator, Turned(1), q => q, 1e-14);

    [Fact]
    public void InTheAlgorithmsOfAFloatRotation() => CheckRotationAlgorithms(
        Quaternions.Interpolator, Quaternion.CreateFromAxisAngle(new Vector3(2, 3, 6) / 7, (float)Angle), q => new(q.X, q.Y, q.Z, q.W), 1e-6);

    private static void CheckRotationAlgorithms<T>(RotationInterpolator<T> i, T q, Func<T, QuatD> read, double tolerance)
    {
        T zero = default;
        LowPassFilter<T> filter = i.AdaptiveLowPass(bias: 0.5, range: 1);
        filter.Next(zero);

        Expect.Near([Angle, Angle, 0], [i.Distance(zero, q), i.Distance(q, zero), i.Distance(zero, zero)], tolerance);
        Expect.SameRotation(Turned(0.25), read(i.MoveTowards(zero, q, Angle / 4)), tolerance);
        Expect.SameRotation(Turned(0.25), read(i.SlerpUnflipped(zero, q, 0.25)), tolerance);
        Expect.SameRotation(Turned(0.5), read(i.Mean([zero, q])), tolerance);
        Expect.SameRotation(Turned(0.5), read(i.Mean([q, zero], [3, 3])), tolerance);
        Expect.SameRotation(Turned(Angle / Math.PI), read(filter.Next(q)), tolerance);
        Expect.SameRotation(Identity, read(i.Pow(zero, 0.25)), tolerance);
        Expect.Near(((double[])[2, 3, 6]).Times(Angle / 14), i.AngularVelocity(zero, q, deltaTime: 2).Components(), tolerance);
        Expect.Near([0, 0, 0], i.ToRotationVector(zero).Components(), tolerance);
        Expect.Near([0, 0, 0], i.ToEulerZyx(zero).Components(), tolerance);
    }

    private static QuatD Turned(double share) => About(2, 3, 6, share * Angle);

    private static QuatD AlongTheChord(double t) => About(2, 3, 6, 2 * Math.Atan2(t * Math.Sin(Angle / 2), 1 - t + (t * Math.Cos(Angle / 2))));

    private static double Tolerance(Carrier<QuatD> carrier) => carrier.Either(1e-6, 1e-14);

    /// <summary>Checks the point a quarter of the way from zero to a target, blending away from zero and towards it.</summary>
    private static void AssertQuarterWay(string type, QuatD expected, Func<Carrier<QuatD>, QuatD, QuatD, double, QuatD[]> blend)
    {
        Carrier<QuatD> carrier = Carriers.Rotations[type];
        foreach (QuatD target in Targets)
        {
            Each.IsRotation(expected, blend(carrier, Zero, target, 0.25), Tolerance(carrier));
            Each.IsRotation(expected, blend(carrier, target, Zero, 0.75), Tolerance(carrier));
        }
    }
}
