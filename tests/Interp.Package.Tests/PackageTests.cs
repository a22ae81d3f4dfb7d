using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Package.Tests;

[Collection(nameof(PackedPackage))]
public class PackageTests(PackedPackage package)
{
    [Fact]
    public void ThereIsOnePackageWithFourRuntimesThreeComponentsAndOnlyTheShimsAsDependencies()
    {
        using ZipArchive archive = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(package.Feed)));
        Assert.Equal(
            [
                "analyzers/dotnet/cs/Interp.Analyzers.dll", "analyzers/dotnet/cs/Interp.CodeFixes.dll", "analyzers/dotnet/cs/Interp.Generators.dll",
                "lib/net10.0/Interp.Runtime.dll", "lib/net8.0/Interp.Runtime.dll", "lib/netstandard2.0/Interp.Runtime.dll", "lib/netstandard2.1/Interp.Runtime.dll",
            ],
            archive.Entries.Select(entry => entry.FullName).Where(name => name.EndsWith(".dll", StringComparison.Ordinal)).Order(StringComparer.Ordinal));
        Assert.All((string[])["README.md", "icon.png", "lib/net8.0/Interp.Runtime.xml", "docs/rules/INTERP001.md"], name => Assert.NotNull(archive.GetEntry(name)));

        IEnumerable<XElement> dependencies = XDocument.Load(archive.GetEntry("Interp.nuspec").Open()).Descendants().Where(element => element.Name.LocalName == "dependency");
        Assert.Equal(
            [".NETStandard2.0 System.Memory", ".NETStandard2.0 System.Numerics.Vectors"],
            dependencies.Select(dependency => $"{dependency.Parent.Attribute("targetFramework").Value} {dependency.Attribute("id").Value}"));
    }

    [Fact]
    public void EveryAssemblyHoldsItsSymbols()
    {
        using ZipArchive archive = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(package.Feed)));
        Assert.All(archive.Entries.Where(entry => entry.Name.EndsWith(".dll", StringComparison.Ordinal)), entry =>
        {
            using MemoryStream image = new();
            entry.Open().CopyTo(image);
            using PEReader assembly = new([.. image.ToArray()]);
            Assert.Contains(assembly.ReadDebugDirectory(), debug => debug.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
        });
    }

    [Fact]
    public void ABuildThatIsGivenTheRepositorysAddressLinksEachRuleToItsPage()
    {
        string output = Path.Combine(package.Scratch, "linked");
        Command.Run(package.Sources, "dotnet", "build", "src/Interp.Analyzers", "--artifacts-path", output, "-p:RepositoryUrl=https://example.org/interp", "-p:RunAnalyzers=false");

        AnalyzerFileReference analyzers = new(Path.Combine(output, "bin", "Interp.Analyzers", "debug", "Interp.Analyzers.dll"), new ByteLoader());
        DiagnosticDescriptor[] rules = [.. analyzers.GetAnalyzers(LanguageNames.CSharp).SelectMany(analyzer => analyzer.SupportedDiagnostics)];
        Assert.NotEmpty(rules);
        Assert.All(rules, rule => Assert.Equal($"https://example.org/interp/blob/HEAD/docs/rules/{rule.Id}.md", rule.HelpLinkUri));
    }

    [Fact]
    public void AFreshProjectRunsWarnsAndIsFixed()
    {
        string project = package.NewProject("<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>", ["Program.cs", "Faulty.cs"]);
        Assert.Matches(@"Faulty\.cs\(8,\d+\): warning INTERP001: .* is NaN \[", Command.Run(project, "dotnet", "build"));
        Assert.Equal(PackedPackage.ExpectedOutput, Command.Run(project, "dotnet", "run", "--no-build"));

        Command.Run(project, "dotnet", "format", "analyzers");
        Assert.Contains("MathF.Acos(Math.Clamp(Vector3.Dot(a, b), -1", File.ReadAllText(Path.Combine(project, "Faulty.cs")), StringComparison.Ordinal);
        Command.Run(project, "dotnet", "build", "-warnaserror");
    }

    [SkippableFact]
    public void TheReadmeCommandsWorkInAFreshClone()
    {
        Command.Need("bash");
        Skip.IfNot(Path.Exists(Path.Combine(Repository.Root, ".git")), "This is not a git checkout.");
        string home = Directory.CreateDirectory(Path.Combine(package.Scratch, "readme")).FullName, clone = Path.Combine(home, "interp");
        Command.Run(home, "git", "clone", new Uri(Repository.Root).AbsoluteUri, clone);
        string readme = File.ReadAllText(Path.Combine(clone, "README.md"));
        string Block(string heading) => Regex.Match(readme, $"## {heading}\n.*?```sh\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;

        // A package folder of its own keeps this build of Interp out of the machine's cache.
        var shell = Command.Prepare(clone, "bash", "-euc", Block("Install") + Block("Run and test").Split('\n')[0]);
        shell.Environment["NUGET_PACKAGES"] = Path.Combine(home, "packages");
        shell.Environment["NUGET_FALLBACK_PACKAGES"] = PackedPackage.NuGetPackageRoot;
        Assert.Contains("(-56.6792, 33.2464, -9.6740)", Command.Run(shell), StringComparison.Ordinal);

        string game = Path.Combine(home, "MyGame");
        File.Copy(PackedPackage.ConsumerFile("Program.cs"), Path.Combine(game, "Program.cs"), overwrite: true);
        shell.ArgumentList[^1] = "dotnet run --project ../MyGame";
        Assert.Equal(PackedPackage.ExpectedOutput, Command.Run(shell));
    }
}
