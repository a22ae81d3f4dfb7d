using System.Globalization;
using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.FrameRate;

/// <summary>Changes a constant weight <c>w</c> to <c>1 - Pow(1 - w, 60 * deltaTime)</c>, which is <c>w</c> at 60 frames a second.</summary>
internal static class ConstantWeightDecay
{
    private const string Title = "Keep the feel of 60 frames a second at any rate";
    private const int FramesPerSecond = 60;

    public static Repair? Plan(FixSite site, MethodFlow flow, LerpSite lerp)
    {
        if (FrameTime(site, flow) is not { } frameTime)
        {
            return null;
        }

        INamedTypeSymbol? engine =
            MathCalls.EngineClassOf(lerp.Site.Value.Symbol) ?? MathCalls.EngineClassOfScript(flow.Symbol.ContainingType);
        string? Kept(string weight)
        {
            string arguments = $"{Remainder(site, lerp, weight, engine)}, {FramesPerSecond} * {frameTime}";
            return MathCalls.Call(site, "Pow", arguments, Expressions.TypeAt(site, site.Expression, $"({weight}) * 1f"), engine);
        }

        if (lerp.Site.Value.Kind != ValueKind.Call)
        {
            return InSum(site, flow, lerp, Kept);
        }

        return CallOperands.At(site, 2) is { Parent: ArgumentSyntax { RefKindKeyword.RawKind: 0 } } argument && Kept(argument.ToString()) is { } kept
            ? new(Title, editor => Expressions.Replace(editor, argument, _ => $"1 - {kept}"))
            : null;
    }

    /// <summary>The callback's own parameter if it has one, and else what the engine gives its scripts.</summary>
    private static string? FrameTime(FixSite site, MethodFlow flow)
    {
        IParameterSymbol? given = (flow.Symbol as IMethodSymbol)?.Parameters
            .FirstOrDefault(parameter => FrameTimes.IsCertain(parameter) && NumberTypes.IsReal(parameter.Type));
        if (given is not null)
        {
            return given.Type.SpecialType == SpecialType.System_Single ? given.Name : $"(float){given.Name}";
        }

        if (flow.Symbol.IsStatic || LibraryLookup.EngineOfScript(flow.Symbol.ContainingType) is not { FrameTimeCode: { } code } engine)
        {
            return null;
        }

        string[] spellings = [code, $"{engine.Namespace}.{code}"];
        return Array.Find(spellings, spelling => Expressions.TypeAt(site, site.Expression, spelling) is not null);
    }

    /// <summary>
    /// The share of the gap that one frame leaves. A setting above 1 did no harm to a lerp that clamps, but would give the
    /// power a negative base, and so NaN.
    /// </summary>
    private static string Remainder(FixSite site, LerpSite lerp, string weight, INamedTypeSymbol? engine)
    {
        ExpressionSyntax written = SyntaxFactory.ParseExpression(weight);
        if (written is LiteralExpressionSyntax { Token.Value: float or double } number)
        {
            decimal left = 1 - Convert.ToDecimal(number.Token.Value, CultureInfo.InvariantCulture);
            return left.ToString(CultureInfo.InvariantCulture) + (number.Token.Value is float ? "f" : "");
        }

        bool needsClamp = lerp.Weight.Factors.Length > 0 && LibraryLookup.ClampsWeight(lerp.Site.Value.Symbol) && engine is not null;
        return needsClamp ? $"1 - {site.NameOf(engine!)}.Clamp01({weight})" : $"1 - {Expressions.Operand(written)}";
    }

    private static Repair? InSum(FixSite site, MethodFlow flow, LerpSite lerp, Func<string, string?> keptOf) => WrittenLerp.Of(site, flow, lerp) switch
    {
        SteppedLerp { PointsToTarget: true } step when keptOf(step.Weight) is { } kept => step.WithWeight(Title, $"1 - {kept}"),
        WeightedLerp sum when keptOf(sum.Weight) is { } kept => sum.WithWeight(Title, kept),
        _ => null,
    };
}
