using Interp.Analyzers.Flow;
using Interp.Analyzers.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Tests.Architecture;

/// <summary>The pre-filter spares a member its flow graph when the clues are out of order, but only then.</summary>
public class PrefilterTests
{
    private const string Angle = "h = MathF.Atan2(b, n);";
    private const string Lerp = "r = a + (h - a) * t;";
    private const string MarkedLerp = "r = [|a + (h - a) * t|];";

    [Theory]
    [InlineData($"{Lerp} {Angle}")]
    [InlineData($"if (n > 0) {Angle} else {Lerp}")]
    [InlineData($"switch (n) {{ case 0: {Angle} break; case 1: {Lerp} break; }}")]
    [InlineData($"while (n-- > 0) {{ {Lerp} {Angle} }}")]
    public async Task AnAngleThatReachesNoLerpIsNoClue(string statements)
    {
        Assert.False(new AngleLerpRule().CanReport(CluesIn(statements)));
        await new RuleTester("INTERP007").VerifyAsync(Method(statements));
    }

    [Theory]
    [InlineData($"{Angle} {MarkedLerp}")]
    [InlineData($"if (n > 0) {Angle} {MarkedLerp}")]
    [InlineData($"switch (n) {{ case 0: {Angle} break; case 1: return 0; default: return 1; }} {MarkedLerp}")]
    [InlineData($"switch (n) {{ case 0: {Angle} goto case 1; case 1: {MarkedLerp} break; }}")]
    [InlineData($"switch (n) {{ case 0 when (h = MathF.Atan2(b, n)) > t: break; default: {MarkedLerp} break; }}")]
    [InlineData($"void Turn() {{ {MarkedLerp} }} {Angle} Turn();")]
    [InlineData("r = [|float.Lerp(a, MathF.Atan2(b, n), t)|];")]
    public Task AnAngleThatReachesALerpIsReported(string statements) => new RuleTester("INTERP007").VerifyAsync(Method(statements));

    [Fact]
    public void AddingToAListIsNoSum() => Assert.False(CluesIn("new System.Collections.Generic.List<float>().Add(a);").MayMix());

    [Fact]
    public void CodeThatIsTooDeepToWalkRulesNothingOut() =>
        Assert.Equal(Clues.All, CluesIn($"n = {string.Join(" | ", Enumerable.Repeat("n", 1_000))};"));

    private static string Method(string statements) =>
        $"using System; class C {{ float M(float a, float b, float h, float t, int n) {{ float r = 0; {statements} return r; }} }}";

    private static Clues CluesIn(string statements)
    {
        Compilation compilation = new TestCode(Method(statements)).AssertCompiles().Compilation;
        SyntaxTree tree = compilation.SyntaxTrees.First();
        SemanticModel model = compilation.GetSemanticModel(tree);
        SyntaxNode method = tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>().Single();
        SymbolClues symbols = new(CompilationCache.Of(compilation));
        return Prefilter.CluesIn(model.GetOperation(method), model.GetDeclaredSymbol(method), symbols, CancellationToken.None);
    }
}
