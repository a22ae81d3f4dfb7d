using System.Collections.Immutable;
using Interp.Analyzers;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Fixes INTERP110, which is reported at a call, by writing a kind on the type's declaration.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class StateKindFix : CodeFixProvider
{
    /// <inheritdoc />
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(DeclarationDescriptors.NotAVector.Id);

    /// <summary>One fix clears every call for its type, and each type needs its own decision.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc />
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (diagnostic.AdditionalLocations.Count == 0)
            {
                continue;
            }

            Location attribute = diagnostic.AdditionalLocations[0];
            if (context.Document.Project.Solution.GetDocument(attribute.SourceTree) is { } document)
            {
                context.RegisterCodeFix(State(InterpolationKind.Composite, "Blend each member by itself", document, attribute), diagnostic);
                context.RegisterCodeFix(State(InterpolationKind.Vector, "State that the type is a vector", document, attribute), diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static CodeAction State(InterpolationKind kind, string title, Document document, Location location) => CodeAction.Create(
        $"{title} ({kind})",
        async cancellation =>
        {
            LinkedFile file = await LinkedFile.OpenAsync(document, cancellation).ConfigureAwait(false);
            Target target = file.Targets[0];
            AttributeSyntax attribute = target.Root.FindNode(location.SourceSpan, getInnermostNodeForTie: true)
                .FirstAncestorOrSelf<AttributeSyntax>()!;
            INamedTypeSymbol kinds = target.Model.Compilation.GetTypeByMetadataName("Interp." + nameof(InterpolationKind))!;
            SharedScope scope = file.ScopeOf(new(location.SourceSpan, ImmutableDictionary<string, string?>.Empty), target);
            string argument = $"{scope.NameOf(kinds, attribute.SpanStart)}.{kind}";
            SyntaxNode root = target.Root.ReplaceNode(attribute, KindArguments.With(attribute, argument));
            return LinkedFile.Write(document.Project.Solution, document, await target.TextOfAsync(root, cancellation).ConfigureAwait(false));
        },
        equivalenceKey: title);
}
