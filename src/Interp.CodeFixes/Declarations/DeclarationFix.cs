using Interp.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.CodeFixes;

/// <summary>The diagnostic for which a node is rewritten, and the names that are in scope there.</summary>
internal sealed record FixedNode(Finding Finding, SharedScope Scope);

/// <summary>A fix that rewrites one node of a declaration. Fix All makes all of a document's rewrites in one pass.</summary>
public abstract class DeclarationFix : LinkedFix
{
    private protected DeclarationFix()
    {
    }

    private protected abstract string Title { get; }

    private protected sealed override string EquivalenceKey => Title;

    /// <summary>An attribute that is wrong in one target may be needed in another, where <c>#if</c> gives a member another type.</summary>
    private protected override DiagnosticAnalyzer? ConfirmingAnalyzer { get; } = new DeclarationAnalyzer();

    /// <summary>The node to rewrite for a diagnostic on <paramref name="reported"/>, or null when the fix does not apply.</summary>
    private protected abstract SyntaxNode? FindNode(SyntaxNode reported, Finding finding);

    /// <summary>The tree with all of <paramref name="nodes"/> rewritten.</summary>
    private protected abstract SyntaxNode Rewrite(Target target, IReadOnlyDictionary<SyntaxNode, FixedNode> nodes);

    private protected sealed override FixedTree? Plan(
        LinkedFile file, Target target, IReadOnlyList<Finding> findings, CancellationToken cancellation)
    {
        Dictionary<SyntaxNode, FixedNode> nodes = [];
        foreach (Finding finding in findings)
        {
            if (FindNode(target.Root.FindNode(finding.Span, getInnermostNodeForTie: true), finding) is { } node)
            {
                nodes[node] = new(finding, file.ScopeOf(finding, target));
            }
        }

        return nodes.Count == 0 ? null : new(Title, Rewrite(target, nodes));
    }
}
