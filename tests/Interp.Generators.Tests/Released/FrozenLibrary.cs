using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>Which generator's code a library is built with.</summary>
public enum WrittenBy
{
    Released,
    Today,
}

/// <summary>Builds the libraries in the <c>Frozen</c> folder against today's runtime.</summary>
internal static class FrozenLibrary
{
    public static string Folder { get; } = Path.Combine(Repository.Root, "tests", "Interp.Generators.Tests", "Released", "Frozen");

    public static Generated Parts(WrittenBy generator) => Build("Parts", generator, []);

    public static Generated Holders(WrittenBy generator, byte[] parts) => Build("Holders", generator, [MetadataReference.CreateFromImage(parts)]);

    private static Generated Build(string name, WrittenBy generator, MetadataReference[] libraries)
    {
        UserProject project = new(File.ReadAllText(Path.Combine(Folder, name + ".txt"))) { Name = name, References = [.. Frameworks.Current, .. libraries] };
        if (generator == WrittenBy.Today)
        {
            return project.Generate();
        }

        SyntaxTree[] files = [.. Directory.GetFiles(Path.Combine(Folder, name)).Order().Select(path => project.Parse(File.ReadAllText(path)))];
        return new(project.Compile().AddSyntaxTrees(files), [.. files]);
    }
}
