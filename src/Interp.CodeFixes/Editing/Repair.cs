using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Editing;

namespace Interp.CodeFixes.Editing;

/// <summary>A change that a fix can make, as the user sees it and as edits to the original tree.</summary>
internal sealed record Repair(string Title, Action<SyntaxEditor> Apply)
{
    /// <summary>The node that it changes, if the repairs of other diagnostics may change it too. Fix All applies one of them.</summary>
    public SyntaxNode? SharedNode { get; init; }
}
