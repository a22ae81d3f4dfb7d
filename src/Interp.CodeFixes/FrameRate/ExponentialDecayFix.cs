using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.FrameRate;

/// <summary>Changes a smoothing weight from <c>k * deltaTime</c> to <c>1 - Exp(-k * deltaTime)</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class ExponentialDecayFix() : FactFix(RuleDescriptors.FrameRateDependentLerp)
{
    private const string Title = "Use exponential decay";

    protected override Repair? Plan(FixSite site, MethodFlow flow)
    {
        if (Smoothings.In(flow).FirstOrDefault(found => IsAt(site, found.Lerp.Site)) is not { Lerp: var lerp } smoothing)
        {
            return null;
        }

        if (smoothing.FrameTime is null)
        {
            return ConstantWeightDecay.Plan(site, flow, lerp);
        }

        INamedTypeSymbol? engine = MathCalls.EngineClassOf(lerp.Site.Value.Symbol) ?? MathCalls.EngineClassOf(smoothing.FrameTime.Symbol);
        string? Exp(string exponent) => MathCalls.Call(site, "Exp", exponent, Expressions.TypeAt(site, site.Expression, exponent), engine);
        bool isCall = lerp.Site.Value.Kind == ValueKind.Call;
        return isCall ? InCall(site, flow, lerp.Site.Value[2], Exp) : InSum(WrittenLerp.Of(site, flow, lerp), Exp);
    }

    private static string Negated(string rate)
    {
        bool needsParentheses =
            rate[0] == '-' || SyntaxFactory.ParseExpression(rate) is AssignmentExpressionSyntax or ConditionalExpressionSyntax;
        return needsParentheses ? $"-({rate})" : $"-{rate}";
    }

    private static Repair? InCall(FixSite site, MethodFlow flow, Value weight, Func<string, string?> exp)
    {
        if (CallOperands.Weight(site) is not { } argument)
        {
            return null;
        }

        // The exponential cannot overshoot, so a clamp goes. A cast stays, and the rate is worked out inside it.
        ExpressionSyntax replaced = argument is CastExpressionSyntax { Expression: ParenthesizedExpressionSyntax cast }
            ? cast.Expression
            : argument;
        ExpressionSyntax rate = replaced is InvocationExpressionSyntax
            ? PartOf(flow, replaced, Smoothings.Unclamped(weight)) ?? replaced
            : replaced;
        if (exp(Negated(rate.ToString())) is not { } kept)
        {
            return null;
        }

        return new(Title, editor => Expressions.Replace(editor, replaced, _ => $"1 - {kept}"));
    }

    private static Repair? InSum(WrittenLerp? lerp, Func<string, string?> exp) => lerp switch
    {
        SteppedLerp { PointsToTarget: true } step when exp(Negated(step.Weight)) is { } kept => step.WithWeight(Title, $"1 - {kept}"),
        SteppedLerp { PointsToTarget: false } step when exp(step.Weight) is { } kept => step.WithWeight(Title, $"{kept} - 1"),
        WeightedLerp sum when exp(Negated(sum.Weight)) is { } kept => sum.WithWeight(Title, kept),
        _ => null,
    };
}
