using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Changes a smoothing weight from <c>k * deltaTime</c> to <c>1 - Exp(-k * deltaTime)</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class ExponentialDecayFix() : FactFix(RuleDescriptors.FrameRateDependentLerp)
{
    private const string Title = "Use exponential decay";

    protected override Repair? Plan(FixSite site, MethodFacts facts)
    {
        if (Smoothings.In(facts).FirstOrDefault(found => IsAt(site, found.Lerp.Site)) is not { Lerp: var lerp } smoothing)
        {
            return null;
        }

        INamedTypeSymbol? engine = MathCalls.EngineClassOf(lerp.Site.Value.Symbol) ?? MathCalls.EngineClassOf(smoothing.FrameTime.Symbol);
        string? Decay(string rate)
        {
            string exponent = rate[0] == '-' ? $"-({rate})" : $"-{rate}";
            return MathCalls.Spell(site, "Exp", exponent, Expressions.TypeAt(site, site.Expression, rate), engine);
        }

        return lerp.Site.Value.Kind == ValueKind.Call ? InCall(site, facts, lerp.Site.Value[2], Decay) : InSum(site, facts, lerp, Decay);
    }

    private static Repair? InCall(FixSite site, MethodFacts facts, Value weight, Func<string, string?> decay)
    {
        if (PartOf(facts, site.Expression, weight) is not { Parent: ArgumentSyntax { RefKindKeyword.RawKind: 0 } } argument)
        {
            return null;
        }

        // The exponential cannot overshoot, so a clamp goes. A cast stays, and the rate is worked out inside it.
        ExpressionSyntax replaced = argument is CastExpressionSyntax { Expression: ParenthesizedExpressionSyntax cast }
            ? cast.Expression
            : argument;
        ExpressionSyntax rate = replaced is InvocationExpressionSyntax
            ? PartOf(facts, replaced, Smoothings.Unclamped(weight)) ?? replaced
            : replaced;
        return decay(rate.ToString()) is { } kept ? new(Title, editor => Expressions.Respell(editor, replaced, _ => $"1 - {kept}")) : null;
    }

    private static Repair? InSum(FixSite site, MethodFacts facts, LerpSite lerp, Func<string, string?> decay)
    {
        ExpressionSyntax[] terms = [.. site.Expression.ChildNodes().OfType<ExpressionSyntax>().Select(Expressions.Bare)];
        ExpressionSyntax? Factor(ExpressionSyntax term, Func<Value, bool> test) =>
            FactorsOf(term).FirstOrDefault(factor => factor != term && facts.SiteOf(factor) is { } found && test(found.Value));

        if (Factor(terms[1], lerp.IsDifference) is { } difference)
        {
            return decay(Without(terms[1], difference)) is { } kept
                ? new(Title, editor => Expressions.Respell(editor, terms[1], _ => $"{difference} * (1 - {kept})"))
                : null;
        }

        (ExpressionSyntax first, ExpressionSyntax second) = Factor(terms[0], value => value == lerp.From) is null
            ? (terms[1], terms[0])
            : (terms[0], terms[1]);
        return Factor(first, value => value == lerp.From) is { } start
            && Factor(second, value => value == lerp.To) is { } target
            && decay(Without(second, target)) is { } share
            ? new(Title, editor =>
            {
                Expressions.Respell(editor, first, _ => $"{start} * {share}");
                Expressions.Respell(editor, second, _ => $"{target} * (1 - {share})");
            })
            : null;
    }

    /// <summary>The factors above the line of a product.</summary>
    private static IEnumerable<ExpressionSyntax> FactorsOf(ExpressionSyntax product) => product switch
    {
        BinaryExpressionSyntax binary when binary.IsKind(SyntaxKind.MultiplyExpression) =>
            FactorsOf(binary.Left).Concat(FactorsOf(binary.Right)),
        BinaryExpressionSyntax binary when binary.IsKind(SyntaxKind.DivideExpression) => FactorsOf(binary.Left),
        _ => [product],
    };

    private static string Without(ExpressionSyntax product, ExpressionSyntax factor)
    {
        var owner = (BinaryExpressionSyntax)factor.Parent!;
        ExpressionSyntax rest = owner.IsKind(SyntaxKind.DivideExpression)
            ? owner.WithLeft(SyntaxFactory.ParseExpression("1f").WithTriviaFrom(factor))
            : owner.Left == factor ? owner.Right : owner.Left;
        return Expressions.Bare(product.ReplaceNode(owner, rest.WithTriviaFrom(owner))).ToString();
    }
}
