using CsCheck;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests;

public class CurveTests
{
    private static readonly Gen<Vec3D> Point = Inputs.Unit(3).Select(v => new Vec3D(3 * v[0], 2 * v[1], v[2] + 4));

    [Fact]
    public void CatmullRomMatchesItsPolynomialBasis() =>
        Gen.Select(Point.Array[4], Inputs.Uniform(-0.5, 1.5)).ForAll(sample =>
        {
            (Vec3D[] p, double t) = sample;
            Expect.Near(Sum(p, Basis(t)), Vec3D.Interpolator.CatmullRom(p[0], p[1], p[2], p[3], t).Components(), 1e-13);
        });

    [Fact]
    public void PatchesAreTensorProductsAndNlerpNormalisesOnce() =>
        Gen.Select(Point.Array[16], Inputs.Uniform(0, 1), Inputs.Uniform(0, 1)).ForAll(sample =>
        {
            (Vec3D[] p, double u, double v) = sample;
            double[] bilinear = Sum(p[..4], [(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v]);
            double[] bicubic = Sum(p, [.. Basis(v).SelectMany(row => Basis(u).Times(row))]);
            Expect.Near(bilinear, Vec3D.Interpolator.Bilinear(p[0], p[1], p[2], p[3], u, v).Components(), 1e-14);
            Expect.Near(bicubic, Vec3D.Interpolator.Bicubic(p, u, v).Components(), 1e-13);
            Expect.Near(bilinear.Normalized(), Vec3D.Interpolator.Bilinear(p[0], p[1], p[2], p[3], u, v, InterpolationMethod.Nlerp).Components(), 1e-14);
            Expect.Near(bicubic.Normalized(), Vec3D.Interpolator.Bicubic(p, u, v, InterpolationMethod.Nlerp).Components(), 1e-14);
        });

    [Fact]
    public void AboutOneAxisTheCurvesAreThoseOfTheAngleWhateverTheSigns() =>
        Gen.Select(Inputs.Uniform(-50, 50).Array[16], Gen.Bool.Array[16], Inputs.Uniform(0, 1), Inputs.Uniform(0, 1)).ForAll(sample =>
        {
            (double[] angles, bool[] negate, double u, double v) = sample;
            QuatD[] q = [.. angles.Select((angle, i) => negate[i] ? AboutZ(angle).Negated() : AboutZ(angle))];
            Expect.SameRotation(AboutZ(angles[..4].Dot(Basis(u))), QuatD.Interpolator.CatmullRom(q[0], q[1], q[2], q[3], u), 1e-14);
            Expect.SameRotation(AboutZ(angles.Dot([.. Basis(v).SelectMany(row => Basis(u).Times(row))])), QuatD.Interpolator.Bicubic(q, u, v), 1e-14);
            Expect.SameRotation(
                AboutZ(angles[..4].Dot([(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v])), QuatD.Interpolator.Bilinear(q[0], q[1], q[2], q[3], u, v), 1e-14);
        });

    [Fact]
    public void CurvesThroughFarKeysDoNotJump() =>
        Gen.Select(Inputs.Rotation.Array[16], Inputs.Uniform(-Math.PI, Math.PI).Array[4]).ForAll(cases: 40, property: sample =>
        {
            QuatD[] q = sample.Item1;
            Dir2D[] d = [.. sample.Item2.Select(angle => new Dir2D(Math.Cos(angle), Math.Sin(angle)))];
            AssertContinuous(t => QuatD.Interpolator.CatmullRom(q[0], q[1], q[2], q[3], t).Components());
            AssertContinuous(t => QuatD.Interpolator.Bicubic(q, t, 0.4).Components());
            AssertContinuous(t => Dir2D.Interpolator.CatmullRom(d[0], d[1], d[2], d[3], t) is var r ? [r.X, r.Y] : []);
        });

    [Fact]
    public void AVectorCubicBySlerpTurnsAndGrowsSeparately()
    {
        static Vec2D Polar(double length, double degrees) => new(length * Math.Cos(degrees * Degree), length * Math.Sin(degrees * Degree));
        Vec2D expected = Polar(((double[])[9, 1, 2, 3]).Dot(Basis(0.4)), 12);
        Vec2D actual = Vec2D.Interpolator.CatmullRom(Polar(9, -30), Polar(1, 0), Polar(2, 30), Polar(3, 60), 0.4, InterpolationMethod.Slerp);
        Expect.Near([expected.X, expected.Y], [actual.X, actual.Y], 1e-14);
    }

    [Fact]
    public void SteppedMembersStayOnTheSegmentsOwnKeys()
    {
        Snapshot[] keys = [.. Enumerable.Range(0, 16).Select(i => new Snapshot { WeaponId = i, Clip = $"{i}", Heading = (340 + (10 * i)) % 360 })];
        Snapshot early = Snapshot.Interpolator.CatmullRom(keys[0], keys[1], keys[2], keys[3], 0.25);
        Snapshot late = Snapshot.Interpolator.CatmullRom(keys[0], keys[1], keys[2], keys[3], 0.75);
        Snapshot cell = Snapshot.Interpolator.Bicubic(keys, 0.25, 0.75);
        Assert.Equal((1, "1", 352.5f), (early.WeaponId, early.Clip, early.Heading));
        Assert.Equal((1, "2"), (late.WeaponId, late.Clip));
        Assert.Equal((5, "9"), (cell.WeaponId, cell.Clip));
        Assert.Equal(1, Snapshot.Interpolator.Bilinear(keys[0], keys[1], keys[2], keys[3], 1, 0.75).WeaponId);
    }

    private static double[] Basis(double t) =>
        [((-t * t * t) + (2 * t * t) - t) / 2, ((3 * t * t * t) - (5 * t * t) + 2) / 2, ((-3 * t * t * t) + (4 * t * t) + t) / 2, ((t * t * t) - (t * t)) / 2];

    private static double[] Sum(Vec3D[] points, double[] weights) => points.Select((point, i) => point.Components().Times(weights[i])).Aggregate(Arrays.Plus);

    private static void AssertContinuous(Func<double, double[]> curve)
    {
        double[][] points = [.. Enumerable.Range(0, 501).Select(i => curve(i / 500.0))];
        Assert.All(points.Zip(points.Skip(1)), pair => Expect.Near(pair.First, pair.Second, 0.05));
    }
}
