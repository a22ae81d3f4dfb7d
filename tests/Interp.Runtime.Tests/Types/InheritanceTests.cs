using System.Numerics;

namespace Interp.Runtime.Tests;

[Interpolatable(InterpolationKind.Composite)]
public abstract partial class Body(float mass, string name)
{
    private float[] samples = [mass, 2 * mass];

    [InterpolateWith(nameof(Either))]
    private Buttons held = (Buttons)(int)mass;

    public string Name => name;

    public (float Mass, float Sample, Buttons Held) Hidden => (mass, samples[1], held);

    public float[] Samples
    {
        get => samples;
        set => samples = value;
    }

    private static Buttons Either(Buttons a, Buttons b, double t) => a | b;
}

public abstract class Vehicle(float mass, string name) : Body(mass, name)
{
    public virtual float Fuel { get; set; }
}

[Interpolatable]
public sealed partial class Ship(float mass, string name) : Vehicle(mass, name)
{
    public override float Fuel { get; set; }

    public Quaternion Attitude { get; set; }
}

[Interpolatable] public partial record View(Vector3 Eye, string Name);

[Interpolatable] public sealed partial record Shot(Vector3 Eye, string Name, [InterpolateAs(InterpolationKind.Logarithmic)] double Zoom) : View(Eye, Name);

public sealed record LabelledView(Vector3 Eye, string Name, int Label) : View(Eye, Name);

[Interpolatable]
public partial record Dimmer
{
    public float Level { get; set; } = 1;

    public string Name { get; set; } = "unnamed";
}

public sealed record TimedDimmer : Dimmer
{
    public int Delay { get; set; }
}

[Interpolatable]
public sealed partial class Counted
{
    public static int Made { get; private set; }

    public float Level { get; set; }

    public string Name { get; set; } = $"number {++Made}";
}

[Interpolatable]
public sealed partial class Frozen(float level, string name)
{
    public readonly float Twice = 2 * level;

    public float Level { get; } = level;

    public float Extra { get; init; }

    public string Name { get; } = name;
}

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class Gallery
{
    public View Current { get; set; }

    public Frozen Still { get; set; }
}

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class Stamped<T>
    where T : IInterpolatable<T>
{
    public T Value { get; set; }

    public T[] History { get; set; }

    public double Time { get; set; }
}

/// <summary>Derived, generic, record and immutable classes.</summary>
public class InheritanceTests
{
    [Fact]
    public void ADerivedClassBlendsThePrivateStateOfItsBase()
    {
        Ship Start() => new(1, "first") { Fuel = 4, Attitude = Hands.Turn(0) };
        Ship a = Start(), b = new(2, "second") { Fuel = 8, Attitude = Hands.Turn(1) }, destination = new(0, "old"), inPlace = Start();

        Ship.Slerp(a, b, 0.5f, destination);
        Ship.Slerp(inPlace, b, 0.5f, inPlace);

        Ship[] results = [Ship.Slerp(a, b, 0.5f), destination, inPlace, Ship.Interpolator.Mix([a, b], [1 + 1e-9, 1]), Ship.Interpolator.Bilinear(a, b, a, b, 0.5, 0)];
        Assert.All(results, result =>
        {
            Assert.Equal(("first", 6, (1.5f, 3f, Buttons.Grip | Buttons.Trigger)), (result.Name, result.Fuel, result.Hidden));
            Assert.Equal(Math.Sin(0.25), result.Attitude.Z, 1e-6);
            Assert.NotSame(a.Samples, result.Samples);
        });
        Expect.NoAllocation(() => Ship.Slerp(a, b, 0.5f, destination));
    }

    [Fact]
    public void RecordsAreBlendedIntoNewOnes()
    {
        Shot a = new(new(0), "wide", 1), b = new(new(8), "close", 16);

        Assert.Equal(new Shot(new(4), "wide", 4), Shot.Lerp(a, b, 0.5));
        Assert.Equal(new Shot(new(4), "close", 4), Shot.Interpolator.Damp(a, b, halfLife: 1, deltaTime: 1));
        Assert.Equal(new Shot(new(0), "wide", 1), a);
    }

    [Fact]
    public void WhatASubclassAddsSteps() =>
        Assert.Equal(new LabelledView(new(2), "a", 1), View.Lerp(new LabelledView(new(0), "a", 1), new View(new(8), "b"), 0.25f));

    [Fact]
    public void ANewInstanceIsOfTheSubclassAndRunsNoInitializer()
    {
        Counted a = new() { Level = 0, Name = "a" }, b = new() { Level = 8 };
        int made = Counted.Made;

        Assert.Equal((2, "a", made), (Counted.Lerp(a, b, 0.25f).Level, Counted.Lerp(a, b, 0.25f).Name, Counted.Made));
        Assert.Equal(new Dimmer { Level = 2, Name = "a" }, Dimmer.Lerp(new() { Level = 0, Name = "a" }, new() { Level = 8 }, 0.25f));
        Assert.Equal(new TimedDimmer { Level = 2, Delay = 5 }, Dimmer.Lerp(new TimedDimmer { Level = 0, Delay = 5 }, new() { Level = 8 }, 0.25f));
    }

    [Fact]
    public void AnImmutableClassIsBuiltAnewAndNeverWrittenTo()
    {
        Gallery At(float x) => new() { Current = new(new(x), "view"), Still = new(x, $"still {x}") { Extra = -x } };
        Gallery destination = At(100);
        (View view, Frozen still) = (destination.Current, destination.Still);

        Gallery.Lerp(At(0), At(8), 0.25f, destination);

        Assert.Equal((2, 2, 4, -2, "still 0"), (destination.Current.Eye.X, destination.Still.Level, destination.Still.Twice, destination.Still.Extra, destination.Still.Name));
        Assert.Equal((100, 100, 200), (view.Eye.X, still.Level, still.Twice));
    }

    [Fact]
    public void ATypeParameterIsBlendedAsItsArgumentIsInAComposite()
    {
        Stamped<Vec2> vector = Stamped<Vec2>.Slerp(new() { Value = new(2, 0) }, new() { Value = new(0, 2), Time = 4 }, 0.5);
        Stamped<QuatD> rotation = Stamped<QuatD>.Lerp(new() { History = [Hamilton.AboutZ(0)] }, new() { History = [Hamilton.AboutZ(90).Negated()] }, 0.5);
        Stamped<Hand> hand = Stamped<Hand>.Interpolator.CatmullRom(Stamp(0), Stamp(1), Stamp(2), Stamp(3), 0.5);

        Assert.Equal((new Vec2(1, 1), 2), (vector.Value, vector.Time));
        Expect.SameRotation(Hamilton.AboutZ(45), rotation.History[0], 1e-15);
        Hands.AssertNear(Hands.At(1.5), hand.Value);
        Hands.AssertNear(Hands.At(2.5), hand.History[1]);
    }

    [Fact]
    public void GenericCodeReachesTheInterpolatorWithoutBoxing()
    {
        Assert.Equal(new Vec2(1, 2), Halfway(new Vec2(0, 0), new Vec2(2, 4)));
        Assert.Equal(new View(new(1), "a"), Halfway(new View(new(0), "a"), new View(new(2), "b")));
        Expect.NoAllocation(() => Halfway(default(Snapshot), default));
    }

    private static T Halfway<T>(T a, T b)
        where T : IInterpolatable<T> => a.Interpolator.Interpolate(a, b, 0.5);

    private static Stamped<Hand> Stamp(double phase) => new() { Value = Hands.At(phase), History = [null, Hands.At(phase + 1)] };
}
