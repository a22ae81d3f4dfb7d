using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Interp.Analyzers.Tests.Harness;

/// <summary>
/// Tests one rule and its fix on <see cref="Markup"/>. Every analyzer runs, but only the diagnostics of
/// <paramref name="ruleId"/>, of <paramref name="relatedRuleIds"/> and of rules that the markup names are compared.
/// </summary>
internal sealed class RuleTester(string ruleId, params string[] relatedRuleIds)
{
    /// <summary>Checks that the code compiles and that exactly the marked spans are reported. Returns those diagnostics.</summary>
    public Task<ImmutableArray<Diagnostic>> VerifyAsync(string markup, Platform platform = null)
    {
        var parsed = Markup.Parse(markup, ruleId);
        return CompareAsync(new TestCode(parsed.Source, platform).AssertCompiles(), parsed);
    }

    /// <summary>As <see cref="VerifyAsync"/>, for code that must have compiler errors.</summary>
    public Task<ImmutableArray<Diagnostic>> VerifyBrokenAsync(string markup, Platform platform = null)
    {
        var parsed = Markup.Parse(markup, ruleId);
        var code = new TestCode(parsed.Source, platform);
        Assert.Contains(code.Compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return CompareAsync(code, parsed);
    }

    /// <summary>Verifies the markup, applies Fix All, and checks that the result compiles and that the rule is silent on it.</summary>
    public async Task<(TestCode Before, TestCode After)> FixAsync(string markup, Platform platform = null)
    {
        var parsed = Markup.Parse(markup, ruleId);
        var before = new TestCode(parsed.Source, platform).AssertCompiles();
        await CompareAsync(before, parsed);

        var after = new TestCode(await Fixer.FixAllAsync(before, ruleId), platform).AssertCompiles();
        var left = (await after.AnalyzeAsync()).Where(diagnostic => diagnostic.Id == ruleId).ToList();
        Assert.True(left.Count == 0, $"The fix left:\n{string.Join('\n', left)}\n{after.Source}");
        return (before, after);
    }

    /// <summary>What the static method <c>Run()</c> returns before and after <see cref="FixAsync"/>.</summary>
    public async Task<(T Before, T After)> RunAroundFixAsync<T>(string markup, Platform platform = null)
    {
        var (before, after) = await FixAsync(markup, platform);
        return (before.Run<T>(), after.Run<T>());
    }

    /// <summary>
    /// Checks the exact text that the fix gives, applied one at a time and by Fix All in every scope. Slower than <see
    /// cref="FixAsync"/>.
    /// </summary>
    public Task VerifyFixAsync(string markup, string fixedSource, Platform platform = null)
    {
        var code = new TestCode(Markup.Parse(markup, ruleId).Source, platform);
        return new ExactFixTest(ruleId, code) { TestCode = markup, FixedCode = fixedSource }.RunAsync();
    }

    /// <summary>Checks that the marked spans are reported, and that no fix is offered for them.</summary>
    public async Task VerifyNoFixAsync(string markup, Platform platform = null)
    {
        Assert.NotEmpty(await VerifyAsync(markup, platform));
        Assert.False(await Fixer.IsOfferedAsync(new TestCode(Markup.Parse(markup, ruleId).Source, platform), ruleId), "A fix is offered.");
    }

    private async Task<ImmutableArray<Diagnostic>> CompareAsync(TestCode code, Markup markup)
    {
        HashSet<string> compared = [ruleId, .. relatedRuleIds, .. markup.Expected.Select(expected => expected.RuleId)];
        ImmutableArray<Diagnostic> reported = [.. (await code.AnalyzeAsync()).Where(diagnostic => compared.Contains(diagnostic.Id))];

        var text = SourceText.From(code.Source);
        string Describe(IEnumerable<(string RuleId, TextSpan Span)> sites) => string.Concat(sites
            .OrderBy(site => site.Span).ThenBy(site => site.RuleId, StringComparer.Ordinal)
            .Select(site => $"  {site.RuleId} at {text.Lines.GetLinePosition(site.Span.Start)}: {text.ToString(site.Span)}\n"));

        string expected = Describe(markup.Expected);
        string actual = Describe(reported.Select(diagnostic => (diagnostic.Id, diagnostic.Location.SourceSpan)));
        Assert.True(expected == actual, $"Expected:\n{expected}Reported:\n{actual}{string.Join('\n', reported)}");
        return reported;
    }
}
