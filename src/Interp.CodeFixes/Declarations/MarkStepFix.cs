using System.Collections.Immutable;
using Interp.Analyzers;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Interp.CodeFixes;

/// <summary>Fixes INTERP109, INTERP111 and INTERP113 by saying that the member is meant to step.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class MarkStepFix : MarkMemberFix
{
    /// <inheritdoc />
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(DeclarationDescriptors.SteppedMember.Id, DeclarationDescriptors.Cycle.Id, DeclarationDescriptors.NotCopied.Id);

    private protected override string Title => "Mark the member as stepped";

    private protected override SyntaxNode? FindNode(SyntaxNode reported, Finding finding) => Member(reported);

    private protected override string KindFor(Finding finding) => nameof(InterpolationKind.Step);
}
