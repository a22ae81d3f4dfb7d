using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Interp.Scan;

/// <summary>A folder of C# files, read as one project. Paths are relative to the folder and use forward slashes.</summary>
internal sealed class CodeBase
{
    private static readonly string[] BuildOutputFolders = ["bin", "obj"];

    private readonly string[] includes;
    private readonly CSharpParseOptions parseOptions;
    private readonly List<MetadataReference> references;
    private readonly List<(string Path, SourceText Text)> files;

    public CodeBase(string folder, string[] includes, string[] references, string[] symbols, string[] usings)
    {
        if (includes.FirstOrDefault(include => !Path.Exists(Path.Combine(folder, include))) is { } missing)
        {
            throw new FileNotFoundException($"There is no '{missing}' in {folder}.");
        }

        string Relative(string path) => Path.GetRelativePath(folder, Path.Combine(folder, path)).Replace('\\', '/').TrimEnd('/');
        this.includes = [.. includes.Select(Relative)];
        files =
        [
            .. Directory.EnumerateFiles(folder, "*.cs", new EnumerationOptions { RecurseSubdirectories = true })
                .Select(Relative)
                .Where(path => Includes(path) && !path.Split('/').Intersect(BuildOutputFolders).Any())
                .Order(StringComparer.Ordinal)
                .Select(path => (path, SourceText.From(File.ReadAllText(Path.Combine(folder, path))))),
        ];
        if (files.Count == 0)
        {
            throw new FileNotFoundException($"There are no C# files in {folder}.");
        }

        files.Add(("<usings>", SourceText.From(string.Concat(usings.Select(name => $"global using {name};")))));
        parseOptions = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: symbols);
        this.references =
        [
            .. Basic.Reference.Assemblies.Net100.References.All,
            MetadataReference.CreateFromFile(typeof(InterpolatableAttribute).Assembly.Location),
            .. references.SelectMany(Assemblies).Select(path => MetadataReference.CreateFromFile(path)),
        ];
    }

    public int LineCount => files.Sum(file => file.Text.Lines.Count);

    public bool Includes(string path) =>
        includes.Length == 0 || includes.Any(include => include == "." || $"{path}/".StartsWith($"{include}/", StringComparison.Ordinal));

    /// <summary>Parses the files afresh and runs Interp's generator on them.</summary>
    public Compilation Compile(CancellationToken cancellation, bool concurrent = true)
    {
        List<SyntaxTree> trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, parseOptions, file.Path, cancellation))];
        bool isProgram = trees.Any(tree => tree.GetCompilationUnitRoot(cancellation).Members.Any(SyntaxKind.GlobalStatement));
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true,
            concurrentBuild: concurrent);

        CSharpGeneratorDriver.Create([.. Components.Generators]).WithUpdatedParseOptions(parseOptions).RunGeneratorsAndUpdateCompilation(
            CSharpCompilation.Create("Scanned", trees, references, options), out Compilation generated, out _, cancellation);
        return generated;
    }

    private static IEnumerable<string> Assemblies(string path)
    {
        if (Directory.Exists(path))
        {
            return Directory.EnumerateFiles(path, "*.dll").Where(IsAssembly);
        }

        return IsAssembly(path) ? [path] : throw new InvalidDataException($"{path} is not a .NET assembly.");
    }

    private static bool IsAssembly(string path)
    {
        using var reader = new PEReader(File.OpenRead(path));
        try
        {
            return reader.HasMetadata;
        }
        catch (BadImageFormatException)
        {
            return false;
        }
    }
}
