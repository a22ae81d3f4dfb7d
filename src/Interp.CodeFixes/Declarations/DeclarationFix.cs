using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Interp.CodeFixes;

/// <summary>A fix that rewrites one node of a declaration. Fix All makes all of a document's rewrites in one pass.</summary>
public abstract class DeclarationFix : CodeFixProvider
{
    private protected DeclarationFix()
    {
    }

    private protected abstract string Title { get; }

    /// <inheritdoc />
    public sealed override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, diagnostics) => await ApplyAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    /// <inheritdoc />
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SyntaxNode? root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics.Where(diagnostic => Target(root!, diagnostic) is not null))
        {
            context.RegisterCodeFix(CodeAction.Create(Title, token => ApplyAsync(context.Document, [diagnostic], token), Title), diagnostic);
        }
    }

    /// <summary>The node to rewrite for a diagnostic on <paramref name="reported"/>, or null when the fix does not apply.</summary>
    private protected abstract SyntaxNode? FindTarget(SyntaxNode reported);

    /// <summary>The tree with all of <paramref name="targets"/> rewritten.</summary>
    private protected abstract SyntaxNode Rewrite(SyntaxNode root, IReadOnlyList<SyntaxNode> targets, SemanticModel model);

    private SyntaxNode? Target(SyntaxNode root, Diagnostic diagnostic) =>
        FindTarget(root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true));

    private async Task<Document> ApplyAsync(Document document, IEnumerable<Diagnostic> diagnostics, CancellationToken token)
    {
        SemanticModel model = (await document.GetSemanticModelAsync(token).ConfigureAwait(false))!;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(token).ConfigureAwait(false);
        List<SyntaxNode> targets = [.. diagnostics.Select(diagnostic => Target(root, diagnostic)).OfType<SyntaxNode>().Distinct()];
        return document.WithSyntaxRoot(Rewrite(root, targets, model));
    }
}
