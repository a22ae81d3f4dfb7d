using System.Text.RegularExpressions;
using Interp.Analyzers.Libraries;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Analyzers.Tests.Architecture;

/// <summary>Holds the analyzers' sources to the structure that docs/analyzers.md describes.</summary>
public partial class LayerTests
{
    private static readonly string[] Layers =
    [
        "Symbols", "Libraries", "Values", "Flow", "Facts.Ranges", "Facts.UnitLength", "Facts.Probes", "Facts.Origins", "Facts.Blends",
        "Facts.Lerps", "Facts.Angles", "Rules",
    ];

    [Fact]
    public void EachLayerUsesOnlyThoseBeforeIt() => Assert.Empty(UpwardUses(Layers));

    [Fact]
    public void LayersInTheWrongOrderAreFound() => Assert.Contains("Flow -> Values", UpwardUses([.. Layers.Reverse()]));

    [Fact]
    public void OnlyTheTableNamesALibrary() => Assert.Equal(
        ["KnownLibraries.cs"],
        Sources("Interp.Analyzers").Concat(Sources("Interp.CodeFixes"))
            .Where(file => KnownLibraries.All.Any(library => File.ReadAllText(file).Contains($"\"{library.Namespace}\"", StringComparison.Ordinal)))
            .Select(Path.GetFileName));

    /// <summary>Names such as <c>Slerp</c> and <c>Vector3</c> are common to all libraries, and so are left out.</summary>
    [Fact]
    public void NoFixSpellsAMemberOfALibrary()
    {
        string table = Sources("Interp.Analyzers").Single(file => Path.GetFileName(file) == "KnownLibraries.cs");
        Assert.Contains("LerpAngle", CompoundNamesInStrings(table));
        Assert.Empty(Sources("Interp.CodeFixes").SelectMany(CompoundNamesInStrings).Intersect(CompoundNamesInStrings(table)));
    }

    private static IEnumerable<string> CompoundNamesInStrings(string file) => SyntaxFactory.ParseCompilationUnit(File.ReadAllText(file))
        .DescendantTokens()
        .Where(token => token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken)
        .SelectMany(token => CompoundName().Matches(token.ValueText).Select(match => match.Value));

    /// <summary>No layer is inside another's namespace, so one that uses another must name it.</summary>
    private static IEnumerable<string> UpwardUses(string[] layers) =>
        from file in Sources("Interp.Analyzers")
        let text = File.ReadAllText(file)
        let own = OwnLayer().Match(text).Groups[1].Value
        where own.Length > 0
        from used in NamedLayer().Matches(text).Select(match => match.Groups[1].Value)
        where Rank(layers, used) > Rank(layers, own)
        select $"{own} -> {used}";

    private static int Rank(string[] layers, string layer)
    {
        Assert.Contains(layer, layers);
        return Array.IndexOf(layers, layer);
    }

    private static IEnumerable<string> Sources(string project) =>
        Directory.EnumerateFiles(Path.Combine(Repository.Root, "src", project), "*.cs", SearchOption.AllDirectories)
            .Where(file => !Path.GetRelativePath(Repository.Root, file).Split(Path.DirectorySeparatorChar).Intersect(["obj", "Declarations"]).Any());

    [GeneratedRegex(@"\b(?!Vector\d)[A-Z][a-z]+[A-Z0-9]\w*")]
    private static partial Regex CompoundName();

    [GeneratedRegex(@"^namespace Interp\.Analyzers\.([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex OwnLayer();

    [GeneratedRegex(@"Interp\.Analyzers\.((?:Facts\.)?\w+)")]
    private static partial Regex NamedLayer();
}
