using System.Numerics;
using CsCheck;
using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Motion;

public class SpringTests
{
    private const double SmoothTime = 0.4;

    public static TheoryData<double, int> RatiosAndRates { get; } = Pairs([0, 0.2, 0.999, 1, 1.001, 3], [10, 60, 144, 1000]);

    /// <summary>The textbook solution of x″ + 2ζωx′ + ω²x = 0 from the roots of its characteristic equation.</summary>
    public static double ClosedForm(double start, double velocity, double ratio, double time)
    {
        const double Omega = 2 / SmoothTime;
        if (ratio == 1)
        {
            return (start + ((velocity + (Omega * start)) * time)) * Math.Exp(-Omega * time);
        }

        Complex root = Complex.Sqrt((ratio * ratio) - 1), first = Omega * (root - ratio), second = Omega * (-root - ratio);
        Complex share = (velocity - (second * start)) / (first - second);
        return ((share * Complex.Exp(first * time)) + ((start - share) * Complex.Exp(second * time))).Real;
    }

    [Theory]
    [MemberData(nameof(RatiosAndRates))]
    public void EveryKindFollowsTheClosedForm(double ratio, int rate)
    {
        Spring<Body> body = Body.Interpolator.Spring(new(new(1, -2, 5), About(1, 2, 3, 2.5), 1), SmoothTime, ratio);
        Spring<Camera> camera = Camera.Interpolator.Spring(new(16, 350, 1000), SmoothTime, ratio);
        Spring<Dir3D> aim = Dir3D.Interpolator.Spring(new(Math.Cos(3), Math.Sin(3), 0), SmoothTime, ratio);
        Spring<Vec5D> row = Vec5D.Interpolator.Spring(new(1, 2, 3, 4, 5), SmoothTime, ratio);
        for (int step = 1; step <= 2 * rate; step++)
        {
            double left = ClosedForm(1, 0, ratio, (double)step / rate);
            Body moved = body.Update(new(new(0, 1, 5), Identity.Negated(), 2), 1.0 / rate);
            Expect.Near([left, 1 - (3 * left), 5], moved.Position.Components(), 1e-10);
            Expect.SameRotation(About(1, 2, 3, 2.5 * left), moved.Rotation, 1e-10);
            Assert.Equal((2, moved), (moved.Id, body.Value));

            Camera seen = camera.Update(new(1, 20, 0), 1.0 / rate);
            Expect.Near([Math.Pow(16, left), 0], [seen.Zoom, Math.IEEERemainder(seen.Heading - 20 + (30 * left), 360)], 1e-9);
            Assert.Equal(1000 * left, seen.Score, 0.5001);
            Expect.Near([Math.Cos(3 * left), Math.Sin(3 * left), 0], aim.Update(new(1, 0, 0), 1.0 / rate).Components(), 1e-10);
            Assert.Equal(5 * left, row.Update(default, 1.0 / rate).E, 1e-10);
        }
    }

    [Theory]
    [MemberData(nameof(RatiosAndRates))]
    public void FloatsFollowItToTheirOwnPrecision(double ratio, int rate)
    {
        Spring<FloatBody> spring = FloatBody.Interpolator.Spring(new(Vector3.UnitX, Quaternion.CreateFromAxisAngle(Vector3.UnitZ, 2), Vector3.One), SmoothTime, ratio);
        for (int step = 1; step <= 2 * rate; step++)
        {
            double left = ClosedForm(1, 0, ratio, (double)step / rate);
            FloatBody moved = spring.Update(new(default, Quaternion.Identity, Vector3.One), 1.0 / rate);
            Expect.Near([left, Math.Sin(left), Math.Cos(left), 1], [moved.Position.X, moved.Rotation.Z, moved.Rotation.W, moved.Scale.Y], 2e-7);
        }
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(1)]
    [InlineData(2)]
    public void TheVelocityCarriesOnWhenTheTargetMoves(double ratio)
    {
        Spring<Body> spring = Body.Interpolator.Spring(new(new(1, 0, 0), About(0, 0, 1, 1), 0), SmoothTime, ratio);
        spring.Update(new(default, Identity, 0), 0.1);
        double velocity = (ClosedForm(1, 0, ratio, 0.1 + 1e-6) - ClosedForm(1, 0, ratio, 0.1 - 1e-6)) / 2e-6;
        double expected = 2 + ClosedForm(ClosedForm(1, 0, ratio, 0.1) - 2, velocity, ratio, 0.3);

        Body moved = spring.Update(new(new(2, 0, 0), About(0, 0, 1, 2), 0), 0.3);

        Assert.Equal(expected, moved.Position.X, 1e-8);
        Expect.SameRotation(About(0, 0, 1, expected), moved.Rotation, 1e-8);
    }

    [Fact]
    public void ARotationKeepsItsVelocityAndItsPathAboutAnyAxes() =>
        Gen.Select(Inputs.Rotation, Inputs.Rotation, Inputs.Rotation, Inputs.Uniform(0.5, 2)).ForAll(sample =>
        {
            (QuatD start, QuatD first, QuatD second, double ratio) = sample;
            Spring<QuatD> coarse = QuatD.Interpolator.Spring(start, SmoothTime, ratio), fine = QuatD.Interpolator.Spring(start, SmoothTime, ratio);
            const double Instant = 1e-7;
            double[] before = fine.Update(first, 0.1 - Instant).Components(), at = fine.Update(first, Instant).Components();
            double[] after = fine.Update(second, Instant).Components();
            Expect.Near(at.Minus(before).Times(1 / Instant), after.Minus(at).Times(1 / Instant), 1e-4);

            // One that coasts past half a turn from its target is pulled round the other way from the first frame that sees it.
            coarse.Update(first, 0.1);
            if (coarse.Value.RotationAngleTo(second) < 2.4)
            {
                QuatD stepped = Enumerable.Range(0, 500).Select(_ => fine.Update(second, 0.001)).ToArray()[^1];
                Expect.SameRotation(coarse.Update(second, 0.5 + Instant), stepped, 1e-11);
            }
        });

    [Fact]
    public void AZoomThatCrossesZeroGoesStraightAtAnyRate() => Assert.All((int[])[10, 1000], rate =>
    {
        Spring<Camera> spring = Camera.Interpolator.Spring(new(-1, 0, 0), SmoothTime);
        double zoom = Enumerable.Range(0, rate).Select(_ => spring.Update(new(16, 0, 0), 1.0 / rate).Zoom).ToArray()[^1];
        Assert.Equal(16 + ClosedForm(-17, 0, 1, 1), zoom, 1e-10);
    });

    [Fact]
    public void ItIsFiniteForAnyStepAndAnyRatio()
    {
        double[] sizes = [0, double.Epsilon, 1e-300, 1e-9, 1 - 1e-16, 1, 1 + 3e-16, 700, 1e9, 1e300, double.MaxValue];
        double[] steps = [.. sizes, double.PositiveInfinity];
        foreach ((double smoothTime, double ratio, double step) in from s in sizes from r in sizes from d in steps select (s, r, d))
        {
            Spring<Body> spring = Body.Interpolator.Spring(new(new(1, 0, 0), AboutZ(170), 0), smoothTime, ratio);
            spring.Update(new(default, Identity, 0), step);
            Body moved = spring.Update(new(default, Identity, 0), step);
            Assert.InRange(moved.Position.X, -1 - 1e-12, 1 + 1e-12);
            Assert.Equal(1, moved.Rotation.Components().Norm(), 1e-12);
        }
    }

    [Fact]
    public void ItComesExactlyToRest()
    {
        Body target = new(new(0.1, 1e6, -7), About(1, 1, 0, 0.7), 0);
        Spring<Body> spring = Body.Interpolator.Spring(default, SmoothTime);
        Spring<Camera> camera = Camera.Interpolator.Spring(new(1, 350, 0), SmoothTime);
        for (int i = 0; i < 20_000; i++)
        {
            spring.Update(target, 0.001);
            camera.Update(new(3.3, 20.1, 7), 0.001);
        }

        Assert.Equal((target, new Camera(3.3, 20.1, 7)), (spring.Value, camera.Value));
    }

    [Fact]
    public void AnUndampedRotationStaysUnitUnderAMovingTarget()
    {
        Random random = new(3);
        Spring<QuatD> spring = QuatD.Interpolator.Spring(Identity, SmoothTime, dampingRatio: 0);
        for (int i = 0; i < 300_000; i++)
        {
            double[] q = random.Unit(4);
            spring.Update(new(q[0], q[1], q[2], q[3]), 1.0 / 60);
        }

        Assert.Equal(1, spring.Value.Components().Norm(), 1e-12);
    }

    [Fact]
    public void ADirectionTurnsToItsOppositeAndStartsFromZero()
    {
        Spring<Dir3D> spring = Dir3D.Interpolator.Spring(default, SmoothTime);
        Assert.Equal(new(1, 0, 0), spring.Update(new(1, 0, 0), 0.1));
        Assert.Equal(Math.PI * ClosedForm(1, 0, 1, 0.3), spring.Update(new(-1, 0, 0), 0.3).Components().AngleTo([-1, 0, 0]), 1e-9);
    }

    [Fact]
    public void ADirectionOfAnyDimensionTurnsInItsPlane()
    {
        Spring<Dir5D> spring = Dir5D.Interpolator.Spring(new(Math.Cos(2), 0, 0, 0, Math.Sin(2)), SmoothTime, 0.5);
        for (int step = 1; step <= 100; step++)
        {
            Dir5D moved = spring.Update(new(1, 0, 0, 0, 0), 0.02);
            double angle = ClosedForm(2, 0, 0.5, 0.02 * step);
            Expect.Near([Math.Cos(angle), Math.Sin(angle)], [moved.A, moved.E], 1e-12);
        }
    }

    [Fact]
    public void AMatrixTurnsWithoutShrinking()
    {
        Spring<Placed> spring = Placed.Interpolator.Spring(new(Matrix4x4.CreateRotationZ(2), 0), SmoothTime);
        Matrix4x4 world = spring.Update(new(Matrix4x4.Identity, 0), 0.3).World;
        double angle = 2 * ClosedForm(1, 0, 1, 0.3);
        Expect.Near([Math.Cos(angle), Math.Sin(angle)], [world.M11, world.M12], 1e-6);
    }

    [Fact]
    public void ResetStopsIt()
    {
        Spring<Tagged> spring = Tagged.Interpolator.Spring(new(5), SmoothTime);
        spring.Update(new(100), 0.1);
        spring.Reset(new(1, 7));
        Assert.Equal(new(1, 7), spring.Value);
        Assert.Equal(ClosedForm(1, 0, 1, 0.2), spring.Update(new(0), 0.2).X, 1e-14);
    }

    [Fact]
    public void NoTimeMovesNothingAndNoSmoothTimeArrivesAtOnce()
    {
        Spring<Tagged> spring = Tagged.Interpolator.Spring(new(0.1), smoothTime: 0);
        Assert.Equal(new(0.1, 2), spring.Update(new(1e20, 2), 0));
        Assert.Equal(new(3), spring.Update(new(3), 1e-9));
    }

    [Fact]
    public void BadArgumentsAndLostTargetsLeaveTheStateAlone()
    {
        Expect.BadArgument("smoothTime", "-1", () => Body.Interpolator.Spring(default, -1));
        Expect.BadArgument("smoothTime", "NaN", () => Body.Interpolator.Spring(default, double.NaN));
        Expect.BadArgument("dampingRatio", "-1", () => Body.Interpolator.Spring(default, 1, -1));
        Spring<Body> spring = Body.Interpolator.Spring(new(new(1, 0, 0), About(0, 0, 1, 1), 0), SmoothTime);
        Body before = spring.Update(new(default, Identity, 0), 0.1);

        Expect.BadArgument("deltaTime", "-1", () => spring.Update(default, -1));
        Expect.BadArgument("deltaTime", "NaN", () => spring.Update(default, double.NaN));
        Assert.Equal(before, spring.Update(new(new(double.NaN, 0, 0), new(double.PositiveInfinity, 0, 0, 1), 0), 0.1));

        Body after = spring.Update(new(default, Identity, 0), 0.1);
        Assert.Equal(ClosedForm(1, 0, 1, 0.2), after.Position.X, 1e-14);
        Expect.SameRotation(About(0, 0, 1, after.Position.X), after.Rotation, 1e-14);
    }

    [Fact]
    public void AStepAllocatesNothing()
    {
        Spring<Snapshot> spring = Snapshot.Interpolator.Spring(default, SmoothTime, 0.5);
        Expect.NoAllocation(() => spring.Update(new() { Position = Vector3.One, Aim = new(0, 1, 0), Heading = 30 }, 0.01));
    }

    private static TheoryData<double, int> Pairs(double[] ratios, int[] rates)
    {
        TheoryData<double, int> pairs = [];
        Array.ForEach(ratios, ratio => Array.ForEach(rates, rate => pairs.Add(ratio, rate)));
        return pairs;
    }
}
