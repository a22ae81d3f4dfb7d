using System.Collections.Immutable;
using System.Globalization;
using Interp.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Generators.Tests;

/// <summary>INTERP110 and its two fixes.</summary>
public class AutoVectorTests
{
    private const string Lens = "partial record struct Lens(float Fov, float Near, float Far);";

    [Theory]
    [InlineData("Fov, Near, Far", "Fov")]
    [InlineData("Width, Height", "Width")]
    [InlineData("X, Y, Radius", "Radius")]
    [InlineData("MinX, MinY, MaxX, MaxY", "MaxX")]
    [InlineData("Yaw, Pitch", "Yaw")]
    [InlineData("Min, Max", "Min")]
    [InlineData("Velocity, Index", "Velocity")]
    [InlineData("X, Y, Z", null)]
    [InlineData("_r, _g, _b, _a", null)]
    [InlineData("Item1, Item2, Item10", null)]
    [InlineData("PosX, PosY", null)]
    [InlineData("x_offset, y_offset", null)]
    [InlineData("dx, dy", null)]
    [InlineData("Real, I, J, K", null)]
    public async Task NamesDecide(string members, string? reported)
    {
        List<Diagnostic> warnings = await WarningsAsync($"[Interpolatable] partial struct V {{ float {members}; static V F(V a) => Slerp(a, a, 0); }}");

        Assert.Equal(reported is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains($"'{reported}' is not named like an axis", warning.GetMessage(CultureInfo.InvariantCulture)));
    }

    [Theory]
    [InlineData("[Interpolatable] " + Lens, "Lens.Nlerp(a[0], a[0], 0)", true)]
    [InlineData("[Interpolatable] " + Lens, "Lens.Slerp(a, a, 0, a)", true)]
    [InlineData("[Interpolatable] " + Lens, "GC.KeepAlive(new Func<Lens, Lens, float, Lens>(Lens.Slerp))", true)]
    [InlineData("[InterpolatorFor(typeof(Lens))] static partial class Host { } " + Lens, "Host.Slerp(a[0], a[0], 0)", true)]
    [InlineData("[Interpolatable] " + Lens, "Lens.Lerp(a[0], a[0], 0)", false)]
    [InlineData("[Interpolatable(Composite)] " + Lens, "Lens.Slerp(a[0], a[0], 0)", false)]
    [InlineData("[Interpolatable(InterpolationKind.Vector)] " + Lens, "Lens.Slerp(a[0], a[0], 0)", false)]
    [InlineData("[Interpolatable] partial record struct Lens(float Fov, float Near, int Id);", "Lens.Slerp(a[0], a[0], 0)", false)]
    [InlineData("[Interpolatable] partial record struct Lens(float Fov, float Near) { public static Lens Slerp(Lens a, Lens b, float t) => a; }", "Lens.Slerp(a, a, 0, a)", false)]
    public async Task OnlyAGeneratedTurnOfAnAutoTupleIsReported(string declaration, string call, bool isReported)
    {
        List<Diagnostic> warnings = await WarningsAsync($"{declaration} static class Caller {{ static void Call(Lens[] a) => {call}; }}");

        Assert.Equal(isReported ? ["INTERP110"] : [], warnings.Select(warning => warning.Id));
    }

    [Theory]
    [InlineData(0, "Composite")]
    [InlineData(1, "Vector")]
    public async Task TheFixesStateAKindInTheDeclaringFile(int index, string kind)
    {
        UserProject declaring = new("[Interpolatable(Clamp = true)] " + Lens), calling = new("static class Caller { static Lens Call(Lens a) => Lens.Slerp(a, a, 0); }");
        using AdhocWorkspace workspace = new();
        Document declaration = workspace.AddProject("User", LanguageNames.CSharp)
            .WithCompilationOptions(declaring.Options).WithParseOptions(declaring.ParseOptions).WithMetadataReferences(declaring.References)
            .AddAnalyzerReference(new GeneratorReference())
            .AddDocument("Lens.cs", declaring.Text);
        Document call = declaration.Project.AddDocument("Caller.cs", calling.Text);
        Diagnostic warning = Assert.Single(await new Generated(await call.Project.GetCompilationAsync(), []).RuleDiagnosticsAsync());

        List<CodeAction> offered = [];
        await new StateKindFix().RegisterCodeFixesAsync(new CodeFixContext(call, warning, (action, _) => offered.Add(action), default));
        Document result = (await offered[index].GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(declaration.Id);

        Assert.Equal(new UserProject($"[Interpolatable(InterpolationKind.{kind}, Clamp = true)] " + Lens).Text, (await result.GetTextAsync()).ToString());
        Assert.Empty(await new Generated(await result.Project.GetCompilationAsync(), []).RuleDiagnosticsAsync());
    }

    private static Task<List<Diagnostic>> WarningsAsync(string source)
    {
        Generated generated = new UserProject(source).Generate();
        generated.Emit();
        return generated.RuleDiagnosticsAsync();
    }

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> generators = [new InterpGenerator().AsSourceGenerator()];

        public override string FullPath => null;

        public override object Id => this;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => generators;
    }
}
