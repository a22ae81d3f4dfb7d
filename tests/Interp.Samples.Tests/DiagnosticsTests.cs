using System.Text.RegularExpressions;

namespace Interp.Samples.Tests;

/// <summary>Builds, runs and fixes a copy of the sample with the SDK, as its reader would.</summary>
public sealed partial class DiagnosticsTests : IDisposable
{
    private static readonly (string Rule, string File)[] Mistakes =
    [
        ("INTERP001", "Guard"),
        ("INTERP002", "RemotePlayer"),
        ("INTERP003", "Headset"),
        ("INTERP004", "Keyframes"),
        ("INTERP005", "Missile"),
        ("INTERP006", "FollowCamera"),
        ("INTERP007", "Turret"),
        ("INTERP008", "Catapult"),
        ("INTERP010", "Fade"),
    ];

    /// <summary>Inside the checkout, so that its build settings apply.</summary>
    private readonly DirectoryInfo copy = Directory.CreateDirectory(Path.Combine(Repository.Root, "artifacts", $"diagnostics-{Guid.NewGuid():N}"));

    public void Dispose() => copy.Delete(recursive: true);

    [Fact]
    public void EachMistakeHasItsWarningAndASymptomThatItsFixCures()
    {
        foreach (string file in Directory.GetFiles(Path.Combine(Repository.Root, "samples", "Diagnostics")))
        {
            File.Copy(file, Path.Combine(copy.FullName, Path.GetFileName(file)));
        }

        Assert.Equal(Mistakes, BuildWarnings());
        Assert.Empty(RulesWithoutSymptom());

        Dotnet("format", "analyzers", "--no-restore");

        Assert.Empty(BuildWarnings());
        Assert.Equal(Mistakes.Select(mistake => mistake.Rule), RulesWithoutSymptom());
    }

    /// <summary>Leaves Interp's own projects alone: they are built already, and other tests are using them.</summary>
    private (string Rule, string File)[] BuildWarnings() =>
    [
        .. Warning().Matches(Dotnet("build", "--no-dependencies", "--disable-build-servers", "--tl:off").Output)
            .DistinctBy(match => match.Value)
            .Select(match => (match.Groups["rule"].Value, match.Groups["file"].Value))
            .Order(),
    ];

    private string[] RulesWithoutSymptom()
    {
        Outcome outcome = Dotnet(Path.Combine("bin", Outcome.Configuration, "net10.0", "Diagnostics.dll"));
        return [.. Mistakes.Select(mistake => mistake.Rule).Where(rule => outcome.NumbersAfter(rule) is [var actual, var expected] && actual == expected)];
    }

    private Outcome Dotnet(params string[] arguments) => Outcome.OfDotnet(copy.FullName, arguments).Succeeded();

    [GeneratedRegex(@"(?<file>\w+)\.cs\(\d+,\d+\): warning (?<rule>\w+)")]
    private static partial Regex Warning();
}
