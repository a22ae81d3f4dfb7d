using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>Which generator's code a library is built with.</summary>
public enum WrittenBy
{
    Released,
    Today,
}

/// <summary>What one version shipped, from its folder in <c>Frozen</c>. Its libraries are built against today's runtime.</summary>
internal sealed record Release(string Version)
{
    public static Release First { get; } = new("0.1.0");

    public static Release[] All { get; } = [First, new("0.2.0")];

    /// <summary>Every line of its public API, as <see cref="ApiLine"/> spells it.</summary>
    public IEnumerable<string> Api => File.ReadLines(Path.Combine(Folder, "PublicAPI.txt")).Where(line => !line.StartsWith('#')).Select(ApiLine.OfListed);

    /// <summary>The lines that the release before it did not have.</summary>
    public IEnumerable<string> NewApi => Api.Except(All.TakeWhile(earlier => earlier != this).SelectMany(earlier => earlier.Api));

    private string Folder => Path.Combine(Repository.Root, "tests", "Interp.Generators.Tests", "Released", "Frozen", Version);

    public Generated Parts(WrittenBy generator) => Build("Parts", generator, []);

    public Generated Holders(WrittenBy generator, byte[] parts) => Build("Holders", generator, [MetadataReference.CreateFromImage(parts)]);

    private Generated Build(string name, WrittenBy generator, MetadataReference[] libraries)
    {
        UserProject project = new(File.ReadAllText(Path.Combine(Folder, name + ".txt"))) { Name = name, References = [.. Frameworks.Current, .. libraries] };
        if (generator == WrittenBy.Today)
        {
            return project.Generate();
        }

        string code = Path.Combine(Folder, name);
        if (!Directory.Exists(code) && Environment.GetEnvironmentVariable("INTERP_FREEZE") == Version)
        {
            Freeze(project.Generate(), code);
        }

        SyntaxTree[] files = [.. Directory.GetFiles(code).Order().Select(path => project.Parse(File.ReadAllText(path)))];
        return new(project.Compile().AddSyntaxTrees(files), [.. files]);
    }

    private static void Freeze(Generated library, string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (SyntaxTree file in library.Files)
        {
            string type = Path.GetFileName(file.FilePath).Split('.')[0];
            File.WriteAllText(Path.Combine(folder, type + ".txt"), file.ToString());
        }
    }
}
