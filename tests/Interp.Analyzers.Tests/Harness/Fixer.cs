using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Interp.Analyzers.Tests.Harness;

/// <summary>Asks for code fixes as an editor does.</summary>
internal static class Fixer
{
    public static async Task<bool> IsOfferedAsync(TestCode code, string ruleId)
    {
        using var workspace = new AdhocWorkspace();
        Document document = Open(workspace, code);
        return await FirstActionAsync(document, await DiagnosticsAsync(document, ruleId)) is not null;
    }

    /// <summary>The text after Fix All in the document, started from the first fix on offer.</summary>
    public static async Task<string> FixAllAsync(TestCode code, string ruleId)
    {
        using var workspace = new AdhocWorkspace();
        Document document = Open(workspace, code);
        var diagnostics = await DiagnosticsAsync(document, ruleId);
        CodeAction first = await FirstActionAsync(document, diagnostics);
        Assert.True(first is not null, $"No fix is offered for {ruleId}.");

        CodeFixProvider fix = Product.FixFor(ruleId);
        var context = new FixAllContext(
            document, fix, FixAllScope.Document, first.EquivalenceKey, [ruleId], new KnownDiagnostics(diagnostics), CancellationToken.None);
        CodeAction all = await fix.GetFixAllProvider().GetFixAsync(context);
        var change = (await all.GetOperationsAsync(CancellationToken.None)).OfType<ApplyChangesOperation>().Single();
        return (await change.ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString();
    }

    private static Document Open(AdhocWorkspace workspace, TestCode code)
    {
        Project project = workspace.AddProject("Test", LanguageNames.CSharp)
            .WithCompilationOptions(code.Options)
            .WithParseOptions(code.Platform.ParseOptions)
            .WithMetadataReferences(code.Platform.References);
        foreach (SyntaxTree generated in code.Compilation.SyntaxTrees.Skip(1))
        {
            project = project.AddDocument(Path.GetFileName(generated.FilePath), generated.GetText()).Project;
        }

        return project.AddDocument("Test.cs", code.Source);
    }

    private static async Task<ImmutableArray<Diagnostic>> DiagnosticsAsync(Document document, string ruleId) =>
        [.. (await TestCode.AnalyzeAsync(await document.Project.GetCompilationAsync())).Where(diagnostic => diagnostic.Id == ruleId)];

    private static async Task<CodeAction> FirstActionAsync(Document document, ImmutableArray<Diagnostic> diagnostics)
    {
        List<CodeAction> actions = [];
        foreach (Diagnostic diagnostic in diagnostics)
        {
            var context = new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), CancellationToken.None);
            await Product.FixFor(diagnostic.Id).RegisterCodeFixesAsync(context);
        }

        return actions.FirstOrDefault();
    }

    private sealed class KnownDiagnostics(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
