using System.Numerics;

namespace Interp.Runtime.Tests;

[InterpolatorFor(typeof(Vector2), InterpolationKind.Direction)]
public static partial class Aims;

[Interpolatable]
public partial record struct Controller(
    float Axis,
    [InterpolateWith(nameof(Controller.Either))] Buttons Held,
    [InterpolateWith(typeof(Rules), nameof(Rules.Share))] double Share,
    [InterpolateWith(typeof(Aims), nameof(Aims.Slerp))] Vector2 Aim)
{
    private static Buttons Either(Buttons a, Buttons b, float t) => a | b;
}

internal static class Rules
{
    /// <summary>Shows the t at which it was called.</summary>
    public static double Share(in double a, in double b, double t) => t;
}

/// <summary>Where a member's <c>[InterpolateWith]</c> method is called, and with what.</summary>
public class RuleTests
{
    private static readonly Controller A = new(0, Buttons.Grip, 5, Vector2.UnitX), B = new(8, Buttons.Trigger, 5, Vector2.UnitY), C = B with { Held = Buttons.Menu };

    [Fact]
    public void TheBlendsCallIt()
    {
        Controller[] many = new Controller[40];
        Controller.Nlerp([.. Enumerable.Repeat(A, 40)], [.. Enumerable.Repeat(B, 40)], 0.25, many);

        Assert.All([Controller.Lerp(A, B, 0.25), Controller.Slerp(A, B, 0.25), many[39], Controller.Interpolator.Interpolate(A, B, 0.25)], AssertQuarterWay);
    }

    [Fact]
    public void SmoothingCallsItWithItsGain()
    {
        LowPassFilter<Controller> filter = Controller.Interpolator.LowPass(0.25);
        Assert.Equal(A, filter.Next(A));

        AssertQuarterWay(filter.Next(B));
        AssertQuarterWay(Controller.Interpolator.Damp(A, B, halfLife: 1, deltaTime: Math.Log2(4.0 / 3)));

        filter.Reset();
        Assert.Equal(C, filter.Next(C));
    }

    [Theory]
    [InlineData(TrackMode.Linear)]
    [InlineData(TrackMode.Cubic)]
    public void CurvesCallItBetweenTheKeysOfTheSegment(TrackMode mode) =>
        AssertQuarterWay(Controller.Interpolator.Track([0, 4, 8, 12], [C with { Axis = -8 }, A, B, C with { Axis = 16 }], mode).Sample(5));

    [Fact]
    public void MixTakesInEveryValueThatHasWeight()
    {
        AssertQuarterWay(Controller.Interpolator.Mix([B, C, A], [1, 0, 3]));
        Assert.Equal(Buttons.Grip | Buttons.Trigger | Buttons.Menu, Controller.Interpolator.Mean([A, B, C]).Held);
    }

    private static void AssertQuarterWay(Controller result)
    {
        Assert.Equal(Buttons.Grip | Buttons.Trigger, result.Held);
        Expect.Near([2, 0.25, Math.Cos(Math.PI / 8), Math.Sin(Math.PI / 8)], [result.Axis, result.Share, result.Aim.X, result.Aim.Y], 1e-6);
    }
}
