using Microsoft.CodeAnalysis.Editing;

namespace Interp.CodeFixes.Editing;

/// <summary>A change that a fix can make, as the user sees it and as edits to the original tree.</summary>
internal sealed record Repair(string Title, Action<SyntaxEditor> Apply);
