namespace Interp.Shapes;

/// <summary>
/// All that the generator knows of the kinds. What each computes is in the runtime: <c>DegreesKind</c> for <c>Degrees</c>, and
/// so on.
/// </summary>
internal static class KindTable
{
    /// <summary>The kinds that treat each floating-point number by itself, with the summary of their generated methods.</summary>
    private static readonly Dictionary<InterpolationKind, string> PerNumber = new()
    {
        [InterpolationKind.Degrees] = "Turns each angle the short way round.",
        [InterpolationKind.Radians] = "Turns each angle the short way round.",
        [InterpolationKind.Logarithmic] = "Changes each number by equal ratios in equal steps.",
    };

    public static bool IsPerNumber(this InterpolationKind kind) => PerNumber.ContainsKey(kind);

    public static string PerNumberSummary(this InterpolationKind kind) => PerNumber[kind];

    /// <summary>Whether a value of this kind is taken whole from one end.</summary>
    public static bool IsStepped(this InterpolationKind kind) => kind is InterpolationKind.Step or InterpolationKind.Nearest;

    /// <summary>Whether the values of this kind have unit length.</summary>
    public static bool IsUnit(this InterpolationKind kind) => kind is InterpolationKind.Direction or InterpolationKind.Rotation;

    /// <summary>Whether a tuple can be of this kind.</summary>
    public static bool IsTupleKind(this InterpolationKind kind) => kind == InterpolationKind.Vector || kind.IsUnit() || kind.IsPerNumber();
}
