using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Interp.Analyzers.Tests.Rules.AcosSnippets;

namespace Interp.Analyzers.Tests.Facts;

/// <summary>Code that is too large to follow is skipped or left at "not proven", and the member beside it is still checked.</summary>
public class BudgetTests
{
    private const string Neighbour = "static float Neighbour(Vector3 v) => MathF.Acos([|Vector3.Dot(v, v)|]);";

    private static readonly RuleTester Rule = new("INTERP001", "INTERP003");

    [Fact]
    public Task TenThousandStatementsAreSkipped() => VerifyAsync(Repeat("x += y;", 10_000) + "return Math.Acos(d);");

    [Fact]
    public Task AnExpressionTwoThousandDeepIsSkipped() => VerifyAsync($"return Math.Acos(d{Repeat(" + x", 2_000)});");

    [Fact]
    public Task AThousandBranchesAreFollowed() => VerifyAsync(Repeat("if (x > y) x = x * x - y;", 1_000) + "return Math.Acos([|d|]);");

    [Fact]
    public Task ALoopWithManyWaysBackIsFollowed() =>
        VerifyAsync($"while (flag) {{ {Repeat("if (x > y) continue; x += z;", 500)} }} return Math.Acos([|d|]);");

    [Fact]
    public Task AValueThatDoublesInSizeAtEachStepEnds() =>
        VerifyAsync(Repeat("d = d > x ? d * d + d : d - y; q = d > 0 ? q * q : q + q;", 40) + "return Math.Acos(d) + Quaternion.Slerp(Quaternion.Normalize(q), r, x).W;");

    [Fact]
    public Task AChainOfAThousandAssignmentsEnds() => VerifyAsync(Repeat("d = -Math.Abs(d); q = q * r;", 1_000) + "return Math.Acos(d) + Quaternion.Slerp(q, r, x).W;");

    [Fact]
    public Task ALongSwitchIsFollowed() => VerifyAsync(
        $"switch ((int)x) {{ {string.Concat(Enumerable.Range(0, 1_000).Select(label => $"case {label}: y = {label}; break;"))} }} return Math.Acos([|d|]);");

    [Fact]
    public Task MutuallyRecursiveHelpersEnd() => VerifyAsync(
        "return Math.Acos(Ping(x)) + Quaternion.Slerp(Left(q), r, x).W + (IsEven(y) ? Math.Acos(y) : 0) + Math.Acos(First);",
        """
        static float Ping(float v) => v > 0 ? Pong(v - 1) + Pong(v - 2) : MathF.Acos(v) * Pong(v);
        static float Pong(float v) => Ping(v) * Ping(v + 1);
        static Quaternion Left(Quaternion v) => Right(v) * Right(-v);
        static Quaternion Right(Quaternion v) => Left(v);
        static bool IsEven(float v) => IsOdd(v);
        static bool IsOdd(float v) => !IsEven(v);
        static float First => Second;
        static float Second => First;
        """);

    [Fact]
    public Task HundredsOfOverloadsThatCallEachOtherEnd() => VerifyAsync(
        "return Near(0, x);",
        "static float Near(int v, float limit) => limit;"
            + string.Concat(Enumerable.Range(0, 300).Select(index => $"class T{index}; static float Near(T{index} v, float limit) => Near(0, limit);")));

    [Fact]
    public Task ReferencesToEachOtherEnd() =>
        VerifyAsync("return 0;", "static float Swap(ref float p, ref float s) { p = ref s; s = ref p; p = 0; return MathF.Acos(p); }");

    [Fact]
    public Task PropertiesThatReturnEachOtherEnd() => Rule.VerifyAsync("""
        using System.Numerics;

        class C
        {
            static Vector3 First => Second;
            static Vector3 Second => First;
            static float M() => System.MathF.Acos(First.X);
        }
        """);

    [Fact]
    public void TheFlowGraphIsBuiltOnlyForAQuestionAndOnlyOnce()
    {
        Compilation compilation = new TestCode(Method("return Math.Acos(d);")).Compilation;
        SyntaxTree tree = compilation.SyntaxTrees.First();
        SemanticModel model = compilation.GetSemanticModel(tree);
        SyntaxNode method = tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>().Single();
        MethodFlow flow = MethodFlow.Of(method, model, CancellationToken.None);

        Assert.NotEmpty(flow.Operation.ChildOperations);
        Assert.False(flow.HasFlowGraph);
        Assert.NotEmpty(flow.Sites);
        Assert.True(flow.HasFlowGraph);
        Assert.Same(flow.Sites, flow.Sites);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static Task<System.Collections.Immutable.ImmutableArray<Diagnostic>> VerifyAsync(string statements, string members = "") =>
        Rule.VerifyAsync(Method(statements, members + Neighbour));
}
