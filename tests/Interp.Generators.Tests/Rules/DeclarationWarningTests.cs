using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>What is generated, but may not be what the user meant, gets one warning that names a cure.</summary>
public class DeclarationWarningTests
{
    private const string Types = """
        public struct Pose { public Vector3 Position; public Quaternion Rotation; }
        public struct Guarded { private float secret; public int Id; }
        public struct ColorMatrix { public float M11, M12, M21, M22; }
        public class Plain { public float Size; }
        [Interpolatable] public partial class Marked { public float Size; }
        public class Wrapper { public Marked Inner; }
        public struct Rgba { public byte R, G, B, A; }
        public class Subclass : Marked { }
        """;

    [Theory]
    [InlineData("Auto", "Pose", "mark it Composite to blend it")]
    [InlineData("Auto", "Godot.Rect2", "mark it Composite to blend it")]
    [InlineData("Auto", "Godot.Transform3D", "mark it Transform to blend it")]
    [InlineData("Auto", "float?", "a nullable is blended only under Composite")]
    [InlineData("Auto", "Quaternion[]", "a collection is blended only under Composite")]
    [InlineData("Auto", "Marked[]", "mark it Composite to blend it")]
    [InlineData("Auto", "List<List<TimeSpan>>", "mark it Vector to blend it")]
    [InlineData("Auto", "T", "mark it Composite to blend it")]
    [InlineData("Composite", "Godot.Vector2I", "mark it Vector to blend it")]
    [InlineData("Composite", "decimal", "mark it Vector to blend it")]
    [InlineData("Composite", "DateTime?", "mark it Vector to blend it")]
    [InlineData("Composite", "ColorMatrix", "is a Transform or a Vector of elements")]
    [InlineData("Composite", "Guarded", "the members of 'Guarded' cannot be reached")]
    [InlineData("Composite", "Plain", "'Plain' is not an [Interpolatable] class")]
    [InlineData("Composite", "Subclass[]", "'Subclass' is not an [Interpolatable] class")]
    [InlineData("Composite", "float[,]", "give it a method with [InterpolateWith]")]
    [InlineData("Composite", "Dictionary<string, float>", "give it a method with [InterpolateWith]")]
    [InlineData("Composite", "IReadOnlyList<Marked>", "give it a method with [InterpolateWith]")]
    [InlineData("Composite", "TimeSpan[,]", "give it a method with [InterpolateWith]")]
    [InlineData("Composite", "Wrapper", "'Wrapper' is not an [Interpolatable] class")]
    [InlineData("Composite", "System.Drawing.Color", "cannot be reached")]
    [InlineData("Auto", "Rgba", "mark it Composite to blend it")]
    public async Task AMemberThatCouldMoveIsPointedOut(string kind, string type, string saying)
    {
        foreach (string keyword in (string[])["struct", "class"])
        {
            Diagnostic warning = Assert.Single(await WarningsAsync(kind, keyword, type));

            Assert.Equal(("INTERP109", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
            Assert.StartsWith("'Member' keeps its start value", warning.GetMessage(CultureInfo.InvariantCulture));
            Assert.Contains(saying, warning.GetMessage(CultureInfo.InvariantCulture));
        }
    }

    [Theory]
    [InlineData("int")]
    [InlineData("string")]
    [InlineData("DayOfWeek?")]
    [InlineData("Guid")]
    [InlineData("int[]")]
    [InlineData("object")]
    [InlineData("Func<float>")]
    [InlineData("Godot.Node3D")]
    [InlineData("System.Threading.CancellationToken")]
    [InlineData("Marked")]
    public async Task AMemberThatIsBlendedOrWouldNotMoveIsLeftAlone(string type)
    {
        Assert.Empty(await WarningsAsync("Auto", "struct", type));
        Assert.Empty(await WarningsAsync("Composite", "class", type));
    }

    [Theory]
    [InlineData("[Interpolatable] partial class C { public float X; public int Id { get; init; } }", "it is read-only")]
    [InlineData("[Interpolatable] partial class C { public float X; private readonly object gate = new(); }", "it is read-only")]
    [InlineData("class B { private int id; } [Interpolatable] partial class C : B { public float X; }", "'C' cannot reach it")]
    public async Task AMemberThatADestinationKeepsIsPointedOut(string source, string saying)
    {
        Generated generated = new UserProject(source).Generate();

        Diagnostic warning = Assert.Single(await generated.RuleDiagnosticsAsync());
        Assert.Equal(("INTERP113", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Contains(saying, warning.GetMessage(CultureInfo.InvariantCulture));
        generated.Emit();
    }

    [Theory]
    [InlineData("[Interpolatable] partial class C(int count) { public readonly float X; public float[] W { get; } = new float[count]; }")]
    [InlineData("[Interpolatable] partial struct C(int count) { public float X; public float[] W { get; } = new float[count]; }")]
    [InlineData("class B { private float[]? W; } [Interpolatable] partial class C : B { public readonly float X; }")]
    public async Task NoKindIsSuggestedForAMemberThatCouldNotBeWritten(string source)
    {
        Diagnostic warning = Assert.Single(await new UserProject(source).Generate().RuleDiagnosticsAsync());

        Assert.StartsWith("'W' keeps", warning.GetMessage(CultureInfo.InvariantCulture));
        Assert.DoesNotContain("to blend it", warning.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public async Task AMemberOfAPlainStructIsPointedOutWhereItIsDeclared()
    {
        UserProject project = new("struct Inner { public Vector3 P; public TimeSpan Age; } [Interpolatable(Composite)] partial struct S { Inner First; }");

        Diagnostic warning = Assert.Single(await project.Generate().RuleDiagnosticsAsync());

        Assert.Equal(project.Text.IndexOf("Age", StringComparison.Ordinal), warning.Location.SourceSpan.Start);
        Assert.Contains("mark it Vector", warning.GetMessage(CultureInfo.InvariantCulture));
    }

    /// <summary>.NET's reference assemblies show fields such as <c>_dummyPrimitive</c> in the place of the real ones.</summary>
    [Fact]
    public async Task NoMessageNamesAHiddenField()
    {
        string[] types = ["Guid", "System.Drawing.Color", "System.Drawing.Size", "DateOnly", "Memory<float>", "ArraySegment<float>", "BigInteger", "Index"];
        IEnumerable<string> declarations =
            from type in types.Index()
            from kind in Enum.GetNames<InterpolationKind>()
            select $$"""
                [InterpolatorFor(typeof({{type.Item}}), InterpolationKind.{{kind}})] static partial class Host{{type.Index}}{{kind}} { }
                [Interpolatable] partial struct Holder{{type.Index}}{{kind}} { float x; [InterpolateAs(InterpolationKind.{{kind}})] {{type.Item}} member; }
                """;
        Generated generated = new UserProject(string.Join("\n", declarations)).Generate();

        List<Diagnostic> diagnostics = await generated.RuleDiagnosticsAsync();
        Assert.NotEmpty(diagnostics);
        Assert.All(diagnostics, diagnostic => Assert.DoesNotContain("_dummy", diagnostic.GetMessage(CultureInfo.InvariantCulture)));
        generated.Emit();
    }

    private static Task<List<Diagnostic>> WarningsAsync(string kind, string keyword, string type)
    {
        string holder = $"[Interpolatable({kind})] public partial {keyword} Holder<T> where T : IInterpolatable<T> {{ public float X; public {type} Member; }}";
        Generated generated = new UserProject(Types + holder) { References = Frameworks.WithEngines }.Generate();
        generated.Emit();
        return generated.RuleDiagnosticsAsync();
    }
}
