using System.Text;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace Interp.Generators.Tests;

/// <summary>Shows what generated code looks like. To accept a change, run the tests with INTERP_UPDATE_SNAPSHOTS=1.</summary>
public class SnapshotTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Interp.Generators.Tests", "Pipeline", "Snapshots");

    [Theory]
    [InlineData("Quat", "[Interpolatable] public partial struct Quat { public float W, X, Y, Z; }")]
    [InlineData("Pose", "[Interpolatable] public partial struct Pose { public Vector3 Position; public Quaternion Rotation; public int Id; }")]
    public async Task GeneratedCodeIsAsShown(string name, string source)
    {
        UserProject project = new(source);
        string snapshot = Path.Combine(Folder, name + ".txt");
        Microsoft.CodeAnalysis.SyntaxTree file = project.Generate().Files.Single();
        if (Environment.GetEnvironmentVariable("INTERP_UPDATE_SNAPSHOTS") == "1")
        {
            await File.WriteAllTextAsync(snapshot, file.ToString());
        }

        CSharpSourceGeneratorTest<InterpGenerator, DefaultVerifier> test = new() { TestCode = project.Text, ReferenceAssemblies = new("net10.0") };
        test.TestState.AdditionalReferences.AddRange(Frameworks.Current);
        test.TestState.GeneratedSources.Add((
            typeof(InterpGenerator),
            Path.GetFileName(file.FilePath),
            SourceText.From(await File.ReadAllTextAsync(snapshot), Encoding.UTF8, SourceHashAlgorithm.Sha256)));
        await test.RunAsync();
    }
}
