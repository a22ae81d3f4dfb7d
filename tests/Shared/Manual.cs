using System.Text.RegularExpressions;

namespace Interp.Tests;

/// <summary>The repository's pages, by their paths from its root.</summary>
internal static class Manual
{
    public static IEnumerable<string> Pages =>
    [
        "README.md",
        "CONTRIBUTING.md",
        "labels/README.md",
        "src/Interp.Runtime/README.md",
        .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/')),
    ];

    public static string Text(string page) => File.ReadAllText(Path.Combine(Repository.Root, page)).ReplaceLineEndings("\n");

    public static List<(string Language, string Code)> Blocks(string page) =>
        [.. Regex.Matches(Text(page), @"^ *```(\w*)\n(.*?)^ *```", RegexOptions.Singleline | RegexOptions.Multiline)
            .Select(block => (block.Groups[1].Value, block.Groups[2].Value))];

    public static List<string> CSharpBlocks(string page) => [.. Blocks(page).Where(block => block.Language == "csharp").Select(block => block.Code)];
}
