using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Flow;

/// <summary>Where the members of one type use each name, across all its files. Nothing is bound to find that out.</summary>
internal sealed class TypeOutline
{
    private readonly ILookup<string, SimpleNameSyntax> uses;

    public TypeOutline(INamedTypeSymbol type, CancellationToken cancellation)
    {
        uses = type.DeclaringSyntaxReferences
            .SelectMany(part => part.GetSyntax(cancellation).DescendantNodes().OfType<SimpleNameSyntax>())
            .ToLookup(name => name.Identifier.ValueText);
    }

    /// <summary>The bodies that use a member's name.</summary>
    public IEnumerable<SyntaxNode> BodiesNaming(ISymbol member) =>
        uses[member.Name].Select(MemberBodies.Around).OfType<SyntaxNode>().Distinct();

    /// <summary>The uses of a member's name, each with the owner that is written before it.</summary>
    public IEnumerable<ExpressionSyntax> UsesOf(ISymbol member) => uses[member.Name].Select(name =>
        name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : (ExpressionSyntax)name);

    /// <summary>Whether an expression is assigned, stepped or passed by reference.</summary>
    public static bool IsWritten(SyntaxNode place) => place.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == place,
        ArgumentSyntax argument => argument.RefKindKeyword.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword,
        PrefixUnaryExpressionSyntax prefix => prefix.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression,
        PostfixUnaryExpressionSyntax postfix => !postfix.IsKind(SyntaxKind.SuppressNullableWarningExpression),
        _ => false,
    };
}
