using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>Recognises the time that a frame took: an engine's, one that has a usual name, or one that is measured by a clock.</summary>
internal static class FrameTimes
{
    private static readonly HashSet<string> UsualNames = new(StringComparer.OrdinalIgnoreCase)
    {
        "dt", "deltaTime", "unscaledDeltaTime", "smoothDeltaTime", "deltaSeconds", "deltaT", "timeDelta", "frameDelta", "frameTime",
    };

    /// <summary>Whether a symbol is a frame time or the span that holds one, or may be one if its method runs each frame.</summary>
    public static bool MayBe(ISymbol symbol) =>
        IsNamed(symbol) || IsDelta(symbol) || LibraryLookup.Has(symbol, MemberRole.Clock);

    /// <summary>Whether a symbol is a frame time, or the span that holds one.</summary>
    public static bool IsNamed(ISymbol? symbol) =>
        symbol is not null && (UsualNames.Contains(Undecorated(symbol.Name)) || LibraryLookup.Has(symbol, MemberRole.FrameTime));

    /// <summary>Whether a parameter is a frame time beyond doubt. A helper's <c>delta</c> may as well be a movement of the mouse.</summary>
    public static bool IsCertain(IParameterSymbol parameter) => IsNamed(parameter) || (IsDelta(parameter) && IsOfCallback(parameter));

    public static bool Is(MethodFlow flow, Site site, Value value)
    {
        if (!NumberTypes.IsScalar(value.Type))
        {
            return false;
        }

        if (value.Symbol is { } parameter && IsDelta(parameter))
        {
            return IsOfCallback(parameter) || Cadences.Of(flow, site) == Cadence.EachFrame;
        }

        bool isOfSpan = LibraryLookup.Has(value.Symbol, MemberRole.TotalTime) || LibraryLookup.Has(value.Symbol, MemberRole.TimeComponent);
        return IsNamed(isOfSpan ? value[0].Symbol : value.Symbol) || IsMeasured(flow, value);
    }

    private static bool IsOfCallback(ISymbol parameter) => Words.Has(parameter.ContainingSymbol, "process", "update", "tick");

    /// <summary>Godot's name for it, which elsewhere is any difference.</summary>
    private static bool IsDelta(ISymbol symbol) => symbol is IParameterSymbol { Name: "delta" or "_delta" };

    /// <summary>Whether a value is <c>Time.time - stamp</c>, where the method then sets the stamp to that time.</summary>
    private static bool IsMeasured(MethodFlow flow, Value value) =>
        value.Kind == ValueKind.Subtract
        && LibraryLookup.Has(value[0].Symbol, MemberRole.Clock)
        && value[1].Symbol is { } stamp
        && flow.Exits.Any(exit => exit.Value == value[0] && SymbolEqualityComparer.Default.Equals(exit.Target, stamp));

    private static string Undecorated(string name) =>
        name.StartsWith("m_", StringComparison.Ordinal) ? name.Substring(2) : name.TrimStart('_');
}
