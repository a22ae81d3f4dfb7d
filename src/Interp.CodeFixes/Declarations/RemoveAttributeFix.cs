using System.Collections.Immutable;
using Interp.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Fixes INTERP107 and INTERP108 by removing the attribute that has no effect.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class RemoveAttributeFix : DeclarationFix
{
    /// <inheritdoc />
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(DeclarationDescriptors.StrayMark.Id, DeclarationDescriptors.DuplicateTarget.Id);

    private protected override string Title => "Remove the attribute";

    /// <summary>Removes attributes, and any list that they leave empty, and keeps the comments around them.</summary>
    internal static SyntaxNode Remove(SyntaxNode root, IEnumerable<AttributeSyntax> attributes)
    {
        List<AttributeSyntax> all = [.. attributes];
        root = root.TrackNodes(all);
        foreach (AttributeSyntax original in all)
        {
            AttributeSyntax attribute = root.GetCurrentNode(original)!;
            var list = (AttributeListSyntax)attribute.Parent!;
            root = list.Attributes.Count > 1
                ? root.ReplaceNode(list, list.WithAttributes(list.Attributes.Remove(attribute)))
                : root.ReplaceNode(list.Parent!, WithoutList(list));
        }

        return root;
    }

    private protected override SyntaxNode? FindNode(SyntaxNode reported, Finding finding) => reported.FirstAncestorOrSelf<AttributeSyntax>();

    private protected override SyntaxNode Rewrite(Target target, IReadOnlyDictionary<SyntaxNode, FixedNode> nodes) =>
        Remove(target.Root, nodes.Keys.Cast<AttributeSyntax>());

    /// <summary>The list's owner without it. What followed the list takes its place, indentation and all.</summary>
    private static SyntaxNode WithoutList(AttributeListSyntax list)
    {
        SyntaxToken next = list.GetLastToken().GetNextToken();
        IEnumerable<SyntaxTrivia> between = list.GetTrailingTrivia().Concat(next.LeadingTrivia)
            .SkipWhile(trivia => trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia);
        SyntaxNode owner = list.Parent!.TrackNodes(list);
        next = owner.GetCurrentNode(list)!.GetLastToken().GetNextToken();
        owner = owner.ReplaceToken(next, next.WithLeadingTrivia(list.GetLeadingTrivia().Concat(between)));
        return owner.RemoveNode(owner.GetCurrentNode(list)!, SyntaxRemoveOptions.KeepNoTrivia)!;
    }
}
