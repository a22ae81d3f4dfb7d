using Interp.Analyzers.Flow;
using Interp.Analyzers.Rules;
using Interp.Analyzers.Tests.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Tests.Facts;

/// <summary>The blend rules finish on any code, still check the member beside it, and build no flow graph without cause.</summary>
public class BlendBudgetTests
{
    private const string Neighbour = "public static Quaternion Neighbour(Quaternion a, Quaternion b) => Quaternion.Normalize([|a + b|]);";
    private const string Slerp = "{ float h = Acos(Quaternion.Dot(a, b)); a = a * (Sin((1 - t) * h) / Sin(h)) + b * (Sin(t * h) / Sin(h)); }";

    [Theory]
    [InlineData("t += t;", 10_000)]
    [InlineData(Slerp, 300)]
    [InlineData("if (Quaternion.Dot(a, b) < t) b = -b; else a = a * t + b * (1 - t);", 400)]
    [InlineData("{ float dt = Atan2(t, a.X); t = t + (dt - t) * dt; a.X = float.Lerp(a.X, t, dt); }", 400)]
    [InlineData("a = Quaternion.CreateFromAxisAngle(Vector3.UnitX, Acos((b * Quaternion.Inverse(a)).W) * t) * a;", 400)]
    public Task ALongMethodEnds(string statement, int count) => FindsTheNeighbourAsync(string.Concat(Enumerable.Repeat(statement, count)) + "return a;");

    [Fact]
    public Task AnExpressionTwoThousandDeepIsSkipped() => FindsTheNeighbourAsync($"return a{string.Concat(Enumerable.Repeat(" + b * t", 2_000))};");

    [Fact]
    public Task MutuallyRecursiveHelpersEnd() => FindsTheNeighbourAsync("""
        return Ping(a) * (1 - Weight(t)) + Pong(b) * t;
        static Quaternion Ping(Quaternion q) => Pong(q) + Pong(-q);
        static Quaternion Pong(Quaternion q) => Ping(q) + Ping(q * 2);
        static float Weight(float u) => Weight(u + 1) * Weight(u - 1);
        """);

    [Fact]
    public void AMethodThatBlendsNothingIsSpared()
    {
        Compilation compilation = new TestCode(BlendCode.Method("return Quaternion.Lerp(a * b, b, t + t);")).Compilation;
        SyntaxTree tree = compilation.SyntaxTrees.First();
        SyntaxNode method = tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>().Single();
        MethodFlow flow = MethodFlow.Of(method, compilation.GetSemanticModel(tree), CancellationToken.None);

        Clues clues = Prefilter.CluesIn(flow.Operation, flow.Symbol, new(flow.Compilation), CancellationToken.None);

        Assert.DoesNotContain([new HemisphereRule(), new UnnormalizedLerpRule(), new ZeroSineRule()], (UsageRule rule) => rule.CanReport(clues));
        Assert.False(flow.HasFlowGraph);
    }

    private static async Task FindsTheNeighbourAsync(string body)
    {
        var markup = Markup.Parse(BlendCode.Method(body, Neighbour), "INTERP002");
        var diagnostics = await new TestCode(markup.Source).AnalyzeAsync();
        Assert.Contains(markup.Expected.Single(), diagnostics.Select(diagnostic => (diagnostic.Id, diagnostic.Location.SourceSpan)));
    }
}
