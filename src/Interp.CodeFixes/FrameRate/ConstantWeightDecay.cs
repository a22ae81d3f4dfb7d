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
            ITypeSymbol? type = Expressions.TypeAt(site, site.Expression, $"({weight}) * 1f");
            string arguments = $"{Remainder(site, lerp, weight, type, engine)}, {FramesPerSecond} * {frameTime}";
            return MathCalls.Call(site, "Pow", arguments, type, engine);
        }

        if (lerp.Site.Value.Kind != ValueKind.Call)
        {
            return InSum(WrittenLerp.Of(site, flow, lerp), Kept);
        }

        if (CallOperands.Weight(site) is not { } argument || Kept(argument.ToString()) is not { } kept)
        {
            return null;
        }

        return new(Title, editor => Expressions.Replace(editor, argument, _ => $"1 - {kept}"));
    }

    /// <summary>The callback's own parameter if it has one, and else what the engine gives its scripts.</summary>
    private static string? FrameTime(FixSite site, MethodFlow flow)
    {
        // A helper's "delta" may have been scaled by its caller, but an engine's callback is given the time itself.
        bool IsFrameTime(IParameterSymbol parameter) => flow.Symbol.IsOverride ? FrameTimes.Is(flow, parameter) : FrameTimes.IsNamed(parameter);
        IParameterSymbol? given =
            (flow.Symbol as IMethodSymbol)?.Parameters.FirstOrDefault(parameter => NumberTypes.IsReal(parameter.Type) && IsFrameTime(parameter));
        if (given is not null)
        {
            return given.Type.SpecialType == SpecialType.System_Single ? given.Name : $"(float){given.Name}";
        }

        if (flow.Symbol.IsStatic || LibraryLookup.EngineOfScript(flow.Symbol.ContainingType) is not { FrameTimeCode: { } code } engine)
        {
            return null;
        }

        string[] candidates = [code, $"{engine.Namespace}.{code}"];
        return Array.Find(candidates, candidate => Expressions.TypeAt(site, site.Expression, candidate) is not null);
    }

    /// <summary>The fraction of the gap that one frame leaves. It is kept from going negative, where its power would be NaN.</summary>
    private static string? Remainder(FixSite site, LerpSite lerp, string weight, ITypeSymbol? type, INamedTypeSymbol? engine)
    {
        ExpressionSyntax written = SyntaxFactory.ParseExpression(weight);
        if (written is LiteralExpressionSyntax { Token.Value: float or double } number)
        {
            decimal left = 1 - Convert.ToDecimal(number.Token.Value, CultureInfo.InvariantCulture);
            return left.ToString(CultureInfo.InvariantCulture) + (number.Token.Value is float ? "f" : "");
        }

        string remainder = $"1 - {Expressions.Operand(written)}";
        bool isClamped = lerp.Weight is { Coefficient: 1, Factors.Length: 1 } && lerp.Weight.Factors[0].Function == MathFunction.Clamp01;
        if (isClamped || lerp.Weight.Factors.Length == 0)
        {
            return remainder;
        }

        // A lerp that clamps its weight ignores a negative setting too.
        ISymbol? method = lerp.Site.Value.Symbol;
        if (engine is not null && LibraryLookup.ClampsWeight(method) && LibraryLookup.LibraryOf(method).Clamp01Method is { } clamp)
        {
            return $"1 - {site.NameOf(engine)}.{clamp}({weight})";
        }

        return MathCalls.Call(site, "Max", $"{remainder}, 0f", type, engine);
    }

    private static Repair? InSum(WrittenLerp? lerp, Func<string, string?> keptOf) => lerp switch
    {
        SteppedLerp { PointsToTarget: true } step when keptOf(step.Weight) is { } kept => step.WithWeight(Title, $"1 - {kept}"),
        WeightedLerp sum when keptOf(sum.Weight) is { } kept => sum.WithWeight(Title, kept),
        _ => null,
    };
}
