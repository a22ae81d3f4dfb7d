using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace Interp.CodeFixes;

/// <summary>A change that a fix can make, as the user sees it and as edits to the original tree.</summary>
internal sealed record Repair(string Title, Action<SyntaxEditor> Apply);

/// <summary>
/// A fix for a diagnostic on an expression. Fix All applies every repair in a document to one editor, inner expressions
/// first, so a repair should replace nodes through a callback, which sees what earlier repairs made of them.
/// </summary>
internal abstract class UsageFix(params DiagnosticDescriptor[] rules) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = rules.Select(rule => rule.Id).ToImmutableArray();

    public sealed override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(async (context, document, diagnostics) =>
    {
        List<Repair> repairs = await PlanAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false);
        return await ApplyAsync(document, repairs, context.CancellationToken).ConfigureAwait(false);
    });

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            foreach (Repair repair in await PlanAsync(context.Document, [diagnostic], context.CancellationToken).ConfigureAwait(false))
            {
                Task<Document> Apply(CancellationToken cancellation) => ApplyAsync(context.Document, [repair], cancellation);
                context.RegisterCodeFix(CodeAction.Create(repair.Title, Apply, equivalenceKey: GetType().Name), diagnostic);
            }
        }
    }

    /// <summary>The repair for one diagnostic, or null where there is no safe one.</summary>
    protected abstract Repair? Plan(FixSite site);

    private static async Task<Document> ApplyAsync(Document document, IEnumerable<Repair> repairs, CancellationToken cancellation)
    {
        DocumentEditor editor = await DocumentEditor.CreateAsync(document, cancellation).ConfigureAwait(false);
        foreach (Repair repair in repairs)
        {
            repair.Apply(editor);
        }

        return editor.GetChangedDocument();
    }

    private async Task<List<Repair>> PlanAsync(Document document, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        if (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return [];
        }

        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        LocalNames names = new();
        return
        [
            .. from diagnostic in diagnostics
               let span = diagnostic.Location.SourceSpan
               orderby span.End, span.Length
               let expression = root.FindNode(span, getInnermostNodeForTie: true).FirstAncestorOrSelf<ExpressionSyntax>()
               let repair = expression is null ? null : Plan(new(diagnostic, expression, model, names, cancellation))
               where repair is not null
               select repair,
        ];
    }
}
