namespace Interp.Runtime.Tests;

/// <summary>Its blend returns an input at the ends, and does not expect a null, as many do.</summary>
[Interpolatable]
public sealed partial class Fader
{
    public float Level { get; set; }

    [InterpolateWith(nameof(Between))]
    public float Pan { get; set; }

    public static Fader Lerp(Fader a, Fader b, float t) => t switch
    {
        <= 0 => a,
        >= 1 => b,
        _ => new() { Level = Between(a.Level, b.Level, t * t), Pan = Between(a.Pan, b.Pan, t) },
    };

    private static float Between(float a, float b, float t) => a + ((b - a) * t);
}

[Interpolatable]
public sealed partial class Desk
{
    public Fader Master { get; set; }
}

/// <summary>A class with a <c>Lerp</c> of its own keeps the guarantees of a generated one.</summary>
public class HandWrittenClassTests
{
    private readonly Fader low = new(), high = new() { Level = 8, Pan = 8 };

    [Fact]
    public void ItsResultsShareNothing()
    {
        Desk destination = new();
        Track<Fader> track = Fader.Interpolator.Track([0, 1], [low, high]);

        Desk.Lerp(new() { Master = low }, new() { Master = high }, 0, destination);
        track.Sample(0).Level = 100;

        Assert.NotSame(low, destination.Master);
        Assert.NotSame(high, Fader.Interpolator.Damp(low, high, halfLife: 0, deltaTime: 1));
        Assert.Equal(2, track.Sample(0.5).Level);
    }

    [Fact]
    public void SmoothingCallsItAndItsRules()
    {
        LowPassFilter<Fader> filter = Fader.Interpolator.LowPass(0.5);
        filter.Next(low);

        Assert.All([Fader.Interpolator.Damp(low, high, halfLife: 1, deltaTime: 1), filter.Next(high)], result => Assert.Equal((2, 4), (result.Level, result.Pan)));
    }

    [Fact]
    public void ANullStepsWithoutReachingIt()
    {
        Fader[] samples = [low, null, high];

        Fader.Interpolator.LowPass(0.5).ApplyZeroPhase(samples, samples);

        Assert.Equal([0, null, 8], samples.Select(sample => sample?.Level));
        Assert.Equal(8, Fader.Interpolator.Damp(null, high, halfLife: 1, deltaTime: 1).Level);
        Assert.Null(Fader.Interpolator.Damp(low, null, halfLife: 1, deltaTime: 1));
        Assert.Null(Fader.Interpolator.Track([0, 1], [null, high]).Sample(0.5));
    }
}
