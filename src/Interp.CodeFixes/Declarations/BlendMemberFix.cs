using System.Collections.Immutable;
using Interp.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Fixes INTERP109 by writing the kind under which the member is blended.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class BlendMemberFix : MarkMemberFix
{
    /// <inheritdoc />
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(DeclarationDescriptors.SteppedMember.Id);

    private protected override string Title => "Blend the member";

    private protected override SyntaxNode? FindNode(SyntaxNode reported, Finding finding) =>
        KindFor(finding).Length == 0 ? null : reported as AttributeSyntax ?? Member(reported);

    private protected override string KindFor(Finding finding) => finding.Properties.GetValueOrDefault(DeclarationAnalyzer.SuggestedKind) ?? "";
}
