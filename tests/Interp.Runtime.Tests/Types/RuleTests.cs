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

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class Mixer
{
    public float[] Levels { get; set; } = [];

    [InterpolateWith(nameof(Louder))]
    public float[] Peaks { get; set; } = [];

    [InterpolateWith(nameof(Lower))]
    public List<float?> Floors { get; set; } = [];

    [InterpolateWith(nameof(FirstLevel))]
    public float StartLevel { get; set; }

    [InterpolateWith(typeof(Rules), nameof(Rules.Either))]
    public Buttons Held { get; set; }

    /// <summary>Returns one of its inputs.</summary>
    private static float[] Louder(float[] a, float[] b, float t) => a.Sum() >= b.Sum() ? a : b;

    private static float Lower(float a, float b, float t) => Math.Min(a, b);

    private static float FirstLevel(Mixer a, Mixer b, float t) => a.Levels[0];
}

internal static class Rules
{
    public static T Either<T>(T a, T b, float t)
        where T : struct, Enum => (T)Enum.ToObject(typeof(T), Convert.ToInt32(a, null) | Convert.ToInt32(b, null));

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

    [Fact]
    public void ARuleMayTakeElementsOrTheWholeValue()
    {
        Mixer a = new() { Levels = [2], Floors = [1, 5, null], Held = Buttons.Grip }, b = new() { Levels = [4], Floors = [3, 2, 7], Held = Buttons.Menu };

        Mixer.Lerp(a, b, 0.5f, a);

        Assert.Equal([1, 2, null], a.Floors);
        Assert.Equal((3, 2, Buttons.Grip | Buttons.Menu), (a.Levels[0], a.StartLevel, a.Held));
    }

    [Fact]
    public void ACollectionThatARuleBlendsIsNeverShared()
    {
        Mixer loud = new() { Levels = [0], Peaks = [9] }, quiet = new() { Levels = [0], Peaks = [1] };
        Track<Mixer> track = Mixer.Interpolator.Track([0, 1], [loud, quiet]);
        LowPassFilter<Mixer> filter = Mixer.Interpolator.LowPass(0.5);
        Mixer[] results = [Mixer.Lerp(loud, quiet, 0.5f), Mixer.Interpolator.Mix([loud, quiet], [1, 0]), filter.Next(loud), track.Sample(0.5)];

        Array.ForEach(results, result => result.Peaks[0] = 0);
        Assert.Equal(9, loud.Peaks[0]);

        loud.Peaks[0] = 0;
        Assert.Equal((9, 9), (track.Sample(0.5).Peaks[0], filter.Next(loud).Peaks[0]));
    }

    private static void AssertQuarterWay(Controller result)
    {
        Assert.Equal(Buttons.Grip | Buttons.Trigger, result.Held);
        Expect.Near([2, 0.25, Math.Cos(Math.PI / 8), Math.Sin(Math.PI / 8)], [result.Axis, result.Share, result.Aim.X, result.Aim.Y], 1e-6);
    }
}
