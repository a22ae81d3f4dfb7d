namespace Interp.Shapes;

/// <summary>All that the generator knows of the kinds. What each one computes is in the runtime's struct of its name and "Kind".</summary>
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

    public static bool IsUnit(this InterpolationKind kind) => kind is InterpolationKind.Direction or InterpolationKind.Rotation;

    /// <summary>Whether the kind says what a row of components is.</summary>
    public static bool IsTupleKind(this InterpolationKind kind) => kind == InterpolationKind.Vector || kind.IsUnit() || kind.IsPerNumber();
}
