using System.Collections.Immutable;
using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers.Rules;

/// <summary>
/// A rule about blends. Unlike the calls that a <see cref="UsageRule"/> looks for, <c>a * s + b * t</c> has no name to
/// search by, so <see cref="BlendSyntax"/> picks the members.
/// </summary>
internal abstract class BlendRule(DiagnosticDescriptor descriptor) : DiagnosticAnalyzer
{
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(descriptor);

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSemanticModelAction(file =>
        {
            CompilationFacts compilation = CompilationFacts.Of(file.SemanticModel.Compilation);
            IEnumerable<MethodFacts> members = BlendSyntax.MembersOf(file.SemanticModel.SyntaxTree, compilation, file.CancellationToken)
                .Select(declaration => compilation.FactsOf(declaration, file.SemanticModel, file.CancellationToken))
                .OfType<MethodFacts>();
            foreach (MethodFacts facts in members)
            {
                lock (facts)
                {
                    facts.Cancellation = file.CancellationToken;
                    foreach ((Site site, string reason) in Analyze(facts))
                    {
                        file.ReportDiagnostic(Diagnostic.Create(descriptor, site.Syntax.GetLocation(), reason));
                    }
                }
            }
        });
    }

    /// <summary>The faulty blends of one member, each with the start of its message.</summary>
    protected abstract IEnumerable<(Site Site, string Reason)> Analyze(MethodFacts facts);
}
