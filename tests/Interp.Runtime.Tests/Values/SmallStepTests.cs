using System.Numerics;

namespace Interp.Runtime.Tests.Values;

/// <summary>A million steps of <c>MoveTowards</c>, each of 1e-6 rad, leave a direction or a rotation at unit length.</summary>
public class SmallStepTests
{
    private const int Steps = 1_000_000;
    private const double Step = 1e-6;

    [Fact]
    public void AFloatRotation() =>
        AssertUnit(Quat.Interpolator, new(0.5f, 0.5f, 0.5f, 0.5f), new(0.8f, 0, -0.6f, 0), q => [q.W, q.X, q.Y, q.Z], 5e-7);

    [Fact]
    public void AForeignRotation() =>
        AssertUnit(Quaternions.Interpolator, Quaternion.Identity, new(0.48f, 0.64f, 0, 0.6f), q => [q.X, q.Y, q.Z, q.W], 5e-7);

    [Fact]
    public void ADoubleRotation() => AssertUnit(QuatD.Interpolator, Hamilton.About(1, 0, 0, 1), Hamilton.About(2, 3, 6, 2.5), q => q.Components(), 2e-15);

    [Fact]
    public void AFloatDirection() => AssertUnit(Dir3.Interpolator, new(0.6f, 0.8f, 0), new(-0.6f, 0, 0.8f), v => [v.X, v.Y, v.Z], 5e-7);

    [Fact]
    public void ALongDirection() =>
        AssertUnit(Dir5.Interpolator, new(0.6f, 0.8f, 0, 0, 0), new(-0.6f, 0, 0, 0, 0.8f), v => [v.A, v.B, v.C, v.D, v.E], 5e-7);

    [Fact]
    public void ADoubleDirection() => AssertUnit(Dir3D.Interpolator, new(0.6, 0.8, 0), new(-0.6, 0, 0.8), v => v.Components(), 2e-15);

    private static void AssertUnit<T>(UnitInterpolator<T> interpolator, T start, T target, Func<T, double[]> read, double tolerance)
    {
        T value = start;
        for (int step = 0; step < Steps; step++)
        {
            value = interpolator.MoveTowards(value, target, Step);
        }

        // A rotation spans half its angle on the sphere. The margin is wide because a float rounds each step by a few percent.
        double arc = interpolator is RotationInterpolator<T> ? Steps * Step / 2 : Steps * Step;
        Assert.Equal(1, read(value).Norm(), tolerance);
        Assert.Equal(arc, read(start).AngleTo(read(value)), 0.05);
    }
}
