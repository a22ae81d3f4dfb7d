using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Text;

namespace Interp.CodeFixes;

/// <summary>A source file as one target framework, or one of the projects that share it, compiles it.</summary>
internal sealed class Target(Document document, SemanticModel model, SyntaxNode root)
{
    /// <summary>The text that <c>#if</c> hides from this target, in order.</summary>
    private readonly List<TextSpan> disabled = root.ContainsDirectives
        ? [.. root.DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia)).Select(trivia => trivia.Span)]
        : [];

    private readonly Dictionary<DiagnosticAnalyzer, ImmutableArray<Diagnostic>> reported = [];

    public Document Document => document;

    public SemanticModel Model => model;

    public SyntaxNode Root => root;

    public SyntaxEditor NewEditor() => new(root, document.Project.Solution.Workspace.Services);

    public bool Compiles(Finding finding) => !disabled.Exists(hidden => hidden.Contains(finding.Span));

    /// <summary>Whether <paramref name="text"/> differs from the file only where this target does not look.</summary>
    public bool IsUnaffectedBy(SourceText text) => root.SyntaxTree.WithChangedText(text).IsEquivalentTo(root.SyntaxTree, topLevel: false);

    public async Task<bool> ReportsAsync(DiagnosticAnalyzer analyzer, Finding finding, CancellationToken cancellation)
    {
        if (!reported.TryGetValue(analyzer, out ImmutableArray<Diagnostic> diagnostics))
        {
            CompilationWithAnalyzersOptions options = new(
                document.Project.AnalyzerOptions, onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: false);
            reported[analyzer] = diagnostics = await model.Compilation.WithAnalyzers(ImmutableArray.Create(analyzer), options)
                .GetAnalyzerSemanticDiagnosticsAsync(model, filterSpan: null, cancellation).ConfigureAwait(false);
        }

        return diagnostics.Any(finding.Matches);
    }

    /// <summary>The text of a rewritten tree, formatted as a code action would format it.</summary>
    public async Task<SourceText> TextOfAsync(SyntaxNode rewritten, CancellationToken cancellation)
    {
        Document changed = document.WithSyntaxRoot(rewritten);
        foreach (SyntaxAnnotation mark in new[] { Formatter.Annotation, SyntaxAnnotation.ElasticAnnotation })
        {
            changed = await Formatter.FormatAsync(changed, mark, options: null, cancellation).ConfigureAwait(false);
        }

        SourceText original = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return original.WithChanges(await changed.GetTextChangesAsync(document, cancellation).ConfigureAwait(false));
    }

    /// <summary>
    /// Where a finding that this target does not compile has moved to in <paramref name="edited"/>, which is the same target
    /// after a fix. A fix keeps disabled text as it is; null if it did not.
    /// </summary>
    public Finding? Follow(Finding finding, Target edited)
    {
        int index = disabled.FindIndex(hidden => hidden.Contains(finding.Span));
        if (edited.disabled.Count != disabled.Count || edited.disabled[index].Length != disabled[index].Length)
        {
            return null;
        }

        int shift = edited.disabled[index].Start - disabled[index].Start;
        return finding with { Span = new(finding.Span.Start + shift, finding.Span.Length) };
    }
}
