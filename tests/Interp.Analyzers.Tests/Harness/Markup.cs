using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace Interp.Analyzers.Tests.Harness;

/// <summary>Source in which <c>[|code|]</c> expects the rule under test and <c>{|INTERP008:code|}</c> expects the named one.</summary>
internal sealed record Markup(string Source, ImmutableArray<(string RuleId, TextSpan Span)> Expected)
{
    public static Markup Parse(string markup, string defaultRuleId)
    {
        TestFileMarkupParser.GetSpans(markup, out string source, out ImmutableDictionary<string, ImmutableArray<TextSpan>> spans);
        return new(source, [.. spans.SelectMany(named => named.Value.Select(span => (named.Key is "" ? defaultRuleId : named.Key, span)))]);
    }
}
