using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Interp.Analyzers.Tests.Harness;

/// <summary>One file in a project with two targets: .NET 10, which defines <c>NET</c>, and a framework with no MathF or Math.Clamp.</summary>
internal sealed class LinkedProject : IDisposable
{
    private const string FileName = "Linked.cs";

    /// <summary>The old framework has no build of the runtime here, and the declaration rules know the attributes by name.</summary>
    private static readonly string Attributes = $$"""
        namespace Interp
        {
            using System;
            public enum InterpolationKind { {{string.Join(", ", Enum.GetValues<InterpolationKind>().Select(kind => $"{kind} = {kind:D}"))}} }
            public class InterpolatableAttribute : Attribute { public InterpolatableAttribute(InterpolationKind kind = 0) { } }
            public class InterpolateAsAttribute : Attribute { public InterpolateAsAttribute(InterpolationKind kind) { } }
            [AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
            public class InterpolatorForAttribute : Attribute { public InterpolatorForAttribute(Type type, InterpolationKind kind = 0) { } }
        }
        """;

    private readonly AdhocWorkspace workspace = new();
    private readonly string ruleId;
    private readonly Solution solution;

    public LinkedProject(string ruleId, string source, bool modernFirst, string modernOnly = "", string oldOnly = "")
    {
        this.ruleId = ruleId;
        (Platform Platform, string[] Symbols, string Extra)[] targets =
            [(Platform.NetFramework, [], oldOnly + Attributes), (Platform.Modern, ["NET"], modernOnly)];
        solution = workspace.CurrentSolution;
        foreach (var (platform, symbols, extra) in modernFirst ? Enumerable.Reverse(targets) : targets)
        {
            solution = solution.AddProject($"Target{symbols.Length}", "Test", LanguageNames.CSharp)
                .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
                .WithParseOptions(platform.ParseOptions.WithPreprocessorSymbols(symbols))
                .WithMetadataReferences(platform.References)
                .AddDocument("Extra.cs", extra).Project
                .AddDocument(FileName, SourceText.From(source), filePath: FileName).Project.Solution;
        }
    }

    public void Dispose() => workspace.Dispose();

    /// <summary>The text after Fix All in the solution, which is what <c>dotnet format</c> runs.</summary>
    public async Task<string> FixAllAsync()
    {
        CodeFixProvider fix = Product.FixFor(ruleId);
        var context = new FixAllContext(Copies(solution).First(), fix, FixAllScope.Solution, null, [ruleId], new Reported(ruleId), default);
        return await ApplyAsync(await fix.GetFixAllProvider().GetFixAsync(context));
    }

    /// <summary>The text after each single fix that an editor offers, in whichever target.</summary>
    public async Task<List<string>> SingleFixesAsync()
    {
        List<CodeAction> actions = [];
        int reported = 0;
        foreach (Document copy in Copies(solution))
        {
            foreach (Diagnostic diagnostic in await new Reported(ruleId).GetAllDiagnosticsAsync(copy.Project, default))
            {
                reported++;
                await Product.FixFor(ruleId).RegisterCodeFixesAsync(new(copy, diagnostic, (action, _) => actions.Add(action), default));
            }
        }

        Assert.True(reported > 0, $"No target reports {ruleId}.");
        return [.. await Task.WhenAll(actions.Select(ApplyAsync))];
    }

    private static IEnumerable<Document> Copies(Solution solution) =>
        solution.Projects.SelectMany(project => project.Documents).Where(document => document.Name == FileName);

    /// <summary>Checks that the action leaves all targets one text, and that each compiles it.</summary>
    private static async Task<string> ApplyAsync(CodeAction action)
    {
        Solution changed = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
        HashSet<string> texts = [];
        foreach (Document copy in Copies(changed))
        {
            string text = (await copy.GetTextAsync()).ToString();
            var errors = (await copy.Project.GetCompilationAsync()).GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error);
            Assert.True(!errors.Any(), $"{string.Join('\n', errors)}\n{text}");
            texts.Add(text);
        }

        return Assert.Single(texts);
    }

    private sealed class Reported(string ruleId) : FixAllContext.DiagnosticProvider
    {
        public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken)
        {
            ImmutableArray<Diagnostic> all = await TestCode.AnalyzeAsync(await project.GetCompilationAsync(cancellationToken));
            return all.Where(diagnostic => diagnostic.Id == ruleId);
        }

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            throw new NotSupportedException();

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            throw new NotSupportedException();
    }
}
