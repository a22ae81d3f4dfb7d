using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>A rule about blends. <c>a * s + b * t</c> has no name to search by, so <see cref="BlendSyntax"/> picks the members.</summary>
internal abstract class BlendRule(DiagnosticDescriptor descriptor) : UsageRule(descriptor)
{
    protected sealed override IEnumerable<SyntaxNode> MembersOf(
        SyntaxTree tree, CompilationFacts compilation, CancellationToken cancellation) =>
        BlendSyntax.MembersOf(tree, compilation, cancellation);
}
