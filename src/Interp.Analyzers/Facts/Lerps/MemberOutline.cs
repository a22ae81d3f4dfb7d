using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts;

/// <summary>What the syntax of a member shows, so that a rule can pass it over without binding it.</summary>
internal sealed class MemberOutline
{
    private static readonly ConditionalWeakTable<SyntaxNode, MemberOutline> Known = new();

    private MemberOutline(SyntaxNode member)
    {
        foreach (SyntaxNode node in member.DescendantNodes())
        {
            string? called = CalledBy(node);
            TakesAngle |= called is not null && SineDivisions.MayGiveAngle(called);
            MayLerp |= called is not null ? Names.Has(called, "lerp", "LinearInterpolate") : IsPartOfLerp(node);
        }
    }

    public bool TakesAngle { get; }

    public bool MayLerp { get; }

    /// <summary>The outline of the member that an identifier is in; null for one that is in none.</summary>
    public static MemberOutline? Around(SyntaxToken identifier) => identifier.Parent!.FirstAncestorOrSelf<MemberDeclarationSyntax>() switch
    {
        null or BaseTypeDeclarationSyntax or BaseNamespaceDeclarationSyntax => null,
        var member => Known.GetValue(member is GlobalStatementSyntax ? member.Parent! : member, key => new(key)),
    };

    /// <summary>The name of the method that a node calls; null if it is no call.</summary>
    public static string? CalledBy(SyntaxNode node) => (node as InvocationExpressionSyntax)?.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
        SimpleNameSyntax name => name.Identifier.ValueText,
        _ => null,
    };

    /// <summary>Whether a node is <c>1 - t</c>, the <c>b - a</c> of <c>a + (b - a) * t</c>, or <c>0.9f * a + 0.1f * b</c>.</summary>
    public static bool IsPartOfLerp(SyntaxNode node) => node is BinaryExpressionSyntax binary && binary.Kind() switch
    {
        SyntaxKind.SubtractExpression when binary.Left is LiteralExpressionSyntax one =>
            one.Token.Value is 1 or 1f or 1d
                && !binary.Right.DescendantNodesAndSelf().Any(part => part is LiteralExpressionSyntax or InvocationExpressionSyntax),
        SyntaxKind.SubtractExpression => StartOfStep(binary) is { } start
            && (SyntaxFactory.AreEquivalent(start, binary.Right) || SyntaxFactory.AreEquivalent(start, binary.Left)),
        SyntaxKind.AddExpression => HasFraction(binary.Left) && HasFraction(binary.Right),
        _ => false,
    };

    /// <summary>What the product around a difference is added to.</summary>
    private static ExpressionSyntax? StartOfStep(BinaryExpressionSyntax difference) =>
        difference.Ancestors().FirstOrDefault(node => !IsPartOfProduct(node)) switch
        {
            _ when difference.Parent is not ParenthesizedExpressionSyntax => null,
            BinaryExpressionSyntax sum => sum.Left,
            AssignmentExpressionSyntax update => update.Left,
            _ => null,
        };

    private static bool IsPartOfProduct(SyntaxNode node) => node.Kind()
        is SyntaxKind.ParenthesizedExpression or SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression or SyntaxKind.CastExpression;

    private static bool HasFraction(ExpressionSyntax term) =>
        term.IsKind(SyntaxKind.MultiplyExpression)
            && term.ChildNodes().Any(factor => factor is LiteralExpressionSyntax { Token.Value: float and < 1f or double and < 1d });
}
