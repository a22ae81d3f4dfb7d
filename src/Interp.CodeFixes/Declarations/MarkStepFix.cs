using System.Collections.Immutable;
using Interp.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Fixes INTERP109 by saying that the member is meant to step.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class MarkStepFix : DeclarationFix
{
    /// <inheritdoc />
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(DeclarationDescriptors.SteppedFloats.Id);

    private protected override string Title => "Mark the member as stepped";

    // The fields of one declaration have one type, so they all step.
    private protected override SyntaxNode? FindNode(SyntaxNode reported) => reported switch
    {
        VariableDeclaratorSyntax => reported.FirstAncestorOrSelf<FieldDeclarationSyntax>(),
        PropertyDeclarationSyntax or ParameterSyntax => reported,
        _ => null,
    };

    private protected override SyntaxNode Rewrite(Target target, IReadOnlyDictionary<SyntaxNode, SharedScope> nodes) =>
        target.Root.ReplaceNodes(nodes.Keys, (original, member) =>
        {
            string InScope(string name) => target.Model.Compilation.GetTypeByMetadataName("Interp." + name) is { } type
                ? nodes[original].NameOf(type, original.SpanStart)
                : name;

            string attribute = InScope("InterpolateAsAttribute");
            attribute = attribute.Substring(0, attribute.Length - nameof(Attribute).Length);
            AttributeListSyntax list = SyntaxFactory.ParseParameterList($"([{attribute}({InScope("InterpolationKind")}.Step)] int x)")
                .Parameters[0].AttributeLists[0].WithLeadingTrivia(member.GetLeadingTrivia());
            return member.WithoutLeadingTrivia() switch
            {
                ParameterSyntax parameter => parameter.WithAttributeLists(parameter.AttributeLists.Insert(0, list)),
                MemberDeclarationSyntax declaration => declaration.WithAttributeLists(declaration.AttributeLists.Insert(0, list)),
                var other => other,
            };
        });
}
