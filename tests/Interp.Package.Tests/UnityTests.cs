using System.Collections.Immutable;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Package.Tests;

/// <summary>Unity's profile without Unity: Roslyn 4.3.0, C# 9, netstandard2.1 and Mono.</summary>
[Collection(nameof(PackedPackage))]
public class UnityTests(PackedPackage package)
{
    [Fact]
    public void ThePackageHasAMetaFileForEverything()
    {
        string root = BuildUnityPackage();
        string[] entries = Directory.GetFileSystemEntries(root, "*", SearchOption.AllDirectories);
        string[] metas = [.. entries.Where(path => Path.GetExtension(path) == ".meta")];
        Assert.Equal(entries.Except(metas).Select(path => path + ".meta").Order(), metas.Order());
        Assert.Distinct(metas.Select(path => File.ReadLines(path).Single(line => line.StartsWith("guid: ", StringComparison.Ordinal))));
        Assert.Equal(["Interp.Analyzers.dll", "Interp.CodeFixes.dll", "Interp.Generators.dll", "Interp.Runtime.dll"], entries.Where(path => Path.GetExtension(path) == ".dll").Select(Path.GetFileName).Order());
        Assert.Equal(["Interp.Analyzers.dll", "Interp.CodeFixes.dll", "Interp.Generators.dll"], LabelledAnalyzers(root).Select(Path.GetFileName).Order());
        Assert.All(LabelledAnalyzers(root), path => Assert.Contains("  validateReferences: 0", File.ReadLines(path + ".meta")));

        Version runtime = AssemblyName.GetAssemblyName(Path.Combine(root, "Runtime", "Interp.Runtime.dll")).Version;
        Assert.Equal(runtime.ToString(3), (string)JsonNode.Parse(File.ReadAllText(Path.Combine(root, "package.json")))["version"]);
    }

    [Fact]
    public void Roslyn43SkipsTheCodeFixesThoughItLacksWorkspaces()
    {
        Assert.Throws<FileNotFoundException>(() => Assembly.Load("Microsoft.CodeAnalysis.Workspaces"));
        AnalyzerFileReference fixes = new(Path.Combine(BuildUnityPackage(), "Analyzers", "Interp.CodeFixes.dll"), new ByteLoader());
        List<string> failures = [];
        fixes.AnalyzerLoadFailed += (_, failure) => failures.Add(failure.Message);

        Assert.Empty(fixes.GetAnalyzers(LanguageNames.CSharp));
        Assert.Empty(fixes.GetGenerators(LanguageNames.CSharp));
        Assert.Empty(failures);
    }

    [Fact]
    public void Roslyn43ReadsTheRulesetOnTheUnityPage()
    {
        string path = Path.Combine(package.Scratch, "Default.ruleset");
        File.WriteAllText(path, Manual.Blocks("docs/engines/unity.md").Single(block => block.Language == "xml").Code);

        ImmutableDictionary<string, ReportDiagnostic> severities = RuleSet.LoadEffectiveRuleSetFromFile(path).SpecificDiagnosticOptions;
        Assert.Equal((ReportDiagnostic.Error, ReportDiagnostic.Warn), (severities["INTERP001"], severities["INTERP006"]));
    }

    [SkippableFact]
    public async Task Roslyn43GeneratesWarnsAndCompilesAProgramThatMonoRuns()
    {
        Assert.Equal(new Version(4, 3, 0, 0), typeof(CSharpCompilation).Assembly.GetName().Version);
        string root = BuildUnityPackage(), runtime = Path.Combine(root, "Runtime", "Interp.Runtime.dll");
        AnalyzerFileReference[] components = [.. LabelledAnalyzers(root).Select(path => new AnalyzerFileReference(path, new ByteLoader()))];
        Array.ForEach(components, component => component.AnalyzerLoadFailed += (_, failure) => Assert.Fail(failure.Message));

        CSharpParseOptions csharp9 = new(LanguageVersion.CSharp9);
        string netstandard = Path.Combine(PackedPackage.NuGetPackageRoot, "netstandard.library.ref", "2.1.0", "ref", "netstandard2.1", "netstandard.dll");
        Compilation compilation = CSharpCompilation.Create(
            "Consumer",
            ((string[])["Program.cs", "Faulty.cs"]).Select(name => CSharpSyntaxTree.ParseText(File.ReadAllText(PackedPackage.ConsumerFile(name)), csharp9, name)),
            [MetadataReference.CreateFromFile(netstandard), MetadataReference.CreateFromFile(runtime)],
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        CSharpGeneratorDriver.Create(components.SelectMany(component => component.GetGenerators(LanguageNames.CSharp)), parseOptions: csharp9)
            .RunGeneratorsAndUpdateCompilation(compilation, out compilation, out ImmutableArray<Diagnostic> generatorDiagnostics);
        Assert.Empty(generatorDiagnostics);

        ImmutableArray<Diagnostic> diagnostics =
            await compilation.WithAnalyzers([.. components.SelectMany(component => component.GetAnalyzers(LanguageNames.CSharp))]).GetAllDiagnosticsAsync();
        Assert.Equal("INTERP001", Assert.Single(diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Id);

        string player = Directory.CreateDirectory(Path.Combine(package.Scratch, "player")).FullName;
        File.Copy(runtime, Path.Combine(player, "Interp.Runtime.dll"));
        Assert.True(compilation.Emit(Path.Combine(player, "Consumer.exe")).Success);
        Assert.All(Directory.GetFiles(player), path => Assert.Empty(SpanMembersThatSomeMonosLack(path)));
        Command.Need("mono");
        Assert.Equal(PackedPackage.ExpectedOutput, Command.Run(player, "mono", "Consumer.exe"));
    }

    private static IEnumerable<string> LabelledAnalyzers(string root) =>
        Directory.GetFiles(root, "*.dll", SearchOption.AllDirectories).Where(path => File.ReadLines(path + ".meta").Contains("- RoslynAnalyzer"));

    /// <summary>Those that return <c>ref readonly</c>, which shows as a required modifier. This covers code that the program does not run.</summary>
    private static List<string> SpanMembersThatSomeMonosLack(string assembly)
    {
        using PEReader file = new(File.OpenRead(assembly));
        MetadataReader metadata = file.GetMetadataReader();
        return
        [
            .. from member in metadata.MemberReferences.Select(metadata.GetMemberReference)
               let name = metadata.GetString(member.Name)
               where name is "get_Item" or "get_Current" or "GetPinnableReference"
               where metadata.GetBlobBytes(member.Signature)[2] == (byte)SignatureTypeCode.RequiredModifier
               select name,
        ];
    }

    private string BuildUnityPackage()
    {
        string root = Path.Combine(package.Scratch, "unity");
        if (!Directory.Exists(root))
        {
            Command.Run(package.Sources, "dotnet", "build", "src/Interp.Runtime", "-c", "Release", "-t:UnityPackage", $"-p:UnityPackageDirectory={root}");
        }

        return root;
    }
}
