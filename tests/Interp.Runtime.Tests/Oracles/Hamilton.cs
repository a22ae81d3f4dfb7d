namespace Interp.Runtime.Tests;

/// <summary>Textbook quaternion algebra.</summary>
internal static class Hamilton
{
    public const double Degree = Math.PI / 180;

    public static QuatD Identity => new(0, 0, 0, 1);

    public static QuatD About(double x, double y, double z, double angle)
    {
        double[] axis = ((double[])[x, y, z]).Normalized().Times(Math.Sin(angle / 2));
        return new(axis[0], axis[1], axis[2], Math.Cos(angle / 2));
    }

    public static QuatD AboutZ(double degrees) => About(0, 0, 1, degrees * Degree);

    public static QuatD Times(this QuatD p, QuatD q) => new(
        (p.W * q.X) + (p.X * q.W) + (p.Y * q.Z) - (p.Z * q.Y),
        (p.W * q.Y) - (p.X * q.Z) + (p.Y * q.W) + (p.Z * q.X),
        (p.W * q.Z) + (p.X * q.Y) - (p.Y * q.X) + (p.Z * q.W),
        (p.W * q.W) - (p.X * q.X) - (p.Y * q.Y) - (p.Z * q.Z));

    public static QuatD Inverse(this QuatD q) => new(-q.X, -q.Y, -q.Z, q.W);

    public static QuatD Negated(this QuatD q) => new(-q.X, -q.Y, -q.Z, -q.W);

    public static double RotationAngleTo(this QuatD a, QuatD b) =>
        2 * a.Components().AngleTo(Exact.Flipped(InterpolationKind.Rotation, a.Components(), b.Components()));
}
