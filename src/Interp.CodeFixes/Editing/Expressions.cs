using Interp.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace Interp.CodeFixes.Editing;

/// <summary>Reads, binds and replaces expressions.</summary>
internal static class Expressions
{
    public static ExpressionSyntax WithoutParentheses(ExpressionSyntax expression) =>
        expression is ParenthesizedExpressionSyntax parentheses ? WithoutParentheses(parentheses.Expression) : expression;

    /// <summary>An expression's text, in parentheses if it needs them as an operand.</summary>
    public static string Operand(ExpressionSyntax expression) =>
        expression is LiteralExpressionSyntax ? expression.ToString() : Templates.Fill("{0}", expression.WithoutTrivia()).ToString();

    /// <summary>
    /// The vector or quaternion that an expression is or is a part of: <c>q</c> for <c>q.value.x</c>, <c>this</c> for
    /// <c>x</c>.
    /// </summary>
    public static ExpressionSyntax WholeTuple(FixSite site, ExpressionSyntax expression)
    {
        bool isOfTuple = site.Model.GetSymbolInfo(expression, site.Cancellation).Symbol
            is (IFieldSymbol or IPropertySymbol) and { IsStatic: false } member
            && TupleTypes.ShapeOf(member.ContainingType) is not null;
        return expression switch
        {
            MemberAccessExpressionSyntax access when isOfTuple => WholeTuple(site, access.Expression),
            IdentifierNameSyntax when isOfTuple => SyntaxFactory.ThisExpression(),
            _ => expression,
        };
    }

    /// <summary>The type that new code would have at a place; null if it would not compile there.</summary>
    public static ITypeSymbol? TypeAt(FixSite site, SyntaxNode place, string code)
    {
        ExpressionSyntax parsed = SyntaxFactory.ParseExpression(code);
        ITypeSymbol? type = site.Model.GetSpeculativeTypeInfo(place.SpanStart, parsed, SpeculativeBindingOption.BindAsExpression).Type;
        return type is IErrorTypeSymbol ? null : type;
    }

    /// <summary>
    /// Replaces an expression with what <paramref name="rewrite"/> makes of its current text, and keeps the trivia around it.
    /// </summary>
    public static void Replace(SyntaxEditor editor, SyntaxNode expression, Func<string, string> rewrite) =>
        editor.ReplaceNode(expression, (current, _) => SyntaxFactory.ParseExpression(rewrite(current.ToString())).WithTriviaFrom(current));
}
