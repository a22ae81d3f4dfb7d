using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Flow;

/// <summary>Finds the declaration whose code a node is part of.</summary>
internal static class MemberBodies
{
    /// <summary>The method, accessor, initialiser, primary constructor or file of top-level statements around a node.</summary>
    public static SyntaxNode? Around(SyntaxNode node)
    {
        foreach (SyntaxNode ancestor in node.AncestorsAndSelf())
        {
            switch (ancestor)
            {
                case GlobalStatementSyntax:
                    return ancestor.Parent;
                case PrimaryConstructorBaseTypeSyntax:
                    return ancestor.Parent?.Parent;
                case BaseMethodDeclarationSyntax or AccessorDeclarationSyntax:
                case ArrowExpressionClauseSyntax { Parent: BasePropertyDeclarationSyntax }:
                case EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax }:
                case EqualsValueClauseSyntax { Parent.Parent.Parent: BaseFieldDeclarationSyntax }:
                    return ancestor;
            }
        }

        return null;
    }

    /// <summary>The method, or the field or property that is initialised.</summary>
    public static ISymbol? SymbolOf(SyntaxNode declaration, SemanticModel model, CancellationToken cancellation) => declaration switch
    {
        ArrowExpressionClauseSyntax { Parent: { } property } =>
            (model.GetDeclaredSymbol(property, cancellation) as IPropertySymbol)?.GetMethod,
        EqualsValueClauseSyntax { Parent: { } initialised } => model.GetDeclaredSymbol(initialised, cancellation),
        _ => model.GetDeclaredSymbol(declaration, cancellation),
    };
}
