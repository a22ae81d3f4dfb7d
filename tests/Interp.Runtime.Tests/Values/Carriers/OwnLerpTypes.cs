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

[Interpolatable]
public partial record struct Strict(float X, float Y)
{
    public static Strict Lerp(Strict a, Strict b, float t) =>
        t is >= 0 and <= 1 ? new(float.Lerp(a.X, b.X, t), float.Lerp(a.Y, b.Y, t)) : throw new ArgumentOutOfRangeException(nameof(t));
}

/// <summary>Its Lerp switches one number halfway, never changes another, and rounds a third.</summary>
[Interpolatable]
public partial record struct Fade(float Switched, float Held, [InterpolateAs(InterpolationKind.Vector)] int Count)
{
    public static Fade Lerp(Fade a, Fade b, float t) => new(t < 0.5f ? a.Switched : b.Switched, a.Held, (int)MathF.Round(float.Lerp(a.Count, b.Count, t)));
}

[Interpolatable]
public partial record struct Boom(Quaternion Turn, float Length)
{
    public static Boom Lerp(Boom a, Boom b, float t) => new(Quaternion.Lerp(a.Turn, b.Turn, t), Geometric.Lerp(a.Length, b.Length, t));
}

[InterpolatorFor(typeof(Matrix3x2))]
public static partial class Stretches
{
    public static Matrix3x2 Lerp(Matrix3x2 a, Matrix3x2 b, float t) => Matrix3x2.CreateScale(Geometric.Lerp(a.M11, b.M11, t));
}
