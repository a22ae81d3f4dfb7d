using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.Editing;

/// <summary>Builds an expression from text and an existing node, which keeps its comments and its identity for later edits.</summary>
internal static class Templates
{
    private const string Hole = "__hole";

    /// <summary>
    /// The expression that <paramref name="template"/> parses to, with <paramref name="content"/> for its <c>{0}</c>, if
    /// any.
    /// </summary>
    public static ExpressionSyntax Fill(string template, ExpressionSyntax content)
    {
        ExpressionSyntax parsed = SyntaxFactory.ParseExpression(string.Format(CultureInfo.InvariantCulture, template, Hole));
        return parsed.ReplaceNodes(
            parsed.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Where(name => name.Identifier.Text == Hole),
            (hole, _) => (hole.Parent is ArgumentSyntax || IsPrimary(content) ? content : SyntaxFactory.ParenthesizedExpression(content))
                .WithTriviaFrom(hole));
    }

    private static bool IsPrimary(ExpressionSyntax expression) => expression
        is SimpleNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax
        or ParenthesizedExpressionSyntax or ObjectCreationExpressionSyntax or ThisExpressionSyntax;
}
