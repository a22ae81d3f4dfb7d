using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.FrameRate;

/// <summary>Takes a product apart as it is written.</summary>
internal static class Products
{
    /// <summary>The factors of a product, without its divisors.</summary>
    public static IEnumerable<ExpressionSyntax> FactorsOf(ExpressionSyntax product) => product switch
    {
        BinaryExpressionSyntax binary when binary.IsKind(SyntaxKind.MultiplyExpression) =>
            FactorsOf(binary.Left).Concat(FactorsOf(binary.Right)),
        BinaryExpressionSyntax binary when binary.IsKind(SyntaxKind.DivideExpression) => FactorsOf(binary.Left),
        ParenthesizedExpressionSyntax { Expression: var inner } when inner.IsKind(SyntaxKind.MultiplyExpression) => FactorsOf(inner),
        _ => [product],
    };

    /// <summary>The text of a product less one of its factors.</summary>
    public static string Without(ExpressionSyntax product, ExpressionSyntax factor)
    {
        var owner = (BinaryExpressionSyntax)factor.Parent!;
        ExpressionSyntax other = owner.Left == factor ? owner.Right : owner.Left;
        ExpressionSyntax rest = owner.IsKind(SyntaxKind.DivideExpression)
            ? owner.WithLeft(SyntaxFactory.ParseExpression("1f").WithTriviaFrom(factor))
            : other;

        // What is left of "(gap * speed)" needs no parentheses.
        ExpressionSyntax replaced =
            owner.Parent is ParenthesizedExpressionSyntax around && owner != product && rest is SimpleNameSyntax ? around : owner;
        return Expressions.WithoutParentheses(product.ReplaceNode(replaced, rest.WithTriviaFrom(replaced))).ToString();
    }
}
