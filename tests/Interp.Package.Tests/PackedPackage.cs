using System.Reflection;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Interp.Package.Tests;

/// <summary>Packs the checkout once, and makes projects outside it that install the result.</summary>
public sealed class PackedPackage : IDisposable
{
    /// <summary>
    /// What Consumer/Program.cs must print: MATLAB's published angles, the cosine and sine of 120°, a length of 2 at
    /// 45°, and a quarter of the way between two snapshots, where sin 22.5° is 0.383.
    /// </summary>
    public const string ExpectedOutput = """
        euler -56.679 33.246 -9.674
        euler -56.679 33.246 -9.674
        normal -0.500 0.866
        features 1.414 1.414
        walk 2.000 0.383 355.000
        algorithms 0.707 0.707 0.707 4.000 2.000
        transform 1.000 1.732
        hand 1.000 1.000 0.259 1.000 1.000 1.000 2.000 1.000 3.000
        hand 1.000 1.000 0.259 1.000 1.000 1.000 2.000 1.000 3.000
        hand 1.000 1.000 0.259 1.000 1.000 1.000 2.000 1.000 3.000
        hand 1.000 1.000 0.259 1.000 1.000 1.000 2.000 1.000 3.000
        hand 1.000 1.000 0.259 1.000 1.000 1.000 2.000 1.000 3.000
        hand 1.000 1.000 0.259 1.000 1.000 1.000 2.000 1.000 3.000
        numbers 16.000 6.000 0.500
        motion 0.264 2.000 1.000 1.000

        """;

    public PackedPackage()
    {
        // From a copy, so that packing cannot disturb the builds of the test run itself.
        CopySources(Repository.Root, Sources);
        Command.Run(Sources, "dotnet", "pack", "Interp.sln", "-c", "Release", "-o", Feed, $"-p:PackageVersion={Version}");
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(Projects).FullName, "Directory.Build.props"), $"""
            <Project>
              <PropertyGroup>
                <RestoreAdditionalProjectSources>{Feed}</RestoreAdditionalProjectSources>
                <NuGetAudit>false</NuGetAudit>
                <Nullable>enable</Nullable>
              </PropertyGroup>
            </Project>
            """);
    }

    public static string NuGetPackageRoot { get; } =
        typeof(PackedPackage).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == "NuGetPackageRoot").Value;

    /// <summary>New for each run, so that NuGet cannot answer with a package that it cached earlier.</summary>
    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    public string Scratch { get; } = Directory.CreateTempSubdirectory("interp-").FullName;

    public string Sources => Path.Combine(Scratch, "sources");

    public string Feed => Path.Combine(Scratch, "feed");

    private string Projects => Path.Combine(Scratch, "projects");

    public static string ConsumerFile(string name) => Path.Combine(Repository.Root, "tests", "Interp.Package.Tests", "Consumer", name);

    /// <summary>Returns the folder of a new project, Consumer.csproj, with the given properties and files from Consumer/.</summary>
    public string NewProject(string properties, string[] files, string sdk = "Microsoft.NET.Sdk")
    {
        string folder = Directory.CreateDirectory(Path.Combine(Projects, $"p{Guid.NewGuid():N}")).FullName;
        File.WriteAllText(Path.Combine(folder, "Consumer.csproj"), $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>{properties}</PropertyGroup>
              <ItemGroup><PackageReference Include="Interp" Version="{Version}" /></ItemGroup>
            </Project>
            """);
        Array.ForEach(files, name => File.Copy(ConsumerFile(name), Path.Combine(folder, name)));
        return folder;
    }

    public void Dispose()
    {
        string cached = Path.Combine(NuGetPackageRoot, "interp", Version);
        Array.ForEach([.. ((string[])[Scratch, cached]).Where(Directory.Exists)], folder => Directory.Delete(folder, recursive: true));
    }

    private static void CopySources(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (FileSystemInfo entry in new DirectoryInfo(from).EnumerateFileSystemInfos().Where(entry => entry.Name is not (".git" or ".vs" or "bin" or "obj" or "artifacts" or "output")))
        {
            if (entry is FileInfo file)
            {
                file.CopyTo(Path.Combine(to, file.Name));
            }
            else
            {
                CopySources(entry.FullName, Path.Combine(to, entry.Name));
            }
        }
    }
}

[CollectionDefinition(nameof(PackedPackage))]
public sealed class SharedPackage : ICollectionFixture<PackedPackage>;
