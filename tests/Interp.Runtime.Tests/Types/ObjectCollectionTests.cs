namespace Interp.Runtime.Tests;

[Interpolatable(Clamp = true)]
public partial class Lamp
{
    public float Level { get; set; }
}

public sealed class NamedLamp : Lamp
{
    public string Name { get; set; }
}

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class Stage
{
    public Lamp[] Lamps { get; set; }

    public List<Fader> Faders { get; set; }
}

/// <summary>A collection of objects is blended by a loop of their own class. It must treat each as a single member is treated.</summary>
public class ObjectCollectionTests
{
    [Fact]
    public void NullsStepWhereverTheyStand()
    {
        Assert.Equal([2, null, 4, null], Levels(Stage.Lerp(Lit(0, null, 4, null), Lit(8, 8, null, null), 0.25f)));
        Assert.Equal([null, 2, 4], Levels(Stage.Lerp(Lit(null, 0, 4), Lit(8, 8, null), 0.25f)));
    }

    [Fact]
    public void EachObjectKeepsItsClampAndItsSubclass()
    {
        Stage a = new() { Lamps = [new(), new NamedLamp { Name = "spot" }] };

        Assert.Equal([8, 4], Levels(Stage.Lerp(a, Lit(8, 4), 3)));
        Assert.Equal("spot", Assert.IsType<NamedLamp>(Stage.Lerp(a, Lit(8, 4), 0.5f).Lamps[1]).Name);
    }

    [Fact]
    public void AHandWrittenBlendIsCalledForEach()
    {
        Stage a = new() { Faders = [new(), new()] }, b = new() { Faders = [new() { Level = 8 }, new() { Level = 16 }] };

        Assert.Equal([2, 4], Stage.Slerp(a, b, 0.5f).Faders.Select(fader => fader.Level));
    }

    [Fact]
    public void ADestinationsObjectsAreReusedUnlessAnInputHoldsThem()
    {
        Stage a = Lit(0, 0), b = Lit(8, 4), destination = Lit(100, 100);
        Lamp own = destination.Lamps[0];
        destination.Lamps[1] = b.Lamps[1];

        Stage.Lerp(a, b, 0.25f, destination);

        Assert.Same(own, destination.Lamps[0]);
        Assert.Equal([2, 1], Levels(destination));
        Assert.Equal([8, 4], Levels(b));
        Expect.NoAllocation(() => Stage.Lerp(a, b, 0.25f, destination));
    }

    [Fact]
    public void AnInputThatIsTheDestinationKeepsItsObjects()
    {
        Stage a = Lit(0, 0);
        Lamp[] own = [.. a.Lamps];

        Stage.Lerp(a, Lit(8, 4), 0.25f, a);

        Assert.All(own.Zip(a.Lamps), pair => Assert.Same(pair.First, pair.Second));
        Assert.Equal([2, 1], Levels(a));
    }

    private static Stage Lit(params float?[] levels) => new() { Lamps = [.. levels.Select(level => level is { } lit ? new Lamp { Level = lit } : null)] };

    private static float?[] Levels(Stage stage) => [.. stage.Lamps.Select(lamp => lamp?.Level)];
}
