using Interp;

namespace Calculator;

/// <summary>A unit quaternion. Blending treats all four components alike, so the user may type them in either order.</summary>
[Interpolatable(InterpolationKind.Rotation)]
internal readonly partial record struct Quat(double X, double Y, double Z, double W)
{
    public const int Dimension = 4;

    public static Quat From(double[] components) => new(components[0], components[1], components[2], components[3]);

    public double[] ToArray() => [X, Y, Z, W];
}
