using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Interp.CodeFixes;

/// <summary>What a fix needs of a diagnostic. It belongs to no syntax tree, so every target can plan for it.</summary>
internal sealed record Finding(TextSpan Span, ImmutableDictionary<string, string?> Properties)
{
    public static Finding Of(Diagnostic diagnostic) => new(diagnostic.Location.SourceSpan, diagnostic.Properties);

    public bool Matches(Diagnostic diagnostic) =>
        diagnostic.Location.SourceSpan == Span
        && diagnostic.Properties.Count == Properties.Count
        && diagnostic.Properties.All(Properties.Contains);
}
