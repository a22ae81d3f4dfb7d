using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Rules;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Interp.Analyzers.Tests.Architecture;

/// <summary>What an editor pays for one edit does not depend on the rest of the project.</summary>
public class EditCostTests
{
    private const string Edited = """
        using System.Numerics;
        class Edited
        {
            float Angle(Vector3 a, Vector3 b) => Other0.Arc(Vector3.Dot(a, b));
            Quaternion Mix(Quaternion a, float t) => Quaternion.Slerp(a, default, t);
        }
        """;

    [Fact]
    public async Task AnEditAmongAThousandFilesTouchesOnlyTheFileThatItCalls()
    {
        CountingTree[] others = [.. Enumerable.Range(0, 1_000).Select(index => new CountingTree(Parse(
            $"static class Other{index} {{ public static float Arc(float c) => System.MathF.Acos(c); }}")))];
        SyntaxTree edited = Parse(Edited);
        var compilation = CSharpCompilation.Create("Large", [edited, .. others], Harness.Platform.Modern.References);

        // The compiler and the driver make their own pass over the files, which an analyzer that does nothing shows.
        async Task<(string[] Rules, int[] Reads)> AnalyzeAsync(DiagnosticAnalyzer analyzer)
        {
            var analysis = compilation.Clone().WithAnalyzers([analyzer]);
            Array.ForEach(others, tree => tree.Reads = 0);
            var found = await analysis.GetAnalyzerSemanticDiagnosticsAsync(analysis.Compilation.GetSemanticModel(edited), null, CancellationToken.None);
            return ([.. found.Select(diagnostic => diagnostic.Id).Order()], [.. others.Skip(1).Select(tree => tree.Reads)]);
        }

        await AnalyzeAsync(new IdleAnalyzer());
        var idle = await AnalyzeAsync(new IdleAnalyzer());
        var usage = await AnalyzeAsync(new UsageAnalyzer());

        Assert.Equal(["INTERP001", "INTERP003"], usage.Rules);
        Assert.Equal(idle.Reads, usage.Reads);
    }

    [Fact]
    public void CancellationStopsTheEvaluationAndTheSearchOfHelpers()
    {
        Compilation compilation = new TestCode("class C { float M(float x) => H(x); float H(float x) => x; }").Compilation;
        SyntaxTree tree = compilation.SyntaxTrees.First();
        SyntaxNode method = tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>().First();
        using var source = new CancellationTokenSource();
        MethodFlow waiting = MethodFlow.Of(method, compilation.GetSemanticModel(tree), source.Token);
        MethodFlow evaluated = MethodFlow.Of(method, compilation.GetSemanticModel(tree), source.Token);
        Value call = Assert.Single(evaluated.Exits).Value;

        source.Cancel();

        Assert.Throws<OperationCanceledException>(() => waiting.Sites);
        Assert.Throws<OperationCanceledException>(() => evaluated.LookInside(call));
    }

    private static SyntaxTree Parse(string text) => CSharpSyntaxTree.ParseText(text, Harness.Platform.Modern.ParseOptions);

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1001", Justification = "No compiler loads it.")]
    private sealed class IdleAnalyzer : DiagnosticAnalyzer
    {
        public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [RuleDescriptors.UnclampedAcos];

        public override void Initialize(AnalysisContext context)
        {
            context.EnableConcurrentExecution();
            context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
            context.RegisterOperationBlockAction(_ => { });
        }
    }

    /// <summary>A file that counts how often its text or its syntax is asked for.</summary>
    private sealed class CountingTree : CSharpSyntaxTree
    {
        private readonly SyntaxTree inner;
        private readonly CSharpSyntaxNode root;

        public CountingTree(SyntaxTree inner)
        {
            this.inner = inner;
            root = CloneNodeAsRoot((CSharpSyntaxNode)inner.GetRoot());
        }

        public int Reads { get; set; }

        public override CSharpParseOptions Options => (CSharpParseOptions)inner.Options;

        public override string FilePath => inner.FilePath;

        public override bool HasCompilationUnitRoot => true;

        public override int Length => inner.Length;

        public override Encoding Encoding => inner.Encoding;

        public override CSharpSyntaxNode GetRoot(CancellationToken cancellationToken = default)
        {
            Reads++;
            return root;
        }

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            Reads++;
            return inner.GetText(cancellationToken);
        }

        public override bool TryGetRoot(out CSharpSyntaxNode root) => (root = GetRoot()) is not null;

        public override bool TryGetText(out SourceText text) => (text = GetText()) is not null;

        public override SyntaxReference GetReference(SyntaxNode node) => new NodeReference(node);

        public override SyntaxTree WithRootAndOptions(SyntaxNode root, ParseOptions options) => inner.WithRootAndOptions(root, options);

        public override SyntaxTree WithFilePath(string path) => inner.WithFilePath(path);
    }

    private sealed class NodeReference(SyntaxNode node) : SyntaxReference
    {
        public override SyntaxTree SyntaxTree => node.SyntaxTree;

        public override TextSpan Span => node.Span;

        public override SyntaxNode GetSyntax(CancellationToken cancellationToken = default) => node;
    }
}
