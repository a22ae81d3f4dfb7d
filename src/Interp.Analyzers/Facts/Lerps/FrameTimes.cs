using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts;

/// <summary>Recognises the time that a frame took, by the names that engines and their users give it.</summary>
internal static class FrameTimes
{
    /// <summary>Every name of a frame time, or of the object that holds one, contains one of these.</summary>
    public static readonly string[] Clues = ["delta", "dt", "elapsed", "frametime"];

    private static readonly HashSet<string> PlainNames = new(StringComparer.OrdinalIgnoreCase)
    {
        "dt", "deltaTime", "unscaledDeltaTime", "smoothDeltaTime", "deltaSeconds", "deltaT", "timeDelta", "frameDelta", "frameTime",
        "GetProcessDeltaTime",
    };

    /// <summary>The callbacks that Unity and Godot run at a fixed rate.</summary>
    private static readonly string[] FixedSteps = ["FixedUpdate", "PhysicsProcess", "IntegrateForces", "FixedStep", "FixedTick"];

    public static bool MayName(string identifier) =>
        PlainNames.Contains(Undecorated(identifier)) || identifier is "delta" or "Elapsed" or "ElapsedGameTime" or "WarpElapsed";

    public static bool IsFixedStep(ISymbol function) => Names.Has(function, FixedSteps);

    public static bool Is(Value value) => NumberTypes.IsReal(value.Type) && value.Symbol is { } symbol && symbol switch
    {
        IParameterSymbol { Name: "delta" } => Names.Has(symbol.ContainingSymbol, "process", "update", "tick"),
        IPropertySymbol { Name: nameof(TimeSpan.TotalSeconds) or nameof(TimeSpan.TotalMilliseconds) } =>
            value.Operands.Any(span =>
                span.Symbol is { Name: "ElapsedGameTime" } or { Name: "Elapsed" or "WarpElapsed", ContainingType.Name: "GameTime" }),
        _ => PlainNames.Contains(Undecorated(symbol.Name)),
    };

    private static string Undecorated(string name) =>
        name.StartsWith("m_", StringComparison.Ordinal) ? name.Substring(2) : name.TrimStart('_');
}
