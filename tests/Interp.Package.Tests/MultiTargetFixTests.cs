using System.Text.Json.Nodes;

namespace Interp.Package.Tests;

[Collection(nameof(PackedPackage))]
public class MultiTargetFixTests(PackedPackage package)
{
    private const string TwoTargets = """
        <TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>
        <LangVersion>10</LangVersion>
        <ImplicitUsings Condition="'$(TargetFramework)' == 'net10.0'">enable</ImplicitUsings>
        """;

    private static readonly string[] FixableRules =
    [
        "INTERP001", "INTERP002", "INTERP003", "INTERP004", "INTERP005", "INTERP006", "INTERP007", "INTERP008", "INTERP010",
        "INTERP101", "INTERP104", "INTERP105", "INTERP107", "INTERP108", "INTERP109",
    ];

    [Fact]
    public void OneRunOfDotnetFormatFixesEveryRuleForBothTargets()
    {
        string project = package.NewProject(TwoTargets, ["EveryFault.cs"]);

        // As warnings, the suggestions too are fixed by default, and fail the build if they are left.
        File.WriteAllLines(
            Path.Combine(project, ".editorconfig"), ["[*.cs]", .. FixableRules.Select(id => $"dotnet_diagnostic.{id}.severity = warning")]);
        Command.Run(project, "dotnet", "format", "analyzers", "--report", "report.json");

        IEnumerable<string> reported = JsonNode.Parse(File.ReadAllText(Path.Combine(project, "report.json"))).AsArray()
            .SelectMany(file => file["FileChanges"].AsArray())
            .Select(change => (string)change["DiagnosticId"]);
        Assert.Equal(FixableRules, reported.Distinct().Order());

        string text = File.ReadAllText(Path.Combine(project, "EveryFault.cs"));
        Assert.DoesNotContain("Unmerged change", text, StringComparison.Ordinal);
        Assert.Contains("System.Math.Acos(System.Math.Max(-1f, System.Math.Min(1f, Vector3.Dot(a, b))))", text, StringComparison.Ordinal);
        Assert.Contains("MathF.Acos(Math.Clamp(Vector3.Dot(up, Vector3.UnitY), -1f, 1f))", text, StringComparison.Ordinal);
        Command.Run(project, "dotnet", "build", "-warnaserror");
    }
}
