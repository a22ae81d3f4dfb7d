namespace Interp.Runtime.Tests;

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class Equalizer
{
    public List<float[]> Bands { get; set; } = [];

    [InterpolateWith(nameof(Line))]
    public float[] Sends { get; set; } = [];

    public float Volume { get; set; }

    private static float Line(float a, float b, float t) => a + ((b - a) * t);
}

/// <summary>A filter keeps its layout while the samples fit it, so it must notice every way in which one does not.</summary>
public class LayoutChangeTests
{
    private readonly LowPassFilter<Equalizer> filter = Equalizer.Interpolator.LowPass(0.5);

    [Fact]
    public void LengthsThatChangeWithinTheSameTotalStartAfresh()
    {
        filter.Next(new() { Bands = [[0], [0], [0, 0]] });

        Equalizer result = filter.Next(new() { Bands = [[8], [8, 8], [8]], Volume = 8 });

        Assert.Equal([[4], [8, 8], [8]], result.Bands);
        Assert.Equal(4, result.Volume);
    }

    [Fact]
    public void ASampleThatIsChangedAndGivenAgainIsSeenAnew()
    {
        Equalizer sample = new() { Bands = [[0]] };
        filter.Next(sample);

        (sample.Bands[0], sample.Volume) = ([8, 8], 8);
        Equalizer result = filter.Next(sample);

        Assert.Equal([[8, 8]], result.Bands);
        Assert.Equal(4, result.Volume);
    }

    [Fact]
    public void ElementsWithARuleAreSmoothedOnceTheyAppear()
    {
        filter.Next(new());
        filter.Next(new() { Sends = [0] });

        Assert.Equal([4], filter.Next(new() { Sends = [8] }).Sends);
        Assert.Equal([6], filter.Next(new() { Sends = [8] }).Sends);
    }
}
