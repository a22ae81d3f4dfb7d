using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>Recognises the time that a frame took, by the names that engines and their users give it.</summary>
internal static class FrameTimes
{
    private static readonly HashSet<string> PlainNames = new(StringComparer.OrdinalIgnoreCase)
    {
        "dt", "deltaTime", "unscaledDeltaTime", "smoothDeltaTime", "deltaSeconds", "deltaT", "timeDelta", "frameDelta", "frameTime",
    };

    /// <summary>The callbacks that Unity and Godot run at a fixed rate.</summary>
    private static readonly string[] FixedSteps = ["FixedUpdate", "PhysicsProcess", "IntegrateForces", "FixedStep", "FixedTick"];

    /// <summary>Whether a symbol is a frame time, or the span that holds one.</summary>
    public static bool IsNamed(ISymbol symbol) => symbol is IParameterSymbol { Name: "delta" }
        ? Words.Has(symbol.ContainingSymbol, "process", "update", "tick")
        : PlainNames.Contains(Undecorated(symbol.Name)) || LibraryLookup.Has(symbol, MemberRole.FrameTime);

    public static bool IsFixedStep(ISymbol function) => Words.Has(function, FixedSteps);

    public static bool Is(Value value)
    {
        Value source = LibraryLookup.Has(value.Symbol, MemberRole.TotalTime) ? value[0] : value;
        return NumberTypes.IsReal(value.Type) && source.Symbol is { } symbol && IsNamed(symbol);
    }

    private static string Undecorated(string name) =>
        name.StartsWith("m_", StringComparison.Ordinal) ? name.Substring(2) : name.TrimStart('_');
}
