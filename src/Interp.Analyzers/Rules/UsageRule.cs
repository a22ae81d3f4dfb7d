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

    /// <summary>
    /// Parts of identifiers, in any case. Only a member that has such an identifier, or whose type does in its name, is
    /// bound and passed to <see cref="Analyze"/>. Binding is most of what a rule costs, so rare clues make a fast rule.
    /// </summary>
    protected abstract IEnumerable<string> Clues(CompilationFacts compilation);

    /// <summary>Lets a rule pass over an identifier that contains a clue by accident, as "easing" does "asin".</summary>
    protected virtual bool IsTelling(SyntaxToken identifier, CompilationFacts compilation) => true;

    /// <summary>The rule's findings in one member. Look through <see cref="MethodFacts.Operation"/> before asking for sites.</summary>
    protected abstract IEnumerable<Diagnostic> Analyze(MethodFacts facts);

    private void AnalyzeFile(SemanticModelAnalysisContext context)
    {
        SemanticModel model = context.SemanticModel;
        CompilationFacts compilation = CompilationFacts.Of(model.Compilation);
        IEnumerable<SyntaxToken> clues = MemberSearch.Identifiers(model.SyntaxTree, Clues(compilation), context.CancellationToken);
        foreach (SyntaxNode declaration in MemberSearch.BodiesAround(clues.Where(clue => IsTelling(clue, compilation))))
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
