using System.Numerics;

namespace Interp.Runtime.Tests.Values;

/// <summary>The blend that each type in this file writes by hand: equal ratios in equal steps.</summary>
internal static class Geometric
{
    public static double Lerp(double a, double b, double t) => Math.Pow(a, 1 - t) * Math.Pow(b, t);

    public static float Lerp(float a, float b, float t) => (float)Lerp((double)a, b, t);
}

[Interpolatable]
public partial record struct Zoom(float Scale, int Camera)
{
    public static Zoom Lerp(Zoom a, Zoom b, float t) => new(Geometric.Lerp(a.Scale, b.Scale, t), t < 1 ? a.Camera : b.Camera);
}

[Interpolatable]
public partial record struct ZoomD(double Scale, Vec2D Centre)
{
    public static ZoomD Lerp(in ZoomD a, in ZoomD b, double t) => new(Geometric.Lerp(a.Scale, b.Scale, t), Vec2D.Lerp(a.Centre, b.Centre, t));
}

[Interpolatable]
public partial record struct Stretch(float X, float Y)
{
    public static Stretch Lerp(Stretch a, Stretch b, float t) => new(Geometric.Lerp(a.X, b.X, t), Geometric.Lerp(a.Y, b.Y, t));
}

[Interpolatable]
public partial record struct Gains(double A, double B, double C, double D, double E)
{
    public static Gains Lerp(Gains a, Gains b, double t) => a with { E = Geometric.Lerp(a.E, b.E, t) };
}

[InterpolatorFor(typeof(Plane))]
public static partial class FarPlanes
{
    public static Plane Lerp(Plane a, Plane b, float t) => new(a.Normal, Geometric.Lerp(a.D, b.D, t));
}

[Interpolatable] public partial record struct Lens(Zoom Zoom, Stretch Stretch, Vector3 Position);

[Interpolatable] public partial record struct Shot(Lens Lens, double Time);

/// <summary>Nothing but floats, which would otherwise be blended as one flat row.</summary>
[Interpolatable] public partial record struct Billboard(Stretch Stretch, Quaternion Facing);
