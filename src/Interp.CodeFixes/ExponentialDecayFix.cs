using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;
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

    protected override Repair? Plan(FixSite site, MethodFlow flow)
    {
        if (Smoothings.In(flow).FirstOrDefault(found => IsAt(site, found.Lerp.Site)) is not { Lerp: var lerp } smoothing)
        {
            return null;
        }

        INamedTypeSymbol? engine = MathCalls.EngineClassOf(lerp.Site.Value.Symbol) ?? MathCalls.EngineClassOf(smoothing.FrameTime.Symbol);
        string? Exp(string exponent) => MathCalls.Spell(site, "Exp", exponent, Expressions.TypeAt(site, site.Expression, exponent), engine);
        return lerp.Site.Value.Kind == ValueKind.Call ? InCall(site, flow, lerp.Site.Value[2], Exp) : InSum(site, flow, lerp, Exp);
    }

    private static string Negated(string rate)
    {
        bool needsParentheses = rate[0] == '-' || SyntaxFactory.ParseExpression(rate) is AssignmentExpressionSyntax or ConditionalExpressionSyntax;
        return needsParentheses ? $"-({rate})" : $"-{rate}";
    }

    private static Repair? InCall(FixSite site, MethodFlow flow, Value weight, Func<string, string?> exp)
    {
        if (CallOperands.At(site, 2) is not { Parent: ArgumentSyntax { RefKindKeyword.RawKind: 0 } } argument)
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
        return exp(Negated(rate.ToString())) is { } kept
            ? new(Title, editor => Expressions.Respell(editor, replaced, _ => $"1 - {kept}"))
            : null;
    }

    private static Repair? InSum(FixSite site, MethodFlow flow, LerpSite lerp, Func<string, string?> exp)
    {
        ExpressionSyntax[] terms = [.. site.Expression.ChildNodes().OfType<ExpressionSyntax>().Select(Expressions.Bare)];
        ExpressionSyntax? Factor(ExpressionSyntax term, Func<Value, bool> test) =>
            FactorsOf(term).FirstOrDefault(factor => factor != term && flow.SiteOf(factor) is { } found && test(found.Value));

        bool isAdded = site.Expression.Kind() is SyntaxKind.AddExpression or SyntaxKind.AddAssignmentExpression;
        if (Factor(terms[1], lerp.IsDifference) is { } difference)
        {
            // In "x += -k * (x - target) * dt" the difference points away from the target, and the rest is minus the rate.
            bool pointsToTarget = isAdded == (flow.SiteOf(difference)!.Value[0] == lerp.To);
            string rest = Without(terms[1], difference);
            if (exp(pointsToTarget ? Negated(rest) : rest) is not { } kept)
            {
                return null;
            }

            string weight = pointsToTarget ? $"1 - {kept}" : $"{kept} - 1";
            return new(Title, editor => Expressions.Respell(editor, terms[1], _ => $"{difference} * ({weight})"));
        }

        if (!isAdded)
        {
            return null;
        }

        (ExpressionSyntax first, ExpressionSyntax second) = Factor(terms[0], value => value == lerp.From) is null
            ? (terms[1], terms[0])
            : (terms[0], terms[1]);
        return Factor(first, value => value == lerp.From) is { } start
            && Factor(second, value => value == lerp.To) is { } target
            && exp(Negated(Without(second, target))) is { } share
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
