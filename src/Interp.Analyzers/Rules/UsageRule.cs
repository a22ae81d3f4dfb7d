using System.Collections.Immutable;
using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers.Rules;

/// <summary>
/// A rule that asks questions of <see cref="MethodFacts"/>. To add one, derive from this class and mark it
/// <c>[DiagnosticAnalyzer(LanguageNames.CSharp)]</c>.
/// </summary>
internal abstract class UsageRule(params DiagnosticDescriptor[] descriptors) : DiagnosticAnalyzer
{
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(descriptors);

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSemanticModelAction(AnalyzeFile);
    }

    /// <summary>The bodies to bind and pass to <see cref="Analyze"/>. Binding is most of what a rule costs, so pick few.</summary>
    protected abstract IEnumerable<SyntaxNode> MembersOf(SyntaxTree tree, CompilationFacts compilation, CancellationToken cancellation);

    /// <summary>The rule's findings in one member. Look through <see cref="MethodFacts.Operation"/> before asking for sites.</summary>
    protected abstract IEnumerable<Diagnostic> Analyze(MethodFacts facts);

    private void AnalyzeFile(SemanticModelAnalysisContext context)
    {
        SemanticModel model = context.SemanticModel;
        CompilationFacts compilation = CompilationFacts.Of(model.Compilation);
        foreach (SyntaxNode declaration in MembersOf(model.SyntaxTree, compilation, context.CancellationToken))
        {
            if (compilation.FactsOf(declaration, model, context.CancellationToken) is not { } facts)
            {
                continue;
            }

            lock (facts)
            {
                facts.Cancellation = context.CancellationToken;
                foreach (Diagnostic diagnostic in Analyze(facts))
                {
                    context.ReportDiagnostic(diagnostic);
                }
            }
        }
    }
}
