using Interp;

namespace Calculator;

/// <summary>A direction in the plane.</summary>
[Interpolatable(InterpolationKind.Direction)]
internal readonly partial record struct Heading(double X, double Y)
{
    public static Heading FromDegrees(double degrees)
    {
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(degrees));
        return new(cos, sin);
    }
}
