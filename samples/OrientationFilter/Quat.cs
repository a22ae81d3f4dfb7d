using Interp;

namespace OrientationFilter;

/// <summary>An orientation. The attribute adds the blends, and an <c>Interpolator</c> that has the filters and conversions.</summary>
[Interpolatable(InterpolationKind.Rotation)]
internal readonly partial record struct Quat(double X, double Y, double Z, double W)
{
    public double Length => Math.Sqrt(Dot(this, this));

    public static Quat operator *(Quat a, Quat b) => new(
        (a.W * b.X) + (a.X * b.W) + (a.Y * b.Z) - (a.Z * b.Y),
        (a.W * b.Y) - (a.X * b.Z) + (a.Y * b.W) + (a.Z * b.X),
        (a.W * b.Z) + (a.X * b.Y) - (a.Y * b.X) + (a.Z * b.W),
        (a.W * b.W) - (a.X * b.X) - (a.Y * b.Y) - (a.Z * b.Z));

    /// <summary>The same rotation. Subtracting from 0 keeps a zero from being written as -0.</summary>
    public Quat WithSignNearest(Quat other) => Dot(this, other) < 0 ? new(0 - X, 0 - Y, 0 - Z, 0 - W) : this;

    /// <summary>The root mean square of the angles between two sequences.</summary>
    public static double RmsDegrees(Quat[] a, Quat[] b) =>
        double.RadiansToDegrees(Math.Sqrt(a.Zip(b, Interpolator.Distance).Average(angle => angle * angle)));
}
