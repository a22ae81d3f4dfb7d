using Basic.Reference.Assemblies;
using Interp.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Benchmarks;

/// <summary>How the generator's time grows with the number of annotated structs, each a pose in a file of its own.</summary>
[WarmupCount(60)] // Roslyn takes seconds to reach its optimised code.
public class Generation
{
    private readonly MetadataReference[] references = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Vectors).Assembly.Location)];
    private SyntaxTree[] trees = [];

    [Params(100, 1000)]
    public int Structs { get; set; }

    [GlobalSetup]
    public void Parse() => trees = [.. Enumerable.Range(0, Structs).Select(i => CSharpSyntaxTree.ParseText(
        $"using System.Numerics; [Interp.Interpolatable] public partial struct Pose{i} {{ public Vector3 Position; public Quaternion Rotation; public int Id; }}"))];

    [Benchmark]
    public GeneratorDriver Generate() => CSharpGeneratorDriver.Create(new InterpGenerator()).RunGenerators(CSharpCompilation.Create("Poses", trees, references));
}
