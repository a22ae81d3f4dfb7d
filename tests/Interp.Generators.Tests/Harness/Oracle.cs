namespace Interp.Generators.Tests;

/// <summary>What a member is expected to do. <c>Rounded</c> is linear, on an integer.</summary>
public enum ExpectedKind
{
    Vector,
    Direction,
    Rotation,
    Degrees,
    Radians,
    Logarithmic,
    Rounded,
    Step,
    Nearest,
}

/// <summary>The textbook formulas, in double and by trigonometry.</summary>
internal static class Oracle
{
    /// <summary>The method applied to a tuple, or to a member that has only one way to move.</summary>
    public static double[] Blend(ExpectedKind kind, InterpolationMethod method, double[] a, double[] b, double t) => (kind, method) switch
    {
        (ExpectedKind.Step, _) => t < 1 ? a : b,
        (ExpectedKind.Nearest, _) => t < 0.5 ? a : b,
        (ExpectedKind.Rounded, _) => [.. Lerp(a, b, t).Select(value => Math.Round(value, MidpointRounding.AwayFromZero))],
        (ExpectedKind.Degrees or ExpectedKind.Radians, _) => [.. a.Zip(b, (x, y) => x + (t * Math.IEEERemainder(y - x, Turn(kind))))],
        (ExpectedKind.Logarithmic, _) => [.. Lerp(Logarithms(a), Logarithms(b), t).Select(Math.Exp)],
        (_, InterpolationMethod.Lerp) => Lerp(a, b, t),
        (ExpectedKind.Rotation, _) when Dot(a, b) < 0 => Blend(kind, method, a, Scale(b, -1), t),
        (_, InterpolationMethod.Nlerp) => Normalize(Lerp(a, b, t)),
        _ => Scale(Arc(Normalize(a), Normalize(b), t), Length(a) + (t * (Length(b) - Length(a)))),
    };

    /// <summary>The method that a composite's <paramref name="method"/> uses for one member.</summary>
    public static InterpolationMethod WithinComposite(ExpectedKind kind, InterpolationMethod method) =>
        kind is not (ExpectedKind.Direction or ExpectedKind.Rotation) ? InterpolationMethod.Lerp
        : method == InterpolationMethod.Slerp ? method
        : InterpolationMethod.Nlerp;

    public static double Turn(ExpectedKind angle) => angle == ExpectedKind.Degrees ? 360 : Math.Tau;

    public static double[] Logarithms(double[] positive) => Array.ConvertAll(positive, Math.Log);

    public static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    public static double[] Normalize(double[] value) => Scale(value, 1 / Length(value));

    public static double[] Scale(double[] value, double factor) => [.. value.Select(component => component * factor)];

    private static double Length(double[] value) => Math.Sqrt(Dot(value, value));

    private static double[] Lerp(double[] a, double[] b, double t) => [.. a.Zip(b, (x, y) => x + (t * (y - x)))];

    private static double[] Arc(double[] a, double[] b, double t)
    {
        double angle = Math.Acos(Dot(a, b));
        return [.. a.Zip(b, (x, y) => ((x * Math.Sin((1 - t) * angle)) + (y * Math.Sin(t * angle))) / Math.Sin(angle))];
    }
}
