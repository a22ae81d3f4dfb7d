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

    private static readonly string[] CallbackWords = ["process", "update", "tick"];

    /// <summary>Whether a symbol may be a frame time, the span that holds one, or a clock to measure one by.</summary>
    public static bool MayBe(ISymbol symbol) =>
        IsNamed(symbol) || IsDelta(symbol) || LibraryLookup.Has(symbol, MemberRole.Clock);

    /// <summary>Whether a symbol is a frame time, or the span that holds one.</summary>
    public static bool IsNamed(ISymbol? symbol) =>
        symbol is not null && (UsualNames.Contains(Undecorated(symbol.Name)) || LibraryLookup.Has(symbol, MemberRole.FrameTime));

    /// <summary>Whether a parameter is a frame time. A <c>delta</c> may as well be a movement of the mouse, so its callers decide.</summary>
    public static bool Is(MethodFlow flow, IParameterSymbol parameter, int depth = Budgets.HelperDepth)
    {
        if (!IsDelta(parameter) || parameter.ContainingSymbol is not IMethodSymbol method)
        {
            return IsNamed(parameter);
        }

        if (LibraryLookup.IsCallback(method, MemberRole.FrameCallback) || LibraryLookup.IsCallback(method, MemberRole.FixedCallback))
        {
            return true;
        }

        List<(MethodFlow Caller, Site Call)> calls = [.. Callers.Of(flow, method)];
        if (calls.Count == 0)
        {
            return IsNamedAsCallback(method);
        }

        return depth > 0 && calls.TrueForAll(use => PassesFrameTime(use.Caller, use.Call, parameter, depth - 1));
    }

    public static bool Is(MethodFlow flow, Value value, int depth = Budgets.HelperDepth)
    {
        if (!NumberTypes.IsScalar(value.Type))
        {
            return false;
        }

        if (value.Symbol is IParameterSymbol parameter)
        {
            return Is(flow, parameter, depth);
        }

        bool isOfSpan = LibraryLookup.Has(value.Symbol, MemberRole.TotalTime) || LibraryLookup.Has(value.Symbol, MemberRole.TimeComponent);
        return IsNamed(isOfSpan ? value[0].Symbol : value.Symbol) || IsMeasured(flow, value);
    }

    private static bool PassesFrameTime(MethodFlow caller, Site call, IParameterSymbol parameter, int depth)
    {
        if (CallSlots.WrittenIn(call.Operation, parameter.Ordinal) is not { } argument || caller.SiteOf(argument) is not { } given)
        {
            return false;
        }

        return Sums.FactorsOf(given.Value).Factors.SelectMany(Sums.NumeratorsOf).Any(factor => Is(caller, factor, depth));
    }

    /// <summary><c>Update</c> and <c>OnUpdate</c> are given a time, but <c>UpdateZoom</c> may be given a change of zoom.</summary>
    private static bool IsNamedAsCallback(IMethodSymbol method) =>
        CallbackWords.Any(word => Words.Has(method, word) && method.Name.EndsWith(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>Godot's name for it, which elsewhere is any difference.</summary>
    private static bool IsDelta(ISymbol symbol) => symbol is IParameterSymbol { Name: "delta" or "_delta" };

    /// <summary>Whether a value is <c>Time.time - stamp</c>, where the method then sets the stamp to that time.</summary>
    private static bool IsMeasured(MethodFlow flow, Value value)
    {
        if (value.Kind != ValueKind.Subtract || !LibraryLookup.Has(value[0].Symbol, MemberRole.Clock) || value[1].Symbol is not { } stamp)
        {
            return false;
        }

        return flow.Exits.Any(exit => exit.Value == value[0] && SymbolEqualityComparer.Default.Equals(exit.Target, stamp));
    }

    private static string Undecorated(string name) =>
        name.StartsWith("m_", StringComparison.Ordinal) ? name.Substring(2) : name.TrimStart('_');
}
