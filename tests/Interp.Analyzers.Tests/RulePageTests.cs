using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Tests;

/// <summary>Keeps the pages under docs/rules in step with the rules.</summary>
public class RulePageTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "docs", "rules");

    public static TheoryData<string> RuleIds => [.. Product.Rules.Select(rule => rule.Id).Distinct()];

    public static TheoryData<string> UsageRuleIds =>
        [.. Product.Rules.Select(rule => rule.Id).Where(id => id.StartsWith("INTERP0", StringComparison.Ordinal))];

    [Fact]
    public void EachPageHasARuleAndEachRuleAPage() => Assert.Equal(
        Product.Rules.Select(rule => $"{rule.Id}.md").Distinct().Order(),
        Directory.GetFiles(Folder, "INTERP*").Select(Path.GetFileName).Order());

    [Fact]
    public void EachRuleHasADescriptionThatNeedsNoPage() => Assert.All(Product.Rules, rule =>
    {
        string description = rule.Description.ToString(CultureInfo.InvariantCulture);
        Assert.Matches(@"^[A-Z].+\. [A-Z].+\.$", description);
        Assert.DoesNotMatch(@"\.md|docs/|INTERP\d", description);
    });

    [Theory]
    [InlineData("https://example.org/team/interp", "https://example.org/team/interp/blob/HEAD/docs/rules/INTERP001.md")]
    [InlineData("https://example.org/team/interp/", "https://example.org/team/interp/blob/HEAD/docs/rules/INTERP001.md")]
    [InlineData("https://example.org/team/interp.git", "https://example.org/team/interp/blob/HEAD/docs/rules/INTERP001.md")]
    [InlineData("https://builder@example.org/team/interp", "https://example.org/team/interp/blob/HEAD/docs/rules/INTERP001.md")]
    [InlineData("git@example.org:team/interp.git", null)]
    [InlineData("/srv/git/interp", null)]
    [InlineData(null, null)]
    public void AHelpLinkNeedsTheWebAddressOfTheRepository(string? repository, string? expected) =>
        Assert.Equal(expected, HelpLinks.For("INTERP001", repository));

    [Theory]
    [MemberData(nameof(RuleIds))]
    public void APageHasItsRulesTitleAndTheFourSections(string id) => Assert.Equal(
        [$"# {id}: {Product.Rules.First(rule => rule.Id == id).Title}", "## Why", "## Flagged code", "## Fixed code", "## When to suppress"],
        Page(id).Split('\n')
            .Where(line => line.StartsWith("# ", StringComparison.Ordinal) || line.StartsWith("## ", StringComparison.Ordinal)));

    [Theory]
    [MemberData(nameof(RuleIds))]
    public async Task TheFlaggedCodeReportsItsRuleAlone(string id) =>
        Assert.Equal([id], (await Example(id, "Flagged code").AnalyzeAsync()).Select(diagnostic => diagnostic.Id).Distinct());

    [Theory]
    [MemberData(nameof(RuleIds))]
    public async Task TheFixedCodeCompilesAndIsClean(string id) =>
        Assert.Empty(await Example(id, "Fixed code").AssertCompiles().AnalyzeAsync());

    [Theory]
    [MemberData(nameof(UsageRuleIds))]
    public async Task TheFixedCodeIsWhatTheFixWrites(string id) =>
        Assert.Equal(Example(id, "Fixed code").Source, await Fixer.FixAllAsync(Example(id, "Flagged code").AssertCompiles(), id));

    private static string Page(string id) => Manual.Text($"docs/rules/{id}.md");

    private static TestCode Example(string id, string heading)
    {
        string section = Page(id).Split("\n## ").Single(text => text.StartsWith(heading, StringComparison.Ordinal));
        return new(Assert.Single(Regex.Matches(section, "```csharp\n(.*?)```", RegexOptions.Singleline)).Groups[1].Value);
    }
}
