using Interp.Analyzers.Facts.UnitLength;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace Interp.CodeFixes;

/// <summary>Reads and replaces the expressions that a blend is made of.</summary>
internal static class Expressions
{
    public static ExpressionSyntax Bare(ExpressionSyntax expression) =>
        expression is ParenthesizedExpressionSyntax parentheses ? Bare(parentheses.Expression) : expression;

    /// <summary>An expression's text, in parentheses if it needs them as an operand.</summary>
    public static string Operand(ExpressionSyntax expression) =>
        expression is LiteralExpressionSyntax ? expression.ToString() : Templates.Fill("{0}", expression.WithoutTrivia()).ToString();

    /// <summary>Whether reading it again runs no code: a variable, a field, or an array element at such an index.</summary>
    public static bool IsPlain(FixSite site, ExpressionSyntax expression) => expression.DescendantNodesAndSelf().All(node => node switch
    {
        SimpleNameSyntax => site.Model.GetSymbolInfo(node, site.Cancellation).Symbol is not (IPropertySymbol or IMethodSymbol),
        ElementAccessExpressionSyntax => site.Model.GetSymbolInfo(node, site.Cancellation).Symbol is null,
        BinaryExpressionSyntax or ParenthesizedExpressionSyntax or MemberAccessExpressionSyntax => true,
        ThisExpressionSyntax or LiteralExpressionSyntax => true,
        _ => node is not ExpressionSyntax,
    });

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
    /// Replaces an expression with what <paramref name="spell"/> makes of its current text, and keeps the trivia around it.
    /// </summary>
    public static void Respell(SyntaxEditor editor, SyntaxNode expression, Func<string, string> spell) =>
        editor.ReplaceNode(expression, (current, _) => SyntaxFactory.ParseExpression(spell(current.ToString())).WithTriviaFrom(current));

    /// <summary>The call of a generated Lerp changed to Nlerp, which flips and normalises; null for any other expression.</summary>
    public static Repair? UseNlerp(FixSite site, Value blend) =>
        UnitContracts.GeneratedKindOf(blend) is InterpolationKind.Rotation or InterpolationKind.Direction && blend.Function == MathFunction.Lerp
            ? Rename(site, "Use Nlerp", "Nlerp")
            : null;

    /// <summary>
    /// The reported call, made to a sibling of its method; null unless the new name binds to one. A generated method is no
    /// sibling of one that the user wrote, whose meaning it does not have.
    /// </summary>
    public static Repair? Rename(FixSite site, string title, string method)
    {
        if (site.Expression is not InvocationExpressionSyntax call || call.Expression.GetLastToken().Parent is not IdentifierNameSyntax name)
        {
            return null;
        }

        ExpressionSyntax renamed = SyntaxFactory.ParseExpression(call.ReplaceNode(name, SyntaxFactory.IdentifierName(method)).ToString());
        ISymbol? before = site.Model.GetSymbolInfo(call, site.Cancellation).Symbol;
        ISymbol? after = site.Model.GetSpeculativeSymbolInfo(call.SpanStart, renamed, SpeculativeBindingOption.BindAsExpression).Symbol;
        if (before is null || after is null)
        {
            return null;
        }

        bool isSibling = SymbolEqualityComparer.Default.Equals(before.ContainingType, after.ContainingType)
            && before.Locations[0].SourceTree == after.Locations[0].SourceTree;
        return isSibling ? new(title, editor => Respell(editor, name, _ => method)) : null;
    }
}
