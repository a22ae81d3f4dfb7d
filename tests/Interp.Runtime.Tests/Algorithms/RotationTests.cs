using CsCheck;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests;

public class RotationTests
{
    private static readonly RotationInterpolator<QuatD> Rotations = QuatD.Interpolator;

    [Fact]
    public void SlerpHasConstantAngularVelocityAndNlerpHasNot() =>
        Gen.Select(Inputs.Rotation, Inputs.Unit(3), Inputs.Uniform(1, 3)).ForAll(sample =>
        {
            (QuatD a, double[] axis, double angle) = sample;
            QuatD b = About(axis[0], axis[1], axis[2], angle).Times(a);
            double[] VelocityAt(double t, InterpolationMethod method) =>
                Rotations.AngularVelocity(Rotations.Interpolate(a, b, t, method), Rotations.Interpolate(a, b, t + 0.1, method), 0.1).Components();

            Assert.All((double[])[0, 0.45, 0.9], t => Expect.Near(axis.Times(angle), VelocityAt(t, InterpolationMethod.Slerp), 1e-13));
            Assert.True(VelocityAt(0.45, InterpolationMethod.Nlerp).Norm() > 1.04 * VelocityAt(0, InterpolationMethod.Nlerp).Norm());
        });

    /// <summary>The figures in the guide: the largest angle between nlerp and slerp at the same t, in degrees.</summary>
    [Theory]
    [InlineData(35, 0.05)]
    [InlineData(90, 0.92)]
    [InlineData(180, 8.15)]
    public void NlerpsWorstError(double degrees, double expected)
    {
        double worst = Enumerable.Range(0, 1001).Max(i => AboutZ(degrees * i / 1000).RotationAngleTo(QuatD.Nlerp(Identity, AboutZ(degrees), i / 1000.0)));
        Assert.Equal(expected, worst / Degree, 0.005);
    }

    [Fact]
    public void SlerpIsAPowerOfTheRelativeRotation() =>
        Gen.Select(Inputs.Rotation, Inputs.Rotation, Inputs.Uniform(-1, 2)).ForAll(sample =>
        {
            (QuatD a, QuatD b, double t) = sample;
            QuatD relative = b.Times(a.Inverse());
            Expect.Near(Rotations.Pow(relative.W < 0 ? relative.Negated() : relative, t).Times(a).Components(), QuatD.Slerp(a, b, t).Components(), 4e-15);
            Expect.Near(Rotations.Pow(relative, t).Times(a).Components(), Rotations.SlerpUnflipped(a, b, t).Components(), 1e-13);
        });

    [Fact]
    public void ATurnPast180DegreesIsKeptWithoutAFlip()
    {
        Expect.Near(AboutZ(135).Components(), Rotations.SlerpUnflipped(Identity, AboutZ(270), 0.5).Components(), 1e-15);
        Expect.Near(AboutZ(135).Components(), Rotations.Pow(AboutZ(270), 0.5).Components(), 1e-15);
        Expect.Near(AboutZ(-120).Components(), Rotations.Pow(AboutZ(40), -3).Components(), 1e-15);
    }

    [Fact]
    public void TenDegreesASecondIsExact() => Expect.Near([0, 0, 0.174533], Rotations.AngularVelocity(AboutZ(30), AboutZ(40).Negated(), 1).Components(), 5e-7);

    [Fact]
    public void EulerAnglesAreIntrinsicZyxAndRoundTrip() =>
        Gen.Select(Inputs.Uniform(-3.14, 3.14), Inputs.Uniform(-1.5, 1.5), Inputs.Uniform(-3.14, 3.14)).ForAll(angles =>
        {
            QuatD q = Rotations.FromEulerZyx(angles.Item1, angles.Item2, angles.Item3);
            Expect.Near(About(0, 0, 1, angles.Item1).Times(About(0, 1, 0, angles.Item2)).Times(About(1, 0, 0, angles.Item3)).Components(), q.Components(), 1e-15);
            Expect.Near(angles.Components(), Rotations.ToEulerZyx(q).Components(), 1e-14);
            Expect.Near(angles.Components(), Rotations.ToEulerZyx(q.Negated()).Components(), 1e-14);
        });

    [Fact]
    public void EulerAnglesRoundTripAtAndNearGimbalLock() =>
        Gen.Select(Inputs.Uniform(-3.14, 3.14), Inputs.Uniform(-3.14, 3.14), Gen.OneOf(-1, 1), Gen.OneOf(0, 1e-15, 1e-12, 1e-8, 3e-7, 1e-4)).ForAll(sample =>
        {
            (double yaw, double roll, int pole, double gap) = sample;
            double pitch = pole * ((Math.PI / 2) - gap);
            QuatD q = Rotations.FromEulerZyx(yaw, pitch, roll);
            var wide = Rotations.ToEulerZyx(q);
            var single = Quat.Interpolator.ToEulerZyx(Quat.Interpolator.FromEulerZyx(yaw, pitch, roll));
            Expect.SameRotation(q, Rotations.FromEulerZyx(wide.Yaw, wide.Pitch, wide.Roll), 3e-15);
            Expect.SameRotation(q, Rotations.FromEulerZyx(single.Yaw, single.Pitch, single.Roll), 4e-7);
            Assert.Equal(pitch, wide.Pitch, 1e-15);
            Assert.True(gap > 0 || (wide.Roll == 0 && single.Roll == 0));
        });

    [Fact]
    public void RotationVectorsRoundTripDownToTinyAngles() =>
        Gen.Select(Inputs.Unit(3), Gen.OneOf(0, 1e-200, 1e-9, 1, 3.14)).ForAll(sample =>
        {
            (double[] axis, double angle) = sample;
            QuatD q = Rotations.FromRotationVector(axis[0] * angle, axis[1] * angle, axis[2] * angle);
            Expect.Near(About(axis[0], axis[1], axis[2], angle).Components(), q.Components(), 1e-15);
            Expect.Near(axis.Times(angle), Rotations.ToRotationVector(q.Negated()).Components(), 1e-15 * angle);
        });

    [Fact]
    public void TheMeanOfASymmetricSpreadIsItsCentreWhateverTheSigns() =>
        Gen.Select(Inputs.Rotation, Inputs.Uniform(0, 1.5)).ForAll(sample =>
        {
            (QuatD centre, double angle) = sample;
            QuatD[] values = [About(1, 0, 0, angle), About(1, 0, 0, -angle).Negated(), About(0, 1, 1, angle), About(0, 1, 1, -angle)];
            Expect.SameRotation(centre, Rotations.Mean([.. values.Select(value => value.Times(centre))]), 1e-14);
        });

    [Fact]
    public void AWeightedMeanAboutOneAxisIsTheCircularMean()
    {
        double expected = Math.Atan2(3 * Math.Sin(100 * Degree), 1 + (3 * Math.Cos(100 * Degree)));
        Expect.SameRotation(About(0, 0, 1, expected), Rotations.Mean([Identity, AboutZ(100)], [1, 3]), 1e-15);
    }

    [Fact]
    public void AlignHemispheresRemovesJumpsAndPassesOverNaN()
    {
        QuatD lost = new(double.NaN, 0, 0, 0);
        QuatD[] values = [AboutZ(0), AboutZ(100).Negated(), lost, AboutZ(200).Negated(), AboutZ(300)];
        Rotations.AlignHemispheres(values);
        Assert.Equal([AboutZ(0), AboutZ(100), lost, AboutZ(200), AboutZ(300)], values);
    }

    [Fact]
    public void DistanceSuitsTheKind()
    {
        Assert.Equal(5e200, Vec3D.Interpolator.Distance(new(1, 0, 0), new(1, 3e200, 4e200)), 1e185);
        Assert.Equal(Math.PI, Dir3D.Interpolator.Distance(new(1, 0, 0), new(-1, 0, 0)), 1e-15);
        Assert.Equal(90 * Degree, Rotations.Distance(Identity, AboutZ(270)), 1e-15);
        Assert.Equal(1e-12 * Degree, Rotations.Distance(Identity, AboutZ(1e-12)), 1e-28);
        Assert.Equal(5, Bearing.Interpolator.Distance(new(359, 0), new(2, 4)), 1e-13);
    }

    [Fact]
    public void MoveTowardsStepsAndStops()
    {
        Assert.Equal(new Vec2D(1.5, 2), Vec2D.Interpolator.MoveTowards(default, new(3, 4), 2.5));
        Expect.SameRotation(AboutZ(-10), Rotations.MoveTowards(Identity, AboutZ(300), 10 * Degree), 1e-15);
        Assert.Equal(AboutZ(5), Rotations.MoveTowards(Identity, AboutZ(5), 1));
    }
}
