using System.Collections.Immutable;
using Interp.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace Interp.Generators.Tests;

/// <summary>A project of one file that uses Interp, with nullable and every warning on.</summary>
internal sealed record UserProject(string Source)
{
    private const string Usings =
        "using System; using System.Numerics; using System.Runtime.CompilerServices; using System.Runtime.InteropServices; "
        + "using System.Collections.Generic; using Interp; using static Interp.InterpolationKind;\n";

    private const int AllWarnings = 9999;

    public string Name { get; init; } = "User";

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public IReadOnlyList<MetadataReference> References { get; init; } = Frameworks.Current;

    public bool AllowUnsafe { get; init; }

    public string Text => Usings + Source;

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    public CSharpCompilationOptions Options => new(
        OutputKind.DynamicallyLinkedLibrary,
        allowUnsafe: AllowUnsafe,
        warningLevel: AllWarnings,
        nullableContextOptions: Language == LanguageVersion.CSharp7_3 ? NullableContextOptions.Disable : NullableContextOptions.Enable);

    public CSharpCompilation Compile() => CSharpCompilation.Create(Name, [Parse(Text)], References, Options);

    public SyntaxTree Parse(string text) => CSharpSyntaxTree.ParseText(text, ParseOptions);

    public GeneratorDriver Driver() => CSharpGeneratorDriver.Create(
        [new InterpGenerator().AsSourceGenerator()],
        parseOptions: ParseOptions,
        driverOptions: new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    /// <summary>Runs the generator, and requires that it throws nothing and that an unrelated edit leaves all its output cached.</summary>
    public Generated Generate()
    {
        CSharpCompilation input = Compile();
        GeneratorDriver driver = Driver().RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> failures);
        Assert.True(failures.IsEmpty, $"{driver.GetRunResult().Results[0].Exception}\n{Source}");

        GeneratorDriver again = driver.RunGenerators(input.AddSyntaxTrees(Parse("class Unrelated { }")));
        Assert.All(OutputReasons(again), reason => Assert.Equal(IncrementalStepRunReason.Cached, reason));
        return new(output, driver.GetRunResult().GeneratedTrees);
    }

    public static List<IncrementalStepRunReason> OutputReasons(GeneratorDriver driver) =>
        [.. driver.GetRunResult().Results[0].TrackedOutputSteps.Values
            .SelectMany(steps => steps)
            .SelectMany(step => step.Outputs)
            .Select(output => output.Reason)];
}

/// <summary>A user's project with the generator's files in it.</summary>
internal sealed record Generated(Compilation Compilation, ImmutableArray<SyntaxTree> Files)
{
    /// <summary>What the declaration rules report, in source order. An analyzer's exception is among them as AD0001.</summary>
    public async Task<List<Diagnostic>> RuleDiagnosticsAsync() =>
        [.. (await Compilation.WithAnalyzers([new DeclarationAnalyzer(), new AutoVectorAnalyzer()]).GetAnalyzerDiagnosticsAsync())
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];

    /// <summary>Emits the assembly, and requires that there is no error and that no generated file has a warning.</summary>
    public byte[] Emit(bool referenceOnly = false)
    {
        using MemoryStream image = new();
        EmitResult result = Compilation.Emit(
            image, xmlDocumentationStream: Stream.Null, options: new EmitOptions(metadataOnly: referenceOnly, includePrivateMembers: !referenceOnly));
        List<Diagnostic> faults = [.. result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error
            || (diagnostic.Severity == DiagnosticSeverity.Warning && Files.Contains(diagnostic.Location.SourceTree)))];
        Assert.True(faults.Count == 0, $"{string.Join("\n", faults.Take(10).Select(WithLine))}\n{Compilation.SyntaxTrees.First()}");
        return image.ToArray();
    }

    private static string WithLine(Diagnostic diagnostic) =>
        $"{diagnostic}\n{diagnostic.Location.SourceTree?.GetText().Lines.GetLineFromPosition(diagnostic.Location.SourceSpan.Start)}";
}
