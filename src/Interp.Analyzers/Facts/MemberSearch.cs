using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts;

/// <summary>
/// Picks the members that are worth binding, by the identifiers in them. Having the compiler hand over the operations
/// of every member would cost more than all the rules together.
/// </summary>
internal static class MemberSearch
{
    /// <summary>The identifiers that contain one of <paramref name="clues"/>, in any case.</summary>
    public static IEnumerable<SyntaxToken> Identifiers(SyntaxTree tree, IEnumerable<string> clues, CancellationToken cancellation)
    {
        string text = tree.GetText(cancellation).ToString();
        foreach (string clue in clues)
        {
            int position = 0;
            while ((position = text.IndexOf(clue, position, StringComparison.OrdinalIgnoreCase)) >= 0)
            {
                SyntaxToken token = tree.GetRoot(cancellation).FindToken(position);
                if (token.IsKind(SyntaxKind.IdentifierToken) && token.Span.Contains(position))
                {
                    yield return token;
                }

                position += clue.Length;
            }
        }
    }

    /// <summary>The bodies of the members that hold these identifiers; for the name of a type, of all its members.</summary>
    public static IEnumerable<SyntaxNode> BodiesAround(IEnumerable<SyntaxToken> identifiers) =>
        identifiers.Select(MemberAround).OfType<SyntaxNode>().Distinct().SelectMany(BodiesOf).Distinct();

    /// <summary>The body that a node is in, as <see cref="BodiesAround"/> would give it.</summary>
    public static SyntaxNode? BodyAround(SyntaxNode node) =>
        MemberAround(node.GetFirstToken()) is { } member ? BodiesOf(member).FirstOrDefault(body => body.Span.Contains(node.Span)) : null;

    private static SyntaxNode? MemberAround(SyntaxToken token) =>
        token.Parent?.FirstAncestorOrSelf<SyntaxNode>(node => node is MemberDeclarationSyntax or PrimaryConstructorBaseTypeSyntax) switch
        {
            TypeDeclarationSyntax type => type.Identifier == token ? type : null,
            BaseNamespaceDeclarationSyntax => null,
            var member => member,
        };

    private static IEnumerable<SyntaxNode> BodiesOf(SyntaxNode member)
    {
        SyntaxNode?[] bodies = member switch
        {
            GlobalStatementSyntax => [member.Parent],
            PrimaryConstructorBaseTypeSyntax => [member.Parent?.Parent],
            BaseMethodDeclarationSyntax => [member],
            BaseFieldDeclarationSyntax field => [.. field.Declaration.Variables.Select(variable => variable.Initializer)],
            PropertyDeclarationSyntax property => [property.ExpressionBody, property.Initializer, .. Accessors(property)],
            IndexerDeclarationSyntax indexer => [indexer.ExpressionBody, .. Accessors(indexer)],
            EventDeclarationSyntax declared => [.. Accessors(declared)],
            TypeDeclarationSyntax type => [.. type.Members.SelectMany(BodiesOf)],
            _ => [],
        };
        return bodies.OfType<SyntaxNode>();
    }

    private static IEnumerable<SyntaxNode> Accessors(BasePropertyDeclarationSyntax property) =>
        property.AccessorList?.Accessors.Where(accessor => accessor.Body is not null || accessor.ExpressionBody is not null) ?? [];
}
