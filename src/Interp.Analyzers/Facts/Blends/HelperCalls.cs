using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>Looks at the callers of a private method or a local function, which may make a check on its behalf.</summary>
internal static class HelperCalls
{
    /// <summary>Whether the function has callers, and each compares the tuples before the call.</summary>
    public static bool AllCompareEnds(MethodFlow flow, ISymbol function) => All(flow, function, (_, call) => ComparesEnds(call));

    /// <summary>Whether the function has callers, and each measures the result or calls it only as a fallback.</summary>
    public static bool AllNormalize(MethodFlow flow, ISymbol function) =>
        All(flow, function, (caller, call) => call.Conditions.Any(CombinesTwoTuples) || MeasuresResult(caller, call));

    private static bool MeasuresResult(MethodFlow caller, Site call) => caller.Sites
        .Where(site => site.Value.Function is MathFunction.Normalize or MathFunction.Length or MathFunction.Sqrt or MathFunction.InverseSqrt)
        .Any(site => site.Value.Contains(call.Value));

    private static bool ComparesEnds(Site call) => call.Conditions.Concat(call.Value.Operands).Any(CombinesTwoTuples);

    /// <summary>Whether a value holds a dot product, called or written out, or another function of two tuples.</summary>
    private static bool CombinesTwoTuples(Value value) => value.Parts().Any(part => part switch
    {
        { Kind: ValueKind.Multiply } =>
            part[0].Kind == ValueKind.Component && part[1].Kind == ValueKind.Component && part[0][0] != part[1][0],
        { Kind: ValueKind.Call, Function: MathFunction.None or MathFunction.Dot } =>
            part.Operands.Count(operand => operand.Shape is not null) > 1,
        _ => false,
    });

    private static bool All(MethodFlow flow, ISymbol function, Func<MethodFlow, Site, bool> passes)
    {
        if (function is not IMethodSymbol { DeclaredAccessibility: Accessibility.Private })
        {
            return false;
        }

        List<bool> verdicts = [.. Callers.Of(flow, function).Select(use => passes(use.Caller, use.Call))];
        return verdicts.Count > 0 && verdicts.TrueForAll(verdict => verdict);
    }
}
