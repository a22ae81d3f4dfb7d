using Interp.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Interp.Generators.Tests;

/// <summary>Each fix gives the text shown, one diagnostic at a time and through Fix All, and leaves code that compiles.</summary>
public class DeclarationFixTests
{
    [Fact]
    public Task AddsPartialToATypeAndItsContainers() => VerifyAsync(
        new AddPartialFix(),
        """
        // Outer.
        class Outer
        {
            [Interpolatable]
            public readonly record struct V(float X, float Y);
        }
        """,
        """
        // Outer.
        partial class Outer
        {
            [Interpolatable]
            public readonly partial record struct V(float X, float Y);
        }
        """);

    [Fact]
    public Task RemovesAKindThatDoesNotFit() => VerifyAsync(
        new InferKindFix(),
        """
        [Interpolatable(Rotation)] partial struct V { float X, Y, Z; }
        [InterpolatorFor(typeof(Vector2), Rotation, Clamp = true)] static partial class Host { }
        [Interpolatable] partial record struct R([InterpolateAs(Degrees)] int Id, [InterpolateAs(Direction)] float X);
        """,
        """
        [Interpolatable] partial struct V { float X, Y, Z; }
        [InterpolatorFor(typeof(Vector2), Clamp = true)] static partial class Host { }
        [Interpolatable] partial record struct R(int Id, float X);
        """);

    [Fact]
    public Task RemovesAnAttributeThatHasNoEffect() => VerifyAsync(
        new RemoveAttributeFix(),
        """
        [InterpolatorFor(typeof(Vector2))]
        [InterpolatorFor(typeof(Vector2))]
        static partial class Host { }
        [Interpolatable] partial struct V
        {
            float X, Y;

            /// <summary>Both.</summary>
            [InterpolateAs(Degrees)] // Kept.
            float Sum => X + Y;
            [Obsolete, InterpolateAs(Degrees)] float Old => 0;
        }
        """,
        """
        [InterpolatorFor(typeof(Vector2))]
        static partial class Host { }
        [Interpolatable] partial struct V
        {
            float X, Y;

            /// <summary>Both.</summary>
            // Kept.
            float Sum => X + Y;
            [Obsolete] float Old => 0;
        }
        """);

    [Fact]
    public Task MarksAMemberAsStepped() => VerifyAsync(
        new MarkStepFix(),
        """
        [Interpolatable] partial record struct V(float X, float? Maybe)
        {
            /// <summary>Two.</summary>
            public Matrix4x4 World, View;
            public float[]? Weights { get; set; }
        }
        """,
        """
        [Interpolatable] partial record struct V(float X, [InterpolateAs(InterpolationKind.Step)] float? Maybe)
        {
            /// <summary>Two.</summary>
            [InterpolateAs(InterpolationKind.Step)] public Matrix4x4 World, View;
            [InterpolateAs(InterpolationKind.Step)] public float[]? Weights { get; set; }
        }
        """);

    [Fact]
    public Task MarksAsSteppedWhatLeadsBackOrCannotBeCopied() => VerifyAsync(
        new MarkStepFix(),
        """
        [Interpolatable] partial class Bone { public float Length; public Bone? Parent; }
        [Interpolatable] partial class Named { public float Length; public int Id { get; } }
        """,
        """
        [Interpolatable] partial class Bone { public float Length; [InterpolateAs(InterpolationKind.Step)] public Bone? Parent; }
        [Interpolatable] partial class Named { public float Length; [InterpolateAs(InterpolationKind.Step)] public int Id { get; } }
        """);

    [Fact]
    public Task BlendsAMemberUnderTheKindThatFitsIt() => VerifyAsync(
        new BlendMemberFix(),
        """
        public struct Pose { public Vector3 Position; public Quaternion Rotation; }
        [Interpolatable] partial record struct V(float X, float? Maybe, TimeSpan Age)
        {
            public Matrix4x4 World;
            public Pose[]? Bones { get; set; }
            public System.Drawing.Point Cell;
        }
        [Interpolatable(Clamp = true)] partial struct Rgba { public byte R, G, B, A; }
        public struct Arm { public float Reach; public Pose Hand; public Matrix3x2 Warp; }
        [InterpolatorFor(typeof(Arm), Clamp = true)] static partial class Arms { }
        """,
        """
        public struct Pose { public Vector3 Position; public Quaternion Rotation; }
        [Interpolatable] partial record struct V(float X, [InterpolateAs(InterpolationKind.Composite)] float? Maybe, [InterpolateAs(InterpolationKind.Vector)] TimeSpan Age)
        {
            [InterpolateAs(InterpolationKind.Transform)] public Matrix4x4 World;
            [InterpolateAs(InterpolationKind.Composite)] public Pose[]? Bones { get; set; }
            [InterpolateAs(InterpolationKind.Vector)] public System.Drawing.Point Cell;
        }
        [Interpolatable(InterpolationKind.Vector, Clamp = true)] partial struct Rgba { public byte R, G, B, A; }
        public struct Arm { public float Reach; public Pose Hand; public Matrix3x2 Warp; }
        [InterpolatorFor(typeof(Arm), InterpolationKind.Composite, Clamp = true)] static partial class Arms { }
        """);

    private static async Task VerifyAsync(CodeFixProvider fix, string before, string after)
    {
        UserProject project = new(before);
        using AdhocWorkspace workspace = new();
        Document original = workspace.AddProject("User", LanguageNames.CSharp)
            .WithCompilationOptions(project.Options).WithParseOptions(project.ParseOptions).WithMetadataReferences(project.References)
            .AddDocument("User.cs", project.Text);
        List<Diagnostic> all = await DiagnosticsAsync(original);
        CodeAction first = await OfferAsync(fix, original, all[0]);

        Document oneByOne = original;
        for (int step = 0; step < all.Count && await DiagnosticsAsync(oneByOne) is [var next, ..]; step++)
        {
            oneByOne = await ApplyAsync(await OfferAsync(fix, oneByOne, next), oneByOne);
        }

        FixAllContext context = new(original, fix, FixAllScope.Document, first.EquivalenceKey, fix.FixableDiagnosticIds, new Known(all), default);
        Document atOnce = await ApplyAsync(await fix.GetFixAllProvider().GetFixAsync(context), original);

        UserProject expected = new(after);
        Assert.Equal(expected.Text, (await oneByOne.GetTextAsync()).ToString());
        Assert.Equal(expected.Text, (await atOnce.GetTextAsync()).ToString());
        Assert.Empty(await DiagnosticsAsync(atOnce));
        expected.Generate().Emit();
    }

    private static async Task<List<Diagnostic>> DiagnosticsAsync(Document document) =>
        await new Generated(await document.Project.GetCompilationAsync(), []).RuleDiagnosticsAsync();

    private static async Task<CodeAction> OfferAsync(CodeFixProvider fix, Document document, Diagnostic diagnostic)
    {
        Assert.Contains(diagnostic.Id, fix.FixableDiagnosticIds);
        List<CodeAction> offered = [];
        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => offered.Add(action), default));
        return Assert.Single(offered);
    }

    private static async Task<Document> ApplyAsync(CodeAction action, Document document) =>
        (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(document.Id);

    private sealed class Known(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult<IEnumerable<Diagnostic>>([]);
    }
}
