using static Interp.Runtime.Tests.PublicBlends.Plain;

namespace Interp.Runtime.Tests.PublicBlends;

[Interpolatable(InterpolationKind.Composite)]
public partial record struct Insets(float North, float West, float South, float East);

/// <summary>One channel stands for red, green and blue, which the originals treat alike.</summary>
public readonly record struct Ink(byte Grey, byte Cover);

[Interpolatable]
public partial record struct DropShadow(double Across, double Down, double Softness, double Growth, [InterpolateWith(nameof(DropShadow.InLinearLight))] Ink Ink, bool Inner)
{
    private static Ink InLinearLight(Ink a, Ink b, double t) =>
        new(Srgb.Encode(double.Lerp(Srgb.Decode(a.Grey), Srgb.Decode(b.Grey), t)), (byte)Math.Round(double.Lerp(a.Cover, b.Cover, t)));
}

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class GlyphStyle(Ink? ink, float? strength, float? height)
{
    [InterpolateWith(nameof(FadeIfAlone))] public readonly Ink? Ink = ink;
    [InterpolateWith(nameof(HoldIfAlone))] public readonly float? Height = height;
    [InterpolateWith(nameof(HoldClampedIfAlone))] private readonly float? _strength = strength;

    public float? Strength => Limit(_strength);

    private static float? Limit(float? value) => value is float number ? Math.Clamp(number, 0, 1) : null;

    private static float? HoldIfAlone(float? a, float? b, float t) => a + ((b - a) * t) ?? a ?? b;

    private static float? HoldClampedIfAlone(float? a, float? b, float t) => HoldIfAlone(Limit(a), Limit(b), t);

    private static Ink? FadeIfAlone(Ink? a, Ink? b, float t) => (a, b) switch
    {
        (Ink start, Ink end) => new Ink(ToByte(float.Lerp(start.Grey, end.Grey, t)), ToByte(float.Lerp(start.Cover, end.Cover, t))),
        (Ink start, null) => start with { Cover = ToByte(MathF.Round(start.Cover * (1 - t))) },
        (null, Ink end) => end with { Cover = ToByte(MathF.Round(end.Cover * t)) },
        _ => null,
    };

    private static byte ToByte(float value) => (byte)Math.Clamp(value, 0, 255);
}

/// <summary>The transfer curve of IEC 61966-2-1.</summary>
internal static class Srgb
{
    public static double Decode(byte level) => level <= 10 ? level / 255.0 / 12.92 : Math.Pow(((level / 255.0) + 0.055) / 1.055, 2.4);

    public static byte Encode(double light) => (byte)Math.Round(255 * (light <= 0.0031308 ? 12.92 * light : (1.055 * Math.Pow(light, 1 / 2.4)) - 0.055));
}

public class ThemeTests
{
    // osu!framework, MarginPadding.ValueAt: four sides, by an easing that may overshoot. Partly replaced: turning its times and easing into t stays.
    [Fact]
    public void InsetsOvershootWithTheirEasing()
    {
        Insets a = new(1, 2, 3, 4), b = new(20, 0, -5, 8);
        foreach (float t in Fractions)
        {
            Insets actual = Insets.Lerp(a, b, t);

            Near(Line(a.North, b.North, t), actual.North);
            Near(Line(a.West, b.West, t), actual.West);
            Near(Line(a.South, b.South, t), actual.South);
            Near(Line(a.East, b.East, t), actual.East);
        }
    }

    // Avalonia, BoxShadowAnimator.Interpolate: doubles, a flag that steps at 1, and a colour blended in linear light. Replaced fully, with one rule.
    [Fact]
    public void AShadowBlendsItsColourInLinearLight()
    {
        DropShadow a = new(1, 2, 3, 0, new(140, 100), false), b = new(-4, 6, 12, 2, new(220, 180), true);
        foreach (float t in Fractions)
        {
            DropShadow actual = DropShadow.Lerp(a, b, t);

            Near(Line(a.Across, b.Across, t), actual.Across);
            Near(Line(a.Down, b.Down, t), actual.Down);
            Near(Line(a.Softness, b.Softness, t), actual.Softness);
            Near(Line(a.Growth, b.Growth, t), actual.Growth);
            Assert.Equal(Srgb.Encode(Line(Srgb.Decode(140), Srgb.Decode(220), t)), actual.Ink.Grey);
            Assert.Equal(Math.Round(Line(100, 180, t)), actual.Ink.Cover);
            Assert.Equal(t >= 1, actual.Inner);
        }
    }

    // UIWidgets, IconThemeData.lerp: read-only nullables, where a lone number holds and a lone colour fades. Replaced fully, but each of its three members needs a rule.
    [Theory]
    [InlineData(-0.25f)]
    [InlineData(0)]
    [InlineData(0.375f)]
    [InlineData(1)]
    [InlineData(1.25f)]
    public void AnIconStyleHoldsOrFadesBesideANull(float t)
    {
        GlyphStyle a = new(new Ink(10, 200), 0.25f, 16), b = new(new Ink(251, 80), 3, 32), empty = new(null, null, null);

        GlyphStyle both = GlyphStyle.Lerp(a, b, t);
        Assert.Equal(new Ink((byte)Math.Clamp(Line(10, 251, t), 0, 255), (byte)Line(200, 80, t)), both.Ink);
        Near(Math.Clamp(Line(0.25, 1, t), 0, 1), both.Strength!.Value);
        Near(Line(16, 32, t), both.Height!.Value);

        GlyphStyle leaving = GlyphStyle.Lerp(a, empty, t);
        Assert.Equal((new Ink(10, (byte)Math.Clamp(Line(200, 0, t), 0, 255)), 0.25f, 16f), (leaving.Ink, leaving.Strength, leaving.Height));

        GlyphStyle arriving = GlyphStyle.Lerp(empty, b, t);
        Assert.Equal((new Ink(251, (byte)Math.Clamp(Line(0, 80, t), 0, 255)), 1f, 32f), (arriving.Ink, arriving.Strength, arriving.Height));

        GlyphStyle neither = GlyphStyle.Lerp(empty, empty, t);
        Assert.Equal((null, null, null), (neither.Ink, neither.Strength, neither.Height));
    }
}
