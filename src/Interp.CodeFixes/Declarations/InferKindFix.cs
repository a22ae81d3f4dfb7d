using System.Collections.Immutable;
using Interp.Analyzers;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Fixes INTERP104 and INTERP105 by removing the kind that does not fit, so that the shape decides.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class InferKindFix : DeclarationFix
{
    /// <inheritdoc />
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(DeclarationDescriptors.NotAQuaternion.Id, DeclarationDescriptors.KindDoesNotFit.Id);

    private protected override string Title => "Let the shape decide the kind";

    private protected override SyntaxNode? FindNode(SyntaxNode reported, Finding finding) =>
        reported.FirstAncestorOrSelf<AttributeSyntax>() is { } attribute && KindArguments.Of(attribute) is not null ? attribute : null;

    private protected override SyntaxNode Rewrite(Target target, IReadOnlyDictionary<SyntaxNode, FixedNode> nodes)
    {
        ILookup<bool, AttributeSyntax> isOnMember = nodes.Keys.Cast<AttributeSyntax>()
            .ToLookup(attribute => target.Model.GetTypeInfo(attribute).Type?.Name == InterpAttributes.InterpolateAs);
        SyntaxNode root = target.Root.TrackNodes(nodes.Keys);
        root = root.ReplaceNodes(root.GetCurrentNodes(isOnMember[false]), (_, attribute) => KindArguments.Without(attribute));
        return RemoveAttributeFix.Remove(root, root.GetCurrentNodes(isOnMember[true]));
    }
}
