using System.Collections.Immutable;
using Interp.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.CodeFixes;

/// <summary>Fixes INTERP101 by adding <c>partial</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class AddPartialFix : DeclarationFix
{
    /// <inheritdoc />
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(DeclarationDescriptors.NotPartial.Id);

    private protected override string Title => "Make the type partial";

    /// <summary>The keyword does no harm in a target that does not need it.</summary>
    private protected override DiagnosticAnalyzer? ConfirmingAnalyzer => null;

    private protected override SyntaxNode? FindNode(SyntaxNode reported, Finding finding) => reported as TypeDeclarationSyntax;

    private protected override SyntaxNode Rewrite(Target target, IReadOnlyDictionary<SyntaxNode, FixedNode> nodes) =>
        target.Root.ReplaceNodes(nodes.Keys.Cast<TypeDeclarationSyntax>(), (_, type) => type
            .WithKeyword(type.Keyword.WithLeadingTrivia())
            .AddModifiers(
                SyntaxFactory.Token(type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, SyntaxFactory.TriviaList(SyntaxFactory.Space))));
}
