using System.Numerics;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Values;

/// <summary>In a filter, a member that is not finite leaves its own state as it was, and the other members go on.</summary>
public class NonFiniteSampleTests
{
    public static TheoryData<float> NonFinite => [float.PositiveInfinity, float.NegativeInfinity, float.NaN];

    [Theory]
    [MemberData(nameof(NonFinite))]
    public void ANumberIsHeldWhileTheOtherMembersMove(float lost) => AssertFiltered(
        [At(0, 0, 8), At(8, 40, lost), At(8, 40, 16)],
        [At(0, 0, 8), At(4, 20, 8), At(6, 30, 12)]);

    [Theory]
    [MemberData(nameof(NonFinite))]
    public void AVectorIsHeldWhileTheOtherMembersMove(float lost) => AssertFiltered(
        [At(4, 0, 8), At(lost, 40, 16), At(8, 40, 16)],
        [At(4, 0, 8), At(4, 20, 12), At(6, 30, 14)]);

    [Theory]
    [MemberData(nameof(NonFinite))]
    public void ARotationIsHeldWholeWhileTheOtherMembersMove(float lost) => AssertFiltered(
        [At(0, 20, 8), At(8, 0, 16) with { Rotation = new(lost, 0, 0.6, 0.8) }, At(8, 40, 16)],
        [At(0, 20, 8), At(4, 20, 12), At(6, 30, 14)]);

    [Theory]
    [MemberData(nameof(NonFinite))]
    public void AMemberIsPassedOnUntilItsFirstFiniteValue(float lost) => AssertFiltered(
        [At(0, 0, lost), At(8, 40, lost), At(8, 40, 8), At(8, 40, 16)],
        [At(0, 0, lost), At(4, 20, lost), At(6, 30, 8), At(7, 35, 12)]);

    [Theory]
    [MemberData(nameof(NonFinite))]
    public void AnglesIntegersAndSteppedMembersGoOnToo(float lost)
    {
        Snapshot first = new() { Rotation = Quaternion.Identity, Aim = new(1, 0, 0), Heading = 10, Health = 100, Clip = "walk", WeaponId = 1 };
        LowPassFilter<Snapshot> filter = Snapshot.Interpolator.LowPass(0.5);
        filter.Next(first);

        Snapshot second = filter.Next(first with { Aim = new(0, lost, 0), Heading = 30, Health = 50, Clip = "run", WeaponId = 2 });
        Snapshot third = filter.Next(first with { Heading = lost, Health = 25 });

        Assert.Equal((first.Aim, 20f, (byte)75, "run", 2), (second.Aim, second.Heading, second.Health, second.Clip, second.WeaponId));
        Assert.Equal((20f, (byte)50, 1), (third.Heading, third.Health, third.WeaponId));
    }

    [Theory]
    [MemberData(nameof(NonFinite))]
    public void ZeroPhaseFiltersTheOtherMembersAsIfNothingWereLost(float lost)
    {
        // Both passes together scale a signal that alternates by (gain / (2 − gain))².
        PoseD[] samples = [.. Enumerable.Range(0, 101).Select(n => At(n % 2 == 0 ? 9 : -9, 0, n >= 40 ? lost : 5))];

        PoseD.Interpolator.LowPass(0.5).ApplyZeroPhase(samples, samples);

        Expect.Near([1, -1, 5], [samples[50].Position.X, samples[51].Position.X, samples[50].Range], 1e-9);
    }

    private static PoseD At(double position, double degrees, double range) => new(new(position, position, position), AboutZ(degrees), range);

    /// <summary>Filters with a gain of one half: in double, in float, and nested in another composite.</summary>
    private static void AssertFiltered(PoseD[] samples, PoseD[] expected)
    {
        AssertFiltered(PoseD.Interpolator, samples, expected, pose => pose);
        AssertFiltered(Pose.Interpolator, [.. samples.Select(Narrow)], expected, Widen);
        AssertFiltered(Actor.Interpolator, [.. samples.Select(pose => new Actor(Narrow(pose), 7))], expected, actor => Widen(actor.Pose));
    }

    private static void AssertFiltered<T>(Interpolator<T> interpolator, T[] samples, PoseD[] expected, Func<T, PoseD> read)
    {
        LowPassFilter<T> filter = interpolator.LowPass(0.5);
        T[] applied = new T[samples.Length];
        filter.Apply(samples, applied);
        for (int n = 0; n < samples.Length; n++)
        {
            foreach (PoseD actual in (PoseD[])[read(filter.Next(samples[n])), read(applied[n])])
            {
                Assert.Equal((expected[n].Position, expected[n].Range), (actual.Position, actual.Range));
                Expect.SameRotation(expected[n].Rotation, actual.Rotation, 5e-7);
            }
        }
    }

    private static Pose Narrow(PoseD pose) => new(
        new((float)pose.Position.X, (float)pose.Position.Y, (float)pose.Position.Z),
        new((float)pose.Rotation.X, (float)pose.Rotation.Y, (float)pose.Rotation.Z, (float)pose.Rotation.W),
        (float)pose.Range);

    private static PoseD Widen(Pose pose) => new(
        new(pose.Position.X, pose.Position.Y, pose.Position.Z),
        new(pose.Rotation.X, pose.Rotation.Y, pose.Rotation.Z, pose.Rotation.W),
        pose.Range);
}
