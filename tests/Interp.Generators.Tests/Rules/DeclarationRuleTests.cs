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
    [InlineData("INTERP101", "'V' must be partial", "[Interpolatable] class [|V|] { float X, Y; }")]
    [InlineData("INTERP102", "static class", "[[|Interpolatable|]] static partial class V { }")]
    [InlineData("INTERP102", "must not be copied", "class Handle { ~Handle() { } } [[|Interpolatable|]] partial class V : Handle { float X; }")]
    [InlineData("INTERP102", "must not be copied", "namespace UnityEngine { class Object { } } [[|Interpolatable|]] partial class V : UnityEngine.Object { float X; }")]
    [InlineData("INTERP102", "make that collection a member", "[[|Interpolatable|]] partial class V : List<float> { float X; }")]
    [InlineData("INTERP102", "make it a struct", "[[|Interpolatable|]] partial class Quat { float X, Y, Z, W; }")]
    [InlineData("INTERP102", "remove 'ref'", "[[|Interpolatable|]] ref partial struct V { float X, Y; }")]
    [InlineData("INTERP102", "remove 'file'", "[[|Interpolatable|]] file partial struct V { float X, Y; }")]
    [InlineData("INTERP102", "it is a class", "[[|InterpolatorFor(typeof(string))|]] static partial class Host { }")]
    [InlineData("INTERP102", "not a number or a struct of components", "[[|InterpolatorFor(typeof(bool))|]] static partial class Host { }")]
    [InlineData("INTERP102", "not a number or a struct of components", "[[|InterpolatorFor(typeof(Vector3?))|]] static partial class Host { }")]
    [InlineData("INTERP102", "not a number or a struct of components", "[[|InterpolatorFor(null!)|]] static partial class Host { }")]
    [InlineData("INTERP102", "open generic", "struct V<T> { T X, Y; } [[|InterpolatorFor(typeof(V<>))|]] static partial class Host { }")]
    [InlineData("INTERP102", "cannot name it", "file struct V { public float X, Y; } [[|InterpolatorFor(typeof(V))|]] static partial class Host { }")]
    [InlineData("INTERP102", "with a capital", "[[|Interpolatable|]] partial struct V<t> where t : IFloatingPointIeee754<t> { t X, Y; }")]
    [InlineData("INTERP103", "add the fields", "[[|Interpolatable|]] partial struct V { static float X; float Y => 0; }")]
    [InlineData("INTERP103", "'Guid' has nothing", "[[|InterpolatorFor(typeof(Guid))|]] static partial class Host { }")]
    [InlineData("INTERP103", "add the fields", "[[|Interpolatable|]] partial class V { float Y => 0; }")]
    [InlineData("INTERP103", "pass InterpolationKind.Vector", "struct Cell { public int Column, Row; } [[|InterpolatorFor(typeof(Cell))|]] static partial class Host { }")]
    [InlineData("INTERP103", "pass InterpolationKind.Vector", "[[|InterpolatorFor(typeof(System.Drawing.Point))|]] static partial class Host { }")]
    [InlineData("INTERP103", "pass InterpolationKind.Composite", "struct Line { public Vector2[] P; } [[|InterpolatorFor(typeof(Line))|]] static partial class Host { }")]
    [InlineData("INTERP104", "it has 3", "[[|Interpolatable(Rotation)|]] partial struct V { float X, Y, Z; }")]
    [InlineData("INTERP104", "'V' is no such struct", "[[|Interpolatable(Rotation)|]] partial struct V { float X, Y, Z; double W; }")]
    [InlineData("INTERP104", "'Euler' is marked Rotation", "[Interpolatable] partial struct V { [[|InterpolateAs(Rotation)|]] Vector3 Euler; }")]
    [InlineData("INTERP105", "'V' cannot be blended as Direction", "[[|Interpolatable(Direction)|]] partial struct V { float X; }")]
    [InlineData("INTERP105", "one type", "[[|Interpolatable(InterpolationKind.Vector)|]] partial struct V { float X; double Y; }")]
    [InlineData("INTERP105", "'V' cannot", "[[|Interpolatable(InterpolationKind.Vector)|]] partial struct V { Vector3 P; Quaternion R; }")]
    [InlineData("INTERP105", "'Name' cannot be blended as Vector", "[Interpolatable] partial record struct V([[|InterpolateAs(InterpolationKind.Vector)|]] string Name);")]
    [InlineData("INTERP105", "floating-point number", "[Interpolatable] partial struct V { [[|InterpolateAs(Degrees)|]] int Turn; }")]
    [InlineData("INTERP105", "'Maybe'", "[Interpolatable] partial struct V { [[|InterpolateAs(Direction)|]] float? Maybe; }")]
    [InlineData("INTERP105", "'Id' cannot be blended as Vector", "[Interpolatable] partial struct V { [[|InterpolateAs(InterpolationKind.Vector)|]] Guid Id; }")]
    [InlineData("INTERP105", "'Name' cannot be blended as Composite", "[Interpolatable] partial struct V { [[|InterpolateAs(Composite)|]] string Name; }")]
    [InlineData("INTERP105", "accessible members", "[Interpolatable] partial struct V { [[|InterpolateAs(Composite)|]] Sealed Inner; }")]
    [InlineData("INTERP105", "a class is always blended by its members", "[[|Interpolatable(Direction)|]] partial class V { float X, Y; }")]
    [InlineData("INTERP105", "'V' cannot", "[[|Interpolatable(Direction)|]] partial struct V { float X, Y; [InterpolateWith(nameof(F))] int Id; static int F(int a, int b, float t) => a; }")]
    [InlineData("INTERP105", "as 99", "[[|Interpolatable((InterpolationKind)99)|]] partial struct V { float X, Y; }")]
    [InlineData("INTERP106", "'Sealed.secret' cannot be blended: it is not accessible", "[[|InterpolatorFor(typeof(Sealed))|]] static partial class Host { }")]
    [InlineData("INTERP106", "'GetOnly.X' cannot be blended: it has no accessible setter", "[[|InterpolatorFor(typeof(GetOnly))|]] static partial class Host { }")]
    [InlineData("INTERP106", "init accessor", "[Interpolatable] partial struct V(string s) { float [|X|] { get; } int Length = s.Length; }")]
    [InlineData("INTERP106", "cannot name it", "interface I { float X { get; } } [Interpolatable] partial struct V : I { float I.[|X|] { get; } int Id; }")]
    [InlineData("INTERP106", "make it protected", "class B { float [|x|]; } [Interpolatable] partial class V : B { float y; }")]
    [InlineData("INTERP106", "make it protected", "class B { public float [|X|]; } [Interpolatable] partial class V : B { public new float X; }")]
    [InlineData("INTERP106", "give it a protected one", "class B { public float [|X|] { get; } } [Interpolatable] partial class V : B { float y; }")]
    [InlineData("INTERP106", "give it a private setter", "[Interpolatable] abstract partial class V { public float [|X|] { get; } }")]
    [InlineData("INTERP106", "give it a private setter", "class B { public B(int id) { } } [Interpolatable] partial class V : B { V() : base(1) { } float [|X|] { get; } }")]
    [InlineData("INTERP107", "'X'", "[Interpolatable] partial class V { [InterpolateAs(Step), [|InterpolateWith(\"F\")|]] float X; }")]
    [InlineData("INTERP111", "leads back to 'V'", "[Interpolatable] partial class V { float X; V? [|Parent|]; }")]
    [InlineData("INTERP111", "leads back to 'V'", "[Interpolatable(Composite)] partial class V { float X; List<V[]>? [|Children|]; }")]
    [InlineData("INTERP111", "leads back to 'V'", "[Interpolatable] partial struct V { float X; [[|InterpolateAs(Composite)|]] V[] Children; }")]
    [InlineData("INTERP111", "leads back to 'V'", "[Interpolatable] partial class V<T> { float X; V<V<T>>? [|Deeper|]; }")]
    [InlineData("INTERP111", "leads back to 'Tree'", "struct Tree { public float X; public Tree[] [|Kids|]; } [Interpolatable(Composite)] partial struct V { Tree Root; }")]
    [InlineData("INTERP111", "leads back to 'W'", "struct W<T> { public float X; public W<W<T>>[] [|Kids|]; } [Interpolatable(Composite)] partial struct V { W<int> Root; }")]
    [InlineData("INTERP112", "no method of that name", "[Interpolatable] partial struct V { [[|InterpolateWith(\"Missing\")|]] int Id; }")]
    [InlineData("INTERP112", "no method of that name", "[Interpolatable] partial struct V { [[|InterpolateWith(null!)|]] int Id; }")]
    [InlineData("INTERP112", "no method of that name", "[Interpolatable] partial struct V { [[|InterpolateWith(typeof(int[]), \"F\")|]] int Id; }")]
    [InlineData("INTERP112", "it needs 'static int F(int a, int b, float t)'", "[Interpolatable] partial class V { [[|InterpolateWith(nameof(F))|]] int Id; static int F(int a, int b) => a; }")]
    [InlineData("INTERP112", "another signature", "[Interpolatable] partial class V { [[|InterpolateWith(nameof(F))|]] int Id; int F(int a, int b, float t) => a; }")]
    [InlineData("INTERP112", "another signature", "[Interpolatable] partial class V { [[|InterpolateWith(nameof(F))|]] int Id; static long F(int a, int b, float t) => a; }")]
    [InlineData("INTERP112", "another signature", "[Interpolatable] partial class V { [[|InterpolateWith(nameof(F))|]] int Id; static int F(ref int a, int b, float t) => a; }")]
    [InlineData("INTERP112", "another signature", "[Interpolatable] partial struct V { [[|InterpolateWith(nameof(F))|]] int Id; static T F<T>(T a, T b, float t) where T : Enum => a; }")]
    [InlineData("INTERP112", "another signature", "[Interpolatable] partial class V { float x; [[|InterpolateWith(nameof(Lerp))|]] V Next; void Lerp(V a, V b, float t) { } }")]
    [InlineData("INTERP106", "give it a private setter", "class B { [Obsolete(\"\", true)] public B() { } public B(int id) { } } [Interpolatable] partial class V : B { V() : base(1) { } float [|X|] { get; } }")]
    [InlineData("INTERP112", "not accessible", "class R { static int F(int a, int b, float t) => a; } [Interpolatable] partial struct V { [[|InterpolateWith(typeof(R), \"F\")|]] int Id; }")]
    [InlineData("INTERP107", "'Sum'", "[Interpolatable] partial struct V { float X, Y; [[|InterpolateAs(Degrees)|]] float Sum => X + Y; }")]
    [InlineData("INTERP107", "'Shared'", "[Interpolatable] partial struct V { float X, Y; [[|InterpolateAs(Degrees)|]] static float Shared; }")]
    [InlineData("INTERP107", "'X'", "[Interpolatable] partial struct V { [InterpolateAs(Step)] float x; [[|InterpolateAs(Degrees)|]] float X => x; }")]
    public async Task IsExplainedAndSkipped(string id, string saying, string markup)
    {
        Generated generated = await ExpectAsync(id, saying, markup);

        Assert.Empty(generated.Files);
    }

    [Theory]
    [InlineData("struct", "Vector2", "string")]
    [InlineData("class", "string", "int")]
    [InlineData("unmanaged", "Vector2", "KeyValuePair<string, int>")]
    [InlineData("INumber<T>", "int", "Vector2")]
    [InlineData("IDisposable", "System.IO.Stream", "string")]
    public async Task AGenericMethodIsCalledOnlyWithinItsConstraint(string constraint, string fitting, string unfitting)
    {
        string Holder(string type) =>
            $"[Interpolatable] partial struct V {{ float X; [[|InterpolateWith(nameof(First))|]] {type} Member; static T First<T>(T a, T b, float t) where T : {constraint} => a; }}";

        Generated accepted = new UserProject(Holder(fitting).Replace("[|", "").Replace("|]", "")).Generate();
        Assert.Empty(await accepted.RuleDiagnosticsAsync());
        accepted.Emit();

        await ExpectAsync("INTERP112", "'Member'", Holder(unfitting));
    }

    [Fact]
    public async Task ADuplicateTargetIsServedOnce()
    {
        Generated generated = await ExpectAsync(
            "INTERP108", "'Host' already has", "[InterpolatorFor(typeof(Vector2)), [|InterpolatorFor(typeof(Vector2), Direction)|]] static partial class Host { }");

        generated.Emit();
    }

    [Theory]
    [InlineData("[Interpolatable] partial class A { B? Next; float X; } [Interpolatable] partial class B { C? Next; float X; } [Interpolatable] partial class C { A? Next; }", 3)]
    [InlineData("[Interpolatable] partial class A { B? Child; float X; } [Interpolatable] partial class B : A { float Y; }", 2)]
    [InlineData("[Interpolatable(Composite)] partial class Box<T> where T : IInterpolatable<T> { T? Item; } [Interpolatable] partial class A { Box<A>? Inner; }", 1)]
    [InlineData("[Interpolatable(Composite)] partial class Linked<T> where T : IInterpolatable<T> { T? Parent; } [Interpolatable] partial class A : Linked<A> { float X; }", 1)]
    public async Task EveryTypeOfACycleIsToldOfIt(string source, int types)
    {
        Generated generated = new UserProject(source).Generate();

        Assert.Equal(types, (await generated.RuleDiagnosticsAsync()).Count(diagnostic => diagnostic.Id == "INTERP111"));
    }

    [Theory]
    [InlineData("[Interpolatable] partial class A { float X; [InterpolateAs(Step)] A? Parent; }")]
    [InlineData("[Interpolatable(Composite)] partial struct A { float X; B[] Others; } [Interpolatable] partial struct B { float X; [InterpolateAs(Step)] A[] Back; }")]
    [InlineData("[Interpolatable(Step)] partial struct A { B[] Others; } [Interpolatable] partial struct B { float X; A Back; }")]
    [InlineData("[Interpolatable] partial class A { float X; [InterpolateWith(nameof(Lerp))] A? Next; }")]
    [InlineData("struct Tag { string Name; Tag[] Children; List<Tag> More; } [Interpolatable] partial struct A { float X; Tag Tag; }")]
    [InlineData("struct Tag<T> { Tag<Tag<T>>[] Children; } class Link { Link? Next; } [Interpolatable] partial struct A { float X; Tag<int> Tag; Link Link; }")]
    [InlineData("[Interpolatable] partial class Box<T> { T? Item; float X; } [Interpolatable] partial class A { Box<A>? Next; }")]
    [InlineData("[Interpolatable(Composite)] partial class Self<T> where T : IInterpolatable<T> { float X; } [Interpolatable] partial class A : Self<A> { float Y; }")]
    [InlineData("[Interpolatable] partial class A { [InterpolateWith(typeof(B), \"Lerp\")] B? Next; } [Interpolatable] partial class B { [InterpolateWith(typeof(A), \"Lerp\")] A[]? Back; }")]
    [InlineData("static class R { public static T First<T>(T a, T b, float t) => a; } [Interpolatable] partial class A { [InterpolateWith(typeof(R), \"First\")] B? Next; } [Interpolatable] partial class B { [InterpolateWith(typeof(R), \"First\")] A? Back; }")]
    public async Task ALoopThatNoBlendFollowsIsNoCycle(string source)
    {
        Generated generated = new UserProject(source).Generate();

        Assert.Empty(await generated.RuleDiagnosticsAsync());
        generated.Emit();
    }

    [Fact]
    public async Task AnInterpolatableClassServesNoOtherType()
    {
        Generated generated = await ExpectAsync(
            "INTERP102", "move this attribute", "[Interpolatable, [|InterpolatorFor(typeof(Vector2))|]] partial class V { public float X; }");

        Assert.Single(generated.Files);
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
