using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts;

/// <summary>What the syntax of a member shows, so that a rule can pass it over without binding it.</summary>
internal sealed class MemberOutline
{
    private static readonly ConditionalWeakTable<SyntaxNode, MemberOutline> Known = new();
    private static readonly MemberOutline Empty = new([]);

    private MemberOutline(List<SyntaxNode> nodes)
    {
        Calls = [.. nodes.OfType<InvocationExpressionSyntax>().Select(call => call.Expression.GetLastToken().ValueText).Distinct()];
        MayLerp = Calls.Any(name => Names.Has(name, "lerp", "LinearInterpolate")) || nodes.OfType<BinaryExpressionSyntax>().Any(IsPartOfLerp);
    }

    /// <summary>The names of the methods that it calls.</summary>
    public IReadOnlyList<string> Calls { get; }

    /// <summary>Whether it calls a lerp, scales a difference, or adds two products.</summary>
    public bool MayLerp { get; }

    public static MemberOutline Around(SyntaxToken token) =>
        MemberSearch.BodyAround(token.Parent!) is { } body ? Known.GetValue(body, key => new([.. key.DescendantNodes()])) : Empty;

    private static bool IsPartOfLerp(BinaryExpressionSyntax binary) => binary.Kind() switch
    {
        SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression => Is(binary.Left, SyntaxKind.SubtractExpression) || Is(binary.Right, SyntaxKind.SubtractExpression),
        SyntaxKind.AddExpression => Is(binary.Left, SyntaxKind.MultiplyExpression) && Is(binary.Right, SyntaxKind.MultiplyExpression),
        _ => false,
    };

    private static bool Is(ExpressionSyntax expression, SyntaxKind kind) =>
        (expression is ParenthesizedExpressionSyntax parentheses ? parentheses.Expression : expression).IsKind(kind);
}
