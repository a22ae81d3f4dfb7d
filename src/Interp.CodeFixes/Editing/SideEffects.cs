using Interp.Analyzers.Libraries;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.Editing;

/// <summary>Tells whether code may be moved, skipped or evaluated twice.</summary>
internal static class SideEffects
{
    /// <summary>Whether a node, apart from its children, may change anything. A maths function does not.</summary>
    public static bool MayBeIn(SyntaxNode node) => node switch
    {
        InvocationExpressionSyntax call => MathNames.Named(call.Expression.GetLastToken().ValueText) == MathFunction.None,
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => true,
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => true,
        _ => node is AssignmentExpressionSyntax or AwaitExpressionSyntax,
    };

    /// <summary>Whether reading it again runs no code: a variable, a field, or an array element at such an index.</summary>
    public static bool CanReadTwice(FixSite site, ExpressionSyntax expression) => expression.DescendantNodesAndSelf().All(node => node switch
    {
        SimpleNameSyntax => site.Model.GetSymbolInfo(node, site.Cancellation).Symbol is not (IPropertySymbol or IMethodSymbol),
        ElementAccessExpressionSyntax => site.Model.GetSymbolInfo(node, site.Cancellation).Symbol is null,
        BinaryExpressionSyntax or ParenthesizedExpressionSyntax or MemberAccessExpressionSyntax => true,
        ThisExpressionSyntax or LiteralExpressionSyntax => true,
        _ => node is not ExpressionSyntax,
    });
}
