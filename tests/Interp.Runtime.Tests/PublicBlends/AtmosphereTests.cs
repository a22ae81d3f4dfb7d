using System.Numerics;
using static Interp.Runtime.Tests.PublicBlends.Plain;

namespace Interp.Runtime.Tests.PublicBlends;

[Interpolatable(Clamp = true)]
public sealed partial class SeaMist(Vector4 above, Vector4 below, Vector4 stain)
{
    public float Thickness;
    public float StainRange;

    public Vector4 Above { get; private set; } = above;

    public Vector4 Below { get; private set; } = below;

    public Vector4 Stain { get; private set; } = stain;
}

[Interpolatable(Clamp = true)]
public sealed partial record Haze
{
    public Vector4 Shade;
    public float Begins;
    public float Ends;
    public Vector4 GroundShade;
    public float GroundBegins;
    public float GroundThickness;
}

[Interpolatable(InterpolationKind.Composite)]
public partial record struct FilmCurve(float Stops, float Top, float Slope, float Bend, float Foot, float FootAbove, float FootBelow, float Peak);

public class AtmosphereTests
{
    // Meta's Unity utility packages, FogSettings.Lerp: a class that fills itself through private setters. Replaced fully, with no rules.
    [Fact]
    public void AMistIsFilledThroughPrivateSetters()
    {
        SeaMist a = new(new(1, 0.9f, 0.8f, 1), new(0, 0.2f, 0.4f, 1), new(0, 0.5f, 0.3f, 1)) { Thickness = 0.02f, StainRange = 50 };
        SeaMist b = new(new(0.2f, 0.2f, 0.3f, 0), new(0.1f, 0, 0.1f, 0.5f), new(0.4f, 0.1f, 0, 0.2f)) { Thickness = 0.4f, StainRange = 8 };
        SeaMist shown = new(default, default, default);
        foreach (float t in Fractions)
        {
            SeaMist.Lerp(a, b, t, shown);

            Near(Vector4.Lerp(a.Above, b.Above, Clamp(t)), shown.Above);
            Near(Vector4.Lerp(a.Below, b.Below, Clamp(t)), shown.Below);
            Near(Vector4.Lerp(a.Stain, b.Stain, Clamp(t)), shown.Stain);
            Near(Line(a.Thickness, b.Thickness, Clamp(t)), shown.Thickness);
            Near(Line(a.StainRange, b.StainRange, Clamp(t)), shown.StainRange);
        }
    }

    // Discone, RegionFog.Lerp: fills a record, but leaves out one of its six members, which is taken as a fault. Replaced fully, with no rules.
    [Fact]
    public void AHazeBlendsTheMemberThatTheOriginalForgets()
    {
        Haze a = new() { Shade = new(1, 0.9f, 0.8f, 1), Begins = 5, Ends = 90, GroundShade = new(0, 0.2f, 0.4f, 1), GroundBegins = 2, GroundThickness = 0.1f };
        Haze b = new() { Shade = new(0.2f, 0, 0.3f, 0), Begins = 1, Ends = 30, GroundShade = new(0.5f, 0, 0.1f, 0), GroundBegins = 9, GroundThickness = 0.7f };
        Haze shown = new();
        foreach (float t in Fractions)
        {
            Haze.Lerp(a, b, t, shown);

            Near(Vector4.Lerp(a.Shade, b.Shade, Clamp(t)), shown.Shade);
            Near(Line(a.Begins, b.Begins, Clamp(t)), shown.Begins);
            Near(Line(a.Ends, b.Ends, Clamp(t)), shown.Ends);
            Near(Vector4.Lerp(a.GroundShade, b.GroundShade, Clamp(t)), shown.GroundShade);
            Near(Line(a.GroundThickness, b.GroundThickness, Clamp(t)), shown.GroundThickness);

            // The member that the original leaves out.
            Near(Line(a.GroundBegins, b.GroundBegins, Clamp(t)), shown.GroundBegins);
        }
    }

    // ValveResourceFormat, TonemapSettings.BlendTonemapSettings: eight floats that are no vector. Replaced fully, with no rules.
    [Fact]
    public void AToneCurveBlendsEachNumberByItself()
    {
        static double[] Values(FilmCurve c) => [c.Stops, c.Top, c.Slope, c.Bend, c.Foot, c.FootAbove, c.FootBelow, c.Peak];

        FilmCurve a = new(-1, 0.2f, 0.4f, 0.1f, 0.3f, 0.05f, 0.6f, 5), b = new(2, 0.7f, 0.1f, 0.5f, 1, 0.9f, 0.8f, 3);
        foreach (float t in Fractions)
        {
            double[] expected = [.. Values(a).Zip(Values(b), (from, to) => Line(from, to, t))];
            Expect.Near(expected, Values(FilmCurve.Lerp(a, b, t)), 1e-5);
        }
    }
}
