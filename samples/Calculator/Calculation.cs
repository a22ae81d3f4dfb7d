using Interp;

namespace Calculator;

internal enum Kind
{
    Vector,
    Direction,
    Rotation,
}

internal enum Method
{
    Lerp,
    Nlerp,
    Slerp,
}

/// <summary>One blend, printed with whatever had to be done to its inputs.</summary>
internal sealed record Calculation(Kind Kind, Method Method, double[] A, double[] B, double T)
{
    /// <summary>A length closer to 1 than this would be printed as 1.</summary>
    private const double UnitTolerance = 1e-9;

    public void Print(TextWriter console)
    {
        Validate();
        console.WriteLine($"{Method} of two {Kind.ToString().ToLowerInvariant()}s at t = {T}");
        double[] a = PrintInput("a", A, console), b = PrintInput("b", B, console);
        if (Kind == Kind.Rotation && Vectors.Dot(a, b) < 0)
        {
            console.WriteLine(Method == Method.Lerp
                ? "  note: a·b < 0 and lerp never flips a sign, so this turns the long way round"
                : "  note: flipped the sign of b, which is the same rotation, to take the shorter arc");
        }

        double[] result = Kind == Kind.Rotation ? BlendRotations(Quat.From(a), Quat.From(b)).ToArray() : BlendVectors(a, b);
        console.WriteLine($"  result: {Format(result)}");
        console.WriteLine($"  length: {Length(result):G10}");
        console.WriteLine($"  angle from a to b: {Angle(a, b)}");
        console.WriteLine($"  angle from a to the result: {Angle(a, result)}");
    }

    private Quat BlendRotations(Quat a, Quat b) => Method switch
    {
#pragma warning disable INTERP002, INTERP005 // The user asked to see what a raw lerp does to a rotation.
        Method.Lerp => Quat.Lerp(a, b, T),
#pragma warning restore INTERP002, INTERP005
        Method.Nlerp => Quat.Nlerp(a, b, T),
        _ => Quat.Slerp(a, b, T),
    };

    /// <summary><see cref="Vectors"/> takes a span as one vector, whose dimension need not be known until now.</summary>
    private double[] BlendVectors(double[] a, double[] b)
    {
        var result = new double[a.Length];
        switch (Method)
        {
            case Method.Lerp:
                Vectors.Lerp(a, b, T, result);
                break;
            case Method.Nlerp:
                Vectors.Nlerp(a, b, T, result);
                break;
            default:
                Vectors.Slerp(a, b, T, result);
                break;
        }

        return result;
    }

    private void Validate()
    {
        string? problem = this switch
        {
            _ when A.Length != B.Length => $"a has {A.Length} components, but b has {B.Length}.",
            _ when A.Length < 2 => "Give at least two components, separated by commas, as in 1,0.",
            _ when Kind == Kind.Rotation && A.Length != Quat.Dimension => $"A rotation has {Quat.Dimension} components, not {A.Length}.",
            _ when Kind != Kind.Vector && (Length(A) == 0 || Length(B) == 0) =>
                "A zero input cannot be normalised. Use --kind vector to blend it as it is.",
            _ when !double.IsFinite(T) => $"t must be a finite number, not {T}.",
            _ when !Enum.IsDefined(Kind) || !Enum.IsDefined(Method) => "Give --kind and --method by name.",
            _ => null,
        };
        if (problem is not null)
        {
            throw new InvalidDataException(problem);
        }
    }

    /// <summary>Returns the input as it will be blended: directions and rotations must have unit length.</summary>
    private double[] PrintInput(string name, double[] input, TextWriter console)
    {
        console.WriteLine($"  {name}: {Format(input)}");
        if (Kind == Kind.Vector)
        {
            return input;
        }

        if (Math.Abs(Length(input) - 1) > UnitTolerance)
        {
            console.WriteLine($"  note: normalised {name}, whose length was {Length(input):G10}");
        }

        return Unit(input);
    }

    private string Angle(double[] from, double[] to)
    {
        if (Length(from) == 0 || Length(to) == 0)
        {
            return "none, because one of them is zero";
        }

        double[] u = Unit(from), v = Unit(to);
        return Kind == Kind.Rotation
            ? $"{double.RadiansToDegrees(Quat.Interpolator.Distance(Quat.From(u), Quat.From(v))):G10}° of rotation"
            : $"{double.RadiansToDegrees(AngleBetweenUnits(u, v)):G10}°";
    }

    /// <summary>Unlike the Acos of a dot product, this is accurate near 0° and 180° and is never NaN.</summary>
    private static double AngleBetweenUnits(double[] u, double[] v) =>
        2 * Math.Atan2(Length([.. u.Zip(v, (p, q) => p - q)]), Length([.. u.Zip(v, (p, q) => p + q)]));

    private static double[] Unit(double[] vector)
    {
        var unit = new double[vector.Length];
        Vectors.Normalize(vector, unit);
        return unit;
    }

    private static double Length(double[] vector) => vector.Aggregate(0.0, double.Hypot);

    // Adding zero turns -0 into 0.
    private static string Format(double[] vector) => string.Join(", ", vector.Select(component => $"{component + 0.0:G10}"));
}
