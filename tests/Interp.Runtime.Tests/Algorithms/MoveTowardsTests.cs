using System.Numerics;

namespace Interp.Runtime.Tests;

[InterpolatorFor(typeof(Matrix4x4))]
public static partial class MovingFrames;

[Interpolatable]
public partial record struct Squared(double X, double Y)
{
    public static Squared Lerp(Squared a, Squared b, double t) => new(a.X + ((b.X - a.X) * t * t), a.Y + ((b.Y - a.Y) * t * t));
}

/// <summary>The types whose steps are not those of a short tuple.</summary>
public class MoveTowardsTests
{
    [Fact]
    public void ALongVectorMovesByTheDistanceAndStopsAtItsTarget()
    {
        Vec5D target = new(3, 0, 0, 0, 4);
        Vec5D moved = Vec5D.Interpolator.MoveTowards(default, target, 2.5);

        Expect.Near([1.5, 0, 0, 0, 2], [moved.A, moved.B, moved.C, moved.D, moved.E], 1e-15);
        Assert.Equal(default, Vec5D.Interpolator.MoveTowards(default, target, 0));
        Assert.Equal(target, Vec5D.Interpolator.MoveTowards(default, target, 6));
    }

    [Fact]
    public void AHandWrittenLerpIsCalledAtTheShareOfTheDistance() =>
        Assert.Equal(new(0.75, 1), Squared.Interpolator.MoveTowards(default, new(3, 4), 2.5));

    [Fact]
    public void AMatrixTurnsRigidlyAndNoFurtherThanItMay()
    {
        Matrix4x4 start = Matrix4x4.Identity, target = Matrix4x4.CreateRotationZ(2);

        // The elements of turns that are θ apart differ by a vector of length 2√2·sin(θ/2).
        static double Chord(double angle) => 2 * Math.Sqrt(2) * Math.Sin(angle / 2);
        Matrix4x4 moved = MovingFrames.Interpolator.MoveTowards(start, target, 0.5);

        Assert.Equal(Chord(2), MovingFrames.Interpolator.Distance(start, target), 1e-6);
        Assert.Equal(0.5, Chord(Math.Atan2(moved.M12, moved.M11)), 1e-5);
        Assert.Equal(1, moved.GetDeterminant(), 1e-6);
        Assert.Equal(target, MovingFrames.Interpolator.MoveTowards(start, target, 3));
    }
}
