using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Quaternion algebra in double, with Hamilton's product.</summary>
internal static class QuaternionAlgebra
{
    public static Quad Identity => new(0, 0, 0, 1);

    /// <summary><c>b·a⁻¹</c> for unit quaternions. Terms are paired so that equal inputs cancel exactly.</summary>
    public static Quad Between(Quad a, Quad b) => new(
        ((b.X * a.W) - (b.W * a.X)) + ((b.Z * a.Y) - (b.Y * a.Z)),
        ((b.Y * a.W) - (b.W * a.Y)) + ((b.X * a.Z) - (b.Z * a.X)),
        ((b.Z * a.W) - (b.W * a.Z)) + ((b.Y * a.X) - (b.X * a.Y)),
        a.Dot(b));

    public static Quad FromRotationVector(double x, double y, double z)
    {
        double angle = Length(x, y, z);
        double scale = angle == 0 ? 0 : Math.Sin(angle / 2) / angle;
        return new(x * scale, y * scale, z * scale, Math.Cos(angle / 2));
    }

    public static (double X, double Y, double Z) ToRotationVector(Quad q)
    {
        double sine = Length(q.X, q.Y, q.Z);
        double angle = 2 * Math.Atan2(sine, Math.Abs(q.W));

        // q and −q are one rotation, so a negative w reverses the axis.
        double signedAngle = q.W < 0 ? -angle : angle;
        double scale = sine == 0 ? angle : signedAngle / sine;
        return (q.X * scale, q.Y * scale, q.Z * scale);
    }

    private static double Length(double x, double y, double z) => new Quad(x, y, z, 0).Length;
}
