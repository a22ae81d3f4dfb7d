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

    private protected override SyntaxNode? FindNode(SyntaxNode reported) =>
        reported.FirstAncestorOrSelf<AttributeSyntax>() is { } attribute && KindArgument(attribute) is not null ? attribute : null;

    private protected override SyntaxNode Rewrite(Target target, IReadOnlyDictionary<SyntaxNode, SharedScope> nodes)
    {
        ILookup<bool, AttributeSyntax> isOnMember = nodes.Keys.Cast<AttributeSyntax>()
            .ToLookup(attribute => target.Model.GetTypeInfo(attribute).Type?.Name == InterpAttributes.InterpolateAs);
        SyntaxNode root = target.Root.TrackNodes(nodes.Keys);
        root = root.ReplaceNodes(root.GetCurrentNodes(isOnMember[false]), (_, attribute) => WithoutKind(attribute));
        return RemoveAttributeFix.Remove(root, root.GetCurrentNodes(isOnMember[true]));
    }

    private static AttributeArgumentSyntax? KindArgument(AttributeSyntax attribute) =>
        attribute.ArgumentList?.Arguments.FirstOrDefault(argument => argument.Expression is not TypeOfExpressionSyntax);

    private static AttributeSyntax WithoutKind(AttributeSyntax attribute)
    {
        SeparatedSyntaxList<AttributeArgumentSyntax> rest = attribute.ArgumentList!.Arguments.Remove(KindArgument(attribute)!);
        return attribute.WithArgumentList(rest.Count == 0 ? null : attribute.ArgumentList.WithArguments(rest)).WithTriviaFrom(attribute);
    }
}
