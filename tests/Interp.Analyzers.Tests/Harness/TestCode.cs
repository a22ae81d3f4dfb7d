using System.Collections.Concurrent;
using System.Collections.Immutable;
using Interp.Analyzers.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers.Tests.Harness;

/// <summary>One source file, compiled with the generator as a user's build would compile it.</summary>
internal sealed class TestCode
{
    public TestCode(string source, Platform platform = null)
    {
        Source = source;
        Platform = platform ?? Platform.Modern;
        SyntaxTree tree = CSharpSyntaxTree.ParseText(source, Platform.ParseOptions, "Test.cs");
        bool isProgram = tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement);
        Options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);

        CSharpGeneratorDriver.Create(Product.Generators, parseOptions: Platform.ParseOptions).RunGeneratorsAndUpdateCompilation(
            CSharpCompilation.Create("Test", [tree], Platform.References, Options), out Compilation generated, out var generatorFailures);
        Assert.Empty(generatorFailures);
        Compilation = generated;
    }

    public string Source { get; }

    public Platform Platform { get; }

    public CSharpCompilationOptions Options { get; }

    public Compilation Compilation { get; }

    public TestCode AssertCompiles()
    {
        var errors = Compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToList();
        Assert.True(errors.Count == 0, $"The code does not compile:\n{string.Join('\n', errors)}\n{Source}");
        return this;
    }

    /// <summary>What every analyzer reports, in source order. Fails if one throws.</summary>
    public Task<ImmutableArray<Diagnostic>> AnalyzeAsync() => AnalyzeAsync(Compilation);

    /// <inheritdoc cref="Executable.Run"/>
    public T Run<T>() => Executable.Run<T>(Compilation);

    /// <summary>Also runs the usage rules with their pre-filter off, and fails unless they then report the same.</summary>
    public static async Task<ImmutableArray<Diagnostic>> AnalyzeAsync(Compilation compilation)
    {
        var diagnostics = await AnalyzeAsync(compilation, Product.Analyzers);
        var unfiltered = new UsageAnalyzer(usesPrefilter: false);
        Assert.Equal(
            (await AnalyzeAsync(compilation, [unfiltered])).Select(found => found.ToString()).Order(),
            diagnostics.Where(found => unfiltered.SupportedDiagnostics.Contains(found.Descriptor)).Select(found => found.ToString()).Order());
        return diagnostics;
    }

    private static async Task<ImmutableArray<Diagnostic>> AnalyzeAsync(Compilation compilation, ImmutableArray<DiagnosticAnalyzer> analyzers)
    {
        var crashes = new ConcurrentQueue<Exception>();
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([]), (exception, _, _) => crashes.Enqueue(exception), concurrentAnalysis: false,
            logAnalyzerExecutionTime: false);
        var diagnostics = await compilation.WithAnalyzers(analyzers, options).GetAnalyzerDiagnosticsAsync();
        Assert.True(crashes.IsEmpty, $"An analyzer threw (AD0001):\n{string.Join('\n', crashes)}");
        return [.. diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }
}
