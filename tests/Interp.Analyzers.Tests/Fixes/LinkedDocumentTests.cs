namespace Interp.Analyzers.Tests.Fixes;

/// <summary>Each fix writes one text that compiles in both targets of a <see cref="LinkedProject"/>, or is not offered.</summary>
public class LinkedDocumentTests
{
    private const string Usings = "using System; using System.Numerics; using Interp;\n";

    /// <summary>For each rule that has a fix: members of a class, and a part of them after the fix.</summary>
    public static TheoryData<string, string, string> Faults { get; } = new()
    {
        { "INTERP001", "double F(Vector3 a, Vector3 b) => Math.Acos(Vector3.Dot(a, b));", "Math.Max(-1f, Math.Min(1f, Vector3.Dot(a, b)))" },
        { "INTERP002", "Quaternion F(Quaternion a, Quaternion b, float t) => Quaternion.Normalize(a * (1 - t) + b * t);", "b = Quaternion.Dot(a, b) < 0 ? -b : b;" },
        { "INTERP003", "Quaternion F(Quaternion a) => Quaternion.Slerp(a, new Quaternion(0, 1, 0, 1), 0.5f);", "Quaternion.Normalize(new Quaternion(0, 1, 0, 1))" },
        {
            "INTERP004",
            "Vector3 F(Vector3 a, Vector3 b, float t) { float angle = (float)Math.Acos(Vector3.Dot(a, b)), sine = (float)Math.Sin(angle); "
                + "return a * ((float)Math.Sin((1 - t) * angle) / sine) + b * ((float)Math.Sin(t * angle) / sine); }",
            "if (Math.Abs(sine) < 1e-6f)"
        },
        {
            "INTERP005",
            "struct Quat { public float X, Y, Z, W; } Quat F(Quat a, Quat b, float t) { return new Quat { "
                + "X = a.X + (b.X - a.X) * t, Y = a.Y + (b.Y - a.Y) * t, Z = a.Z + (b.Z - a.Z) * t, W = a.W + (b.W - a.W) * t }; }",
            "(float)Math.Sqrt("
        },
        { "INTERP006", "float x; void F(float to, float dt) { x += (to - x) * 5 * dt; }", "(1 - (float)Math.Exp(-5 * dt))" },
        { "INTERP007", "float F(float a, float x, float y) => a + ((float)Math.Atan2(y, x) - a) * 0.1f;", "(float)Math.IEEERemainder((float)Math.Atan2(y, x) - a, 2 * (float)Math.PI)" },
        { "INTERP008", "double F(double rise, double length) => Math.Asin(rise / length);", "Math.Max(-1.0, Math.Min(1.0, rise / length))" },
        { "INTERP009", "UnityEngine.Quaternion F(UnityEngine.Quaternion q) => UnityEngine.Quaternion.Euler(0, q.y, 0);", "Euler(0, q.eulerAngles.y, 0)" },
        { "INTERP010", "Vector3 F(Vector3 a, Vector3 b, int i, int n) => Vector3.Lerp(a, b, i / n);", "(float)i / n" },
        { "INTERP101", "[Interpolatable] public struct V { public float X, Y; }", "public partial struct V" },
        { "INTERP104", "[Interpolatable(InterpolationKind.Rotation)] public partial struct V { public float X, Y; }", "[Interpolatable] public" },
        { "INTERP105", "[Interpolatable] public partial struct V { public float X; [InterpolateAs(InterpolationKind.Degrees)] public int N; }", "X; public int N;" },
        { "INTERP107", "[Interpolatable] public partial struct V { public float X; [InterpolateAs(InterpolationKind.Degrees)] float Twice => 2 * X; }", "X; float Twice" },
        { "INTERP108", "[InterpolatorFor(typeof(Vector2)), InterpolatorFor(typeof(Vector2))] public static partial class H { }", "[InterpolatorFor(typeof(Vector2))]" },
        { "INTERP109", "[Interpolatable] public partial struct V { public float X; public float[] Weights; }", "[InterpolateAs(InterpolationKind.Step)] public float[]" },
        { "INTERP111", "[Interpolatable] public partial class V { public float X; public V Parent; }", "[InterpolateAs(InterpolationKind.Step)] public V" },
        { "INTERP113", "[Interpolatable] public partial class V { public float X; public int Id { get; } }", "[InterpolateAs(InterpolationKind.Step)] public int" },
    };

    /// <summary>The fix of INTERP110 edits another file than the reported one, and has no Fix All.</summary>
    [Fact]
    public void EveryFixHasACase() => Assert.Equal(
        Product.Fixes.Where(fix => fix.GetFixAllProvider() is not null).SelectMany(fix => fix.FixableDiagnosticIds).Distinct().Order(),
        Faults.Select(row => (string)row[0]));

    [Theory]
    [MemberData(nameof(Faults))]
    public async Task WritesWhatBothTargetsHave(string ruleId, string members, string expected)
    {
        using LinkedProject project = new(ruleId, $"{Usings}public partial class C {{ {members} }}", modernFirst: true);
        string text = await project.FixAllAsync();

        Assert.Contains(expected, text, StringComparison.Ordinal);
        Assert.Equal([text, text], await project.SingleFixesAsync());
    }

    [Theory]
    [InlineData("Game", "(float)System.Math.Exp(")]
    [InlineData("Game.System", "(float)global::System.Math.Exp(")]
    public async Task QualifiesATypeThatOnlyOneTargetImports(string space, string expected)
    {
        string source = $"namespace {space} {{ class C {{ float x; void F(float to, float dt) {{ x += (to - x) * dt; }} }} }}";
        using LinkedProject project = new("INTERP006", source, modernFirst: true, modernOnly: "global using System;");
        Assert.Contains(expected, await project.FixAllAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task QualifiesAnAttributeThatOnlyOneTargetImports()
    {
        const string Source = "[Interp.Interpolatable] partial struct V { public float X; public float[] Weights; }";
        using LinkedProject project = new("INTERP109", Source, modernFirst: true, modernOnly: "global using Interp;");
        Assert.Contains("[Interp.InterpolateAs(Interp.InterpolationKind.Step)]", await project.FixAllAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Exp", "(1 - MathF.Exp(-dt))")]
    [InlineData("Sin", "(1 - (float)Math.Exp(-dt))")]
    public async Task UsesAPolyfillOnlyForWhatItHas(string polyfilled, string expected)
    {
        using LinkedProject project = new(
            "INTERP006",
            Usings + "class C { float x; void F(float to, float dt) { x += (to - x) * dt; } }",
            modernFirst: true,
            oldOnly: $"namespace System {{ static class MathF {{ public static float {polyfilled}(float x) => (float)Math.{polyfilled}(x); }} }}");
        Assert.Contains(expected, await project.FixAllAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task FixesEachBranchOfAnIfWithWhatItsTargetHas(bool modernFirst)
    {
        static string Code(string shared, string modern, string old) => Usings + $$"""
            class C
            {
                double Before(Vector3 a) => Math.Acos({{shared}});
            #if NET
                double F(Vector3 a) => Math.Acos({{modern}});
            #else
                double F(Vector3 a) => Math.Asin({{old}});
            #endif
                double After(Vector3 a) => Math.Acos({{shared}});
            }
            """;

        const string Dot = "Vector3.Dot(a, a)", Portable = $"Math.Max(-1f, Math.Min(1f, {Dot}))";
        using LinkedProject project = new("INTERP001", Code(Dot, Dot, Dot), modernFirst);
        Assert.Equal(Code(Portable, $"Math.Clamp({Dot}, -1f, 1f)", Portable), await project.FixAllAsync());
    }

    [Fact]
    public async Task AddsStatementsBelowAnEndifWithNamesThatNoBranchUses()
    {
        static string Code(string statements) => Usings + $$"""
            class C
            {
                Quaternion F(Quaternion a, in Quaternion b, float t)
                {
            #if NET
                    float near = t * t;
                    t = near;
            #endif
                    {{statements}}
                }
            }
            """;

        using LinkedProject project = new("INTERP002", Code("return Quaternion.Normalize(a * (1 - t) + b * t);"), modernFirst: false);
        string expected = Code("""
            var near2 = b;
                    near2 = Quaternion.Dot(a, near2) < 0 ? -near2 : near2;
                    return Quaternion.Normalize(a * (1 - t) + near2 * t);
            """);
        Assert.Equal(expected, await project.FixAllAsync());
    }

    [Fact]
    public async Task MakesATypePartialThatOnlyOneTargetInterpolates()
    {
        using LinkedProject project = new("INTERP101", Usings + "#if NET\n[Interpolatable]\n#endif\nstruct V { public float X, Y; }", modernFirst: false);
        Assert.EndsWith("#endif\npartial struct V { public float X, Y; }", await project.FixAllAsync(), StringComparison.Ordinal);
    }

    [Theory]
    // The old target needs the attribute that the new one has twice.
    [InlineData("INTERP108", "#if NET\n[InterpolatorFor(typeof(Vector2))]\n#endif\n[InterpolatorFor(typeof(Vector2))] static partial class H { }")]
    // The kind fits the member in one target.
    [InlineData("INTERP105", "[Interpolatable] partial struct V { public float X; [InterpolateAs(InterpolationKind.Degrees)] public\n#if NET\nfloat\n#else\nint\n#endif\nN; }")]
    // The identity would replace a real rotation in one target.
    [InlineData("INTERP003", "class C { Quaternion F(Quaternion a) { Quaternion q = default;\n#if NET\nq = a * 2;\n#endif\nreturn Quaternion.Slerp(a, q, 0.5f); } }")]
    // A turn is 360 in one target and 2π in the other.
    [InlineData("INTERP007", "class C { double F(double a, double x, double y) { double b = Math.Atan2(y, x);\n#if NET\nb *= 180 / Math.PI;\n#endif\nreturn a + (b - a) * 0.1; } }")]
    // The flip would go above the #if, into the code of a target that has no such blend.
    [InlineData("INTERP002", "class C { Quaternion F(Quaternion a, Quaternion b, float t) { Quaternion part = b * t;\n#if NET\nreturn Quaternion.Normalize(a * (1 - t) + part);\n#else\nreturn part;\n#endif\n} }")]
    public async Task OffersNothingWhereTheTargetsNeedDifferentCode(string ruleId, string source)
    {
        using LinkedProject project = new(ruleId, Usings + source, modernFirst: false);
        Assert.Empty(await project.SingleFixesAsync());
        Assert.Equal(Usings + source, await project.FixAllAsync());
    }
}
