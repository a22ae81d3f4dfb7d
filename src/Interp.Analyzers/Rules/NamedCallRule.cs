using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>A rule whose subject has a name to search by, such as <c>Acos</c>.</summary>
internal abstract class NamedCallRule(params DiagnosticDescriptor[] descriptors) : UsageRule(descriptors)
{
    /// <summary>Parts of identifiers, in any case. A member is picked if it has such an identifier, or its type does in its name.</summary>
    protected abstract IEnumerable<string> Clues(CompilationFacts compilation);

    /// <summary>Lets a rule pass over an identifier that contains a clue by accident, as "easing" does "asin".</summary>
    protected virtual bool IsTelling(SyntaxToken identifier, CompilationFacts compilation) => true;

    protected sealed override IEnumerable<SyntaxNode> MembersOf(
        SyntaxTree tree, CompilationFacts compilation, CancellationToken cancellation) => MemberSearch.BodiesAround(
            MemberSearch.Identifiers(tree, Clues(compilation), cancellation).Where(clue => IsTelling(clue, compilation)));
}
