using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Interp.Scan;

/// <summary>What came of one diagnostic's fix.</summary>
internal enum FixOutcome
{
    Fixed,
    NoFix,

    /// <summary>The file has a compiler error that it did not have.</summary>
    Broke,

    /// <summary>The file has as many diagnostics of the rule as it had.</summary>
    NotCleared,
}

/// <summary>Applies the fix of each diagnostic by itself, in memory, and checks the file that results.</summary>
internal static class FixTrial
{
    /// <summary>Prints each fix's outcome and changed lines. Returns whether every fix that is offered works.</summary>
    public static async Task<bool> RunAsync(Compilation compilation, IEnumerable<Finding> findings, TextWriter output, CancellationToken cancellation)
    {
        using var workspace = new AdhocWorkspace();
        Project project = Open(workspace, compilation);
        List<FixOutcome> outcomes = [];
        foreach (string path in findings.Select(finding => finding.Path).Distinct())
        {
            Document document = project.Documents.First(file => file.FilePath == path);
            FileReport before = await FileReport.OfAsync(document, cancellation);
            foreach (Diagnostic diagnostic in before.Diagnostics.Where(found => found.Severity != DiagnosticSeverity.Hidden))
            {
                Document? changed = await FixAsync(document, diagnostic, cancellation);
                FixOutcome outcome =
                    changed is null ? FixOutcome.NoFix : Judge(diagnostic.Id, before, await FileReport.OfAsync(changed, cancellation));
                outcomes.Add(outcome);
                output.WriteLine($"{outcome}: {Finding.From(diagnostic)}");
                await WriteNewLinesAsync(document, changed ?? document, output, cancellation);
            }
        }

        output.WriteLine(string.Join(", ", Enum.GetValues<FixOutcome>().Select(kind => $"{kind} {outcomes.Count(outcome => outcome == kind)}")));
        return outcomes.TrueForAll(outcome => outcome is FixOutcome.Fixed or FixOutcome.NoFix);
    }

    private static Project Open(AdhocWorkspace workspace, Compilation compilation)
    {
        var id = ProjectId.CreateNewId();
        IEnumerable<DocumentInfo> files = compilation.SyntaxTrees.Select(tree => DocumentInfo.Create(
            DocumentId.CreateNewId(id),
            tree.FilePath,
            loader: TextLoader.From(TextAndVersion.Create(tree.GetText(), VersionStamp.Default)),
            filePath: tree.FilePath));
        return workspace.AddProject(ProjectInfo.Create(
            id, VersionStamp.Default, "Scanned", "Scanned", LanguageNames.CSharp,
            compilationOptions: compilation.Options,
            parseOptions: compilation.SyntaxTrees.First().Options,
            documents: files,
            metadataReferences: compilation.References));
    }

    private static async Task<Document?> FixAsync(Document document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        List<CodeAction> actions = [];
        foreach (CodeFixProvider fix in Components.Fixes.Where(fix => fix.FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            await fix.RegisterCodeFixesAsync(new(document, diagnostic, (action, _) => actions.Add(action), cancellation));
        }

        return actions.Count == 0
            ? null
            : (await actions[0].GetOperationsAsync(cancellation)).OfType<ApplyChangesOperation>().Single()
                .ChangedSolution.GetDocument(document.Id);
    }

    private static FixOutcome Judge(string rule, FileReport before, FileReport after)
    {
        if (after.Errors > before.Errors)
        {
            return FixOutcome.Broke;
        }

        return after.Count(rule) < before.Count(rule) ? FixOutcome.Fixed : FixOutcome.NotCleared;
    }

    private static async Task WriteNewLinesAsync(Document before, Document after, TextWriter output, CancellationToken cancellation)
    {
        static IEnumerable<string> LinesOf(SourceText text) => text.Lines.Select(line => line.ToString().Trim());
        foreach (string line in LinesOf(await after.GetTextAsync(cancellation)).Except(LinesOf(await before.GetTextAsync(cancellation))))
        {
            output.WriteLine($"    {line}");
        }
    }

    /// <summary>The number of compiler errors in one file, and what the usage rules report there.</summary>
    private sealed record FileReport(int Errors, ImmutableArray<Diagnostic> Diagnostics)
    {
        public static async Task<FileReport> OfAsync(Document document, CancellationToken cancellation)
        {
            CompilationWithAnalyzers analysis =
                (await document.Project.GetCompilationAsync(cancellation))!.WithAnalyzers(Components.Analyzers);
            SemanticModel model = analysis.Compilation.GetSemanticModel((await document.GetSyntaxTreeAsync(cancellation))!);
            return new(
                model.GetDiagnostics(cancellationToken: cancellation).Count(found => found.Severity == DiagnosticSeverity.Error),
                [.. (await analysis.GetAnalyzerSemanticDiagnosticsAsync(model, null, cancellation)).OrderBy(found => found.Location.SourceSpan)]);
        }

        public int Count(string rule) => Diagnostics.Count(diagnostic => diagnostic.Id == rule);
    }
}
