using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>A rule that asks questions about one member. To add one, derive from this and list it in <see cref="UsageAnalyzer"/>.</summary>
internal abstract class UsageRule(params DiagnosticDescriptor[] descriptors)
{
    public IReadOnlyList<DiagnosticDescriptor> Descriptors => descriptors;

    /// <summary>Whether the rule could report a member that has these clues. When in doubt, it could.</summary>
    public abstract bool CanReport(Clues clues);

    public abstract IEnumerable<Diagnostic> Analyze(MethodFlow flow);
}
