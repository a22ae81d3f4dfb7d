namespace Interp.Analyzers.Libraries;

/// <summary>What engines call the coordinate axes, both as constants of a vector type and as the rotated axes of a transform.</summary>
internal static class AxisNames
{
    private static readonly HashSet<string> Names = new(
        ["UnitX", "UnitY", "UnitZ", "UnitW", "AxisX", "AxisY", "AxisZ", "Up", "Down", "Left", "Right", "Forward", "Back", "Backward"],
        StringComparer.OrdinalIgnoreCase);

    public static bool Contains(string name) => Names.Contains(name);
}
