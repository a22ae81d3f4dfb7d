using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Gives each slerp weight a branch for a vanishing sine, in which it is the weight of a lerp.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class SmallAngleFix() : FactFix(RuleDescriptors.ZeroSine)
{
    // Below a sine of 1e-6 a lerp is within 1e-12 of the slerp. Both tests fail for NaN, which so takes the lerp too.
    private const string SineIsSafe = "> 1e-6f";
    private const string ReciprocalIsSafe = "< 1e6f";

    protected override Repair? Plan(FixSite site, MethodFlow flow)
    {
        if (SineDivisions.In(flow).FirstOrDefault(found => IsAt(site, found.Site)) is not { } division)
        {
            return null;
        }

        WeightLimits limits = new(flow, division);
        List<(ExpressionSyntax Weight, Func<string, string>? Spell)> branches =
            [.. limits.Weights().Select(weight => (weight, Branch(site, limits, weight)))];
        return branches.Count == 0 || branches.Exists(branch => branch.Spell is null)
            ? null
            : new("Add a small-angle branch", editor =>
                branches.ForEach(branch => Expressions.Respell(editor, branch.Weight, branch.Spell!)));
    }

    private static Func<string, string>? Branch(FixSite site, WeightLimits limits, ExpressionSyntax weight)
    {
        if (limits.Of(weight) is not { } limit
            || limits.DivisorIn(weight) is not var (divisor, isReciprocal)
            || site.Model.GetTypeInfo(weight, site.Cancellation).Type is not { } type
            || Expressions.TypeAt(site, weight, limit) is not { } limitType
            || site.Model.GetTypeInfo(divisor, site.Cancellation).Type is not { } divisorType
            || MathCalls.Spell(site, "Abs", $"{Expressions.Bare(divisor)}", divisorType, EngineOf(site, weight)) is not { } size)
        {
            return null;
        }

        string test = $"{size} {(isReciprocal ? ReciprocalIsSafe : SineIsSafe)}";
        string fallback = site.Model.Compilation.HasImplicitConversion(limitType, type) ? limit : $"({site.NameOf(type)})({limit})";
        if (weight is AssignmentExpressionSyntax update)
        {
            return _ => $"{update.Left} = {test} ? {update.Left} {update.OperatorToken.Text[0]} {Expressions.Operand(update.Right)} : {fallback}";
        }

        bool standsAlone = weight.Parent is EqualsValueClauseSyntax or ArgumentSyntax or ParenthesizedExpressionSyntax
            or AssignmentExpressionSyntax or ReturnStatementSyntax or ArrowExpressionClauseSyntax;
        return current => standsAlone ? $"{test} ? {current} : {fallback}" : $"({test} ? {current} : {fallback})";
    }

    private static INamedTypeSymbol? EngineOf(FixSite site, ExpressionSyntax weight) => weight.DescendantNodes()
        .OfType<InvocationExpressionSyntax>()
        .Select(call => MathCalls.EngineClassOf(site.Model.GetSymbolInfo(call, site.Cancellation).Symbol))
        .FirstOrDefault();
}
