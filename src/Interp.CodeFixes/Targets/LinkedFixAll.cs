using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Interp.CodeFixes;

/// <summary>
/// Fix All that changes each file once. Roslyn's own fixes each linked document apart, and writes conflict markers where the
/// results differ.
/// </summary>
internal sealed class LinkedFixAll(LinkedFix fix) : FixAllProvider
{
    public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
    {
        Solution solution = context.Solution;
        ILookup<DocumentId?, Diagnostic> reported = (await DiagnosticsAsync(context).ConfigureAwait(false))
            .ToLookup(diagnostic => context.Solution.GetDocumentId(diagnostic.Location.SourceTree));
        HashSet<DocumentId> done = [];
        foreach (Document document in context.Solution.Projects.SelectMany(project => project.Documents))
        {
            if (!reported.Contains(document.Id) || done.Contains(document.Id))
            {
                continue;
            }

            done.UnionWith(LinkedFile.CopiesOf(document));
            List<Finding> findings = await FindingsAsync(document, reported, context.CancellationToken).ConfigureAwait(false);
            if (await fix.FixAllAsync(document, findings, context.CancellationToken).ConfigureAwait(false) is { } text)
            {
                solution = LinkedFile.Write(solution, document, text);
            }
        }

        return CodeAction.Create($"Fix all {string.Join(", ", context.DiagnosticIds)}", _ => Task.FromResult(solution));
    }

    private static async Task<IEnumerable<Diagnostic>> DiagnosticsAsync(FixAllContext context)
    {
        if (context.Scope == FixAllScope.Document)
        {
            return await context.GetDocumentDiagnosticsAsync(context.Document!).ConfigureAwait(false);
        }

        IEnumerable<Project> projects = context.Scope == FixAllScope.Project
            ? [context.Project]
            : context.Solution.Projects.Where(project => project.Language == LanguageNames.CSharp);
        ImmutableArray<Diagnostic>[] byProject = await Task.WhenAll(projects.Select(context.GetAllDiagnosticsAsync)).ConfigureAwait(false);
        return byProject.SelectMany(diagnostics => diagnostics);
    }

    /// <summary>What the targets report in a file, each place once. The spans of a copy whose text lags behind do not apply.</summary>
    private static async Task<List<Finding>> FindingsAsync(
        Document document, ILookup<DocumentId?, Diagnostic> reported, CancellationToken cancellation)
    {
        SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return
        [
            .. LinkedFile.CopiesOf(document)
                .SelectMany(id => reported[id])
                .Where(diagnostic => diagnostic.Location.SourceTree!.GetText(cancellation).ContentEquals(text))
                .Select(Finding.Of)
                .GroupBy(finding => finding.Span, (_, same) => same.First()),
        ];
    }
}
