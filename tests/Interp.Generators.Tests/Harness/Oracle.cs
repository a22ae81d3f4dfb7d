namespace Interp.Generators.Tests;

/// <summary>What a member is expected to do. <c>Rounded</c> is linear, on an integer.</summary>
public enum Motion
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
    public static double[] Blend(Motion motion, InterpolationMethod method, double[] a, double[] b, double t) => (motion, method) switch
    {
        (Motion.Step, _) => t < 1 ? a : b,
        (Motion.Nearest, _) => t < 0.5 ? a : b,
        (Motion.Rounded, _) => [.. Lerp(a, b, t).Select(value => Math.Round(value, MidpointRounding.AwayFromZero))],
        (Motion.Degrees or Motion.Radians, _) => [.. a.Zip(b, (x, y) => x + (t * Math.IEEERemainder(y - x, Turn(motion))))],
        (Motion.Logarithmic, _) => [.. Lerp(Logarithms(a), Logarithms(b), t).Select(Math.Exp)],
        (_, InterpolationMethod.Lerp) => Lerp(a, b, t),
        (Motion.Rotation, _) when Dot(a, b) < 0 => Blend(motion, method, a, Scale(b, -1), t),
        (_, InterpolationMethod.Nlerp) => Normalize(Lerp(a, b, t)),
        _ => Scale(Arc(Normalize(a), Normalize(b), t), Length(a) + (t * (Length(b) - Length(a)))),
    };

    /// <summary>The method that a composite's <paramref name="method"/> uses for one member.</summary>
    public static InterpolationMethod WithinComposite(Motion motion, InterpolationMethod method) =>
        motion is not (Motion.Direction or Motion.Rotation) ? InterpolationMethod.Lerp
        : method == InterpolationMethod.Slerp ? method
        : InterpolationMethod.Nlerp;

    public static double Turn(Motion angle) => angle == Motion.Degrees ? 360 : Math.Tau;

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
