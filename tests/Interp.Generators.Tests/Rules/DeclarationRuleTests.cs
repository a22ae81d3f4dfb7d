using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>Each declaration that cannot be served gets one error, in the right place, and no code.</summary>
public class DeclarationRuleTests
{
    private const string Foreign = """
        public struct Sealed { private float secret; public int Id; }
        public struct GetOnly { public float X { get; } public int Id { get; } public GetOnly(float x) => X = x; }
        """;

    [Theory]
    [InlineData("INTERP101", "'V' must be partial", "[Interpolatable] struct [|V|] { float X, Y; }")]
    [InlineData("INTERP101", "members of 'V'", "class [|Outer|] { [Interpolatable] partial struct V { float X, Y; } }")]
    [InlineData("INTERP101", "'Host' must be partial", "[InterpolatorFor(typeof(Vector2))] static class [|Host|] { }")]
    [InlineData("INTERP102", "it is a class", "[[|Interpolatable|]] partial class V { float X, Y; }")]
    [InlineData("INTERP102", "it is a class", "[[|Interpolatable|]] partial record V(float X, float Y);")]
    [InlineData("INTERP102", "remove 'ref'", "[[|Interpolatable|]] ref partial struct V { float X, Y; }")]
    [InlineData("INTERP102", "remove 'file'", "[[|Interpolatable|]] file partial struct V { float X, Y; }")]
    [InlineData("INTERP102", "it is a class", "[[|InterpolatorFor(typeof(string))|]] static partial class Host { }")]
    [InlineData("INTERP102", "not a struct of components", "[[|InterpolatorFor(typeof(float))|]] static partial class Host { }")]
    [InlineData("INTERP102", "not a struct of components", "[[|InterpolatorFor(typeof(Vector3?))|]] static partial class Host { }")]
    [InlineData("INTERP102", "not a struct of components", "[[|InterpolatorFor(null!)|]] static partial class Host { }")]
    [InlineData("INTERP102", "open generic", "struct V<T> { T X, Y; } [[|InterpolatorFor(typeof(V<>))|]] static partial class Host { }")]
    [InlineData("INTERP102", "cannot name it", "file struct V { public float X, Y; } [[|InterpolatorFor(typeof(V))|]] static partial class Host { }")]
    [InlineData("INTERP102", "with a capital", "[[|Interpolatable|]] partial struct V<t> where t : IFloatingPointIeee754<t> { t X, Y; }")]
    [InlineData("INTERP103", "add the fields", "[[|Interpolatable|]] partial struct V { static float X; float Y => 0; }")]
    [InlineData("INTERP103", "'Guid' has nothing", "[[|InterpolatorFor(typeof(Guid))|]] static partial class Host { }")]
    [InlineData("INTERP104", "it has 3", "[[|Interpolatable(Rotation)|]] partial struct V { float X, Y, Z; }")]
    [InlineData("INTERP104", "'V' is no such struct", "[[|Interpolatable(Rotation)|]] partial struct V { float X, Y, Z; double W; }")]
    [InlineData("INTERP104", "'Euler' is marked Rotation", "[Interpolatable] partial struct V { [[|InterpolateAs(Rotation)|]] Vector3 Euler; }")]
    [InlineData("INTERP105", "'V' cannot be blended as Direction", "[[|Interpolatable(Direction)|]] partial struct V { float X; }")]
    [InlineData("INTERP105", "one type", "[[|Interpolatable(InterpolationKind.Vector)|]] partial struct V { float X; double Y; }")]
    [InlineData("INTERP105", "'V' cannot", "[[|Interpolatable(InterpolationKind.Vector)|]] partial struct V { Vector3 P; Quaternion R; }")]
    [InlineData("INTERP105", "'Name' cannot be blended as Vector", "[Interpolatable] partial record struct V([[|InterpolateAs(InterpolationKind.Vector)|]] string Name);")]
    [InlineData("INTERP105", "floating-point number", "[Interpolatable] partial struct V { [[|InterpolateAs(Degrees)|]] int Turn; }")]
    [InlineData("INTERP105", "'Maybe'", "[Interpolatable] partial struct V { [[|InterpolateAs(InterpolationKind.Vector)|]] Vector3? Maybe; }")]
    [InlineData("INTERP105", "as 99", "[[|Interpolatable((InterpolationKind)99)|]] partial struct V { float X, Y; }")]
    [InlineData("INTERP106", "'Sealed.secret' cannot be blended: it is not accessible", "[[|InterpolatorFor(typeof(Sealed))|]] static partial class Host { }")]
    [InlineData("INTERP106", "'GetOnly.X' cannot be blended: it has no accessible setter", "[[|InterpolatorFor(typeof(GetOnly))|]] static partial class Host { }")]
    [InlineData("INTERP106", "init accessor", "[Interpolatable] partial struct V(string s) { float [|X|] { get; } int Length = s.Length; }")]
    [InlineData("INTERP106", "cannot name it", "interface I { float X { get; } } [Interpolatable] partial struct V : I { float I.[|X|] { get; } int Id; }")]
    [InlineData("INTERP107", "'Sum'", "[Interpolatable] partial struct V { float X, Y; [[|InterpolateAs(Degrees)|]] float Sum => X + Y; }")]
    [InlineData("INTERP107", "'Shared'", "[Interpolatable] partial struct V { float X, Y; [[|InterpolateAs(Degrees)|]] static float Shared; }")]
    [InlineData("INTERP107", "'X'", "[Interpolatable] partial struct V { [InterpolateAs(Step)] float x; [[|InterpolateAs(Degrees)|]] float X => x; }")]
    public async Task IsExplainedAndSkipped(string id, string saying, string markup)
    {
        Generated generated = await ExpectAsync(id, saying, markup);

        Assert.Empty(generated.Files);
    }

    [Fact]
    public async Task ADuplicateTargetIsServedOnce()
    {
        Generated generated = await ExpectAsync(
            "INTERP108", "'Host' already has", "[InterpolatorFor(typeof(Vector2)), [|InterpolatorFor(typeof(Vector2), Direction)|]] static partial class Host { }");

        generated.Emit();
    }

    [Fact]
    public async Task AStructThatHoldsAnInvalidOneStillCompiles()
    {
        Generated generated = await ExpectAsync(
            "INTERP101", "'Inner'", "[Interpolatable] struct [|Inner|] { public float X, Y; } [Interpolatable] partial struct Outer { Inner A; int Id; }");

        Assert.Single(generated.Files);
        generated.Emit();
    }

    [Theory]
    [InlineData("[Interpolatable] partial struct V { V Self; float X; }")]
    [InlineData("[Interpolatable] partial struct A { B Other; } [Interpolatable] partial struct B { A Other; }")]
    [InlineData("[Interpolatable] partial struct V<T> { V<V<T>> Deeper, Again; }")]
    [InlineData("[InterpolatorFor(typeof(Missing))] static partial class Host { }")]
    [InlineData("[Interpolatable] partial struct V { float X, Y; } [Interpolatable] partial record struct V(float X, float Y);")]
    public async Task WhatTheCompilerRejectsIsLeftToIt(string source)
    {
        Generated generated = new UserProject(source).Generate();

        Assert.Empty(generated.Files);
        Assert.Empty(await generated.RuleDiagnosticsAsync());
    }

    private static async Task<Generated> ExpectAsync(string id, string saying, string markup)
    {
        MetadataReference library = MetadataReference.CreateFromImage(new UserProject(Foreign) { Name = "Library" }.Generate().Emit());
        UserProject project = new(markup.Replace("[|", "").Replace("|]", "")) { References = [.. Frameworks.Current, library] };
        Generated generated = project.Generate();

        Diagnostic diagnostic = Assert.Single(await generated.RuleDiagnosticsAsync());
        Assert.Equal((id, DiagnosticSeverity.Error), (diagnostic.Id, diagnostic.Severity));
        Assert.Contains(saying, diagnostic.GetMessage(CultureInfo.InvariantCulture));
        Assert.EndsWith(markup, project.Text.Insert(diagnostic.Location.SourceSpan.End, "|]").Insert(diagnostic.Location.SourceSpan.Start, "[|"));
        return generated;
    }
}
