using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace Interp.Analyzers.Tests.Harness;

/// <summary>Roslyn's own code fix test, set up with the product, one rule and the shared references.</summary>
internal sealed class ExactFixTest : CSharpCodeFixTest<EmptyDiagnosticAnalyzer, EmptyCodeFixProvider, DefaultVerifier>
{
    private readonly string ruleId;
    private readonly TestCode code;

    public ExactFixTest(string ruleId, TestCode code)
    {
        this.ruleId = ruleId;
        this.code = code;

        // A framework with no package behind it: the predefined ones download while the test runs.
        ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        TestState.AdditionalReferences.AddRange(code.Platform.References);
        TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck;
        DisabledDiagnostics.AddRange(Product.Rules.Select(rule => rule.Id).Where(id => id != ruleId));
    }

    protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() =>
        Product.Analyzers.Where(analyzer => analyzer.SupportedDiagnostics.Any(rule => rule.Id == ruleId));

    protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() => [Product.FixFor(ruleId)];

    protected override IEnumerable<Type> GetSourceGenerators() => Product.GeneratorTypes;

    protected override DiagnosticDescriptor GetDefaultDiagnostic(DiagnosticAnalyzer[] analyzers) =>
        Product.Rules.First(rule => rule.Id == ruleId);

    protected override ParseOptions CreateParseOptions() => code.Platform.ParseOptions;

    protected override CompilationOptions CreateCompilationOptions() => code.Options;
}
