using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Interp.CodeFixes;

/// <summary>One source file and every target that compiles it. A workspace holds a linked document for each.</summary>
internal sealed record LinkedFile(IReadOnlyList<Target> Targets)
{
    /// <summary>The file with the text that <paramref name="document"/> has. That document is the first target.</summary>
    public static async Task<LinkedFile> OpenAsync(Document document, CancellationToken cancellation) =>
        await OpenAsync(document, await document.GetTextAsync(cancellation).ConfigureAwait(false), cancellation).ConfigureAwait(false);

    public static IEnumerable<DocumentId> CopiesOf(Document document) => document.GetLinkedDocumentIds().Prepend(document.Id);

    /// <summary>Writes to every linked document, so that the workspace has no two versions of the file to merge.</summary>
    public static Solution Write(Solution solution, Document document, SourceText text) =>
        solution.WithDocumentText(CopiesOf(document), text);

    public Task<LinkedFile> WithTextAsync(SourceText text, CancellationToken cancellation) =>
        OpenAsync(Targets[0].Document, text, cancellation);

    /// <summary>The names that code at a finding can use in all the targets that compile it.</summary>
    public SharedScope ScopeOf(Finding finding, Target target) => new(
        target.Model,
        [.. Targets.Where(other => other != target && other.Compiles(finding)).Select(other => other.Model)]);

    private static async Task<LinkedFile> OpenAsync(Document document, SourceText text, CancellationToken cancellation)
    {
        // Until a host applies its changes, as between the passes of dotnet format, a copy can lag behind the others.
        Solution solution = document.Project.Solution;
        foreach (DocumentId id in CopiesOf(document))
        {
            SourceText current = await solution.GetDocument(id)!.GetTextAsync(cancellation).ConfigureAwait(false);
            solution = current.ContentEquals(text) ? solution : solution.WithDocumentText(id, text);
        }

        List<Target> targets = [];
        foreach (Document copy in CopiesOf(document).Select(id => solution.GetDocument(id)!))
        {
            SemanticModel model = (await copy.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
            targets.Add(new(copy, model, await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false)));
        }

        return new(targets);
    }
}
