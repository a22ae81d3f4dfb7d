using System.Collections.Immutable;
using Interp.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Fixes INTERP101 by adding <c>partial</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class AddPartialFix : DeclarationFix
{
    /// <inheritdoc />
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(DeclarationDescriptors.NotPartial.Id);

    private protected override string Title => "Make the type partial";

    private protected override SyntaxNode? FindTarget(SyntaxNode reported) => reported as TypeDeclarationSyntax;

    private protected override SyntaxNode Rewrite(SyntaxNode root, IReadOnlyList<SyntaxNode> targets, SemanticModel model) =>
        root.ReplaceNodes(targets.Cast<TypeDeclarationSyntax>(), (_, type) => type
            .WithKeyword(type.Keyword.WithLeadingTrivia())
            .AddModifiers(
                SyntaxFactory.Token(type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, SyntaxFactory.TriviaList(SyntaxFactory.Space))));
}
