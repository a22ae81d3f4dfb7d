using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.SmallAngles;

/// <summary>Where the weights are spread among other code, tests the sine once and has each weight choose its limit.</summary>
internal static class GuardedWeights
{
    public static Repair? Plan(FixSite site, SlerpLimit limit, string title)
    {
        List<ExpressionSyntax> weights = [.. limit.Weights];
        if (weights.Count == 0 || Insertion.Before(site, weights) is not { } insertion || limit.IsVanishing(insertion.Next) is not { } test)
        {
            return null;
        }

        string isSmall = site.Names.Take("isSmallAngle", site.Expression);
        List<string?> guarded = weights.ConvertAll(weight => Guarded(limit, weight, isSmall));
        if (guarded.Contains(null))
        {
            return null;
        }

        return new(title, editor =>
        {
            foreach ((ExpressionSyntax weight, string? code) in weights.Zip(guarded, (weight, code) => (weight, code)))
            {
                Expressions.Replace(editor, weight, _ => code!);
            }

            insertion.Add(editor, [$"bool {isSmall} = {test};"]);
        });
    }

    private static string? Guarded(SlerpLimit limit, ExpressionSyntax weight, string isSmall)
    {
        if (limit.Of(weight, weight.FirstAncestorOrSelf<StatementSyntax>() ?? (SyntaxNode)weight) is not { } linear)
        {
            return null;
        }

        if (weight is AssignmentExpressionSyntax update)
        {
            string symbol = update.IsKind(SyntaxKind.DivideAssignmentExpression) ? "/" : "*";
            return $"{update.Left} = {isSmall} ? {linear} : {update.Left} {symbol} {Expressions.Operand(update.Right)}";
        }

        string choice = $"{isSmall} ? {linear} : {weight}";
        bool standsAlone =
            weight.Parent is ParenthesizedExpressionSyntax or EqualsValueClauseSyntax or ArgumentSyntax or AssignmentExpressionSyntax;
        return standsAlone ? choice : $"({choice})";
    }
}
