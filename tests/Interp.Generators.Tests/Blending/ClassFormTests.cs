using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Generators.Tests;

/// <summary>The ways to declare a class that random declarations do not reach.</summary>
public class ClassFormTests
{
    [Fact]
    public Task PrimaryConstructorsAndRequiredMembers() =>
        new Example("C", """
            public class Parent(string name) { public string Name { get; set; } = name; public required float Size { get; init; } }
            [Interpolatable] public sealed partial class C(float captured, float stored, string name) : Parent(name.Trim())
            {
                public float Captured => captured;
                public float Stored { get; } = stored;
            }
            """).VerifyCompositeAsync("new(#f, #f, new string('x', #i)) { Size = #f }", "Vector: v.Captured, v.Stored", "Step: v.Name.Length", "Vector: v.Size");

    [Fact]
    public Task AGeneratedConstructorLeavesTheImplicitOne() =>
        new Example("C", "[Interpolatable] public partial class C { public float X { get; init; } public int Id { get; init; } }")
            .VerifyCompositeAsync("new() { X = #f, Id = #i }", "Vector: v.X", "Step: v.Id");

    [Fact]
    public Task AGenericFloatIsTheTypeOfT() =>
        new Example("Row<double>", "[Interpolatable(Composite, Clamp = true)] public partial class Row<T> where T : IFloatingPointIeee754<T> { public T X; public T[] Rest; }")
            .InDouble().VerifyCompositeAsync("new() { X = #d, Rest = [#d, #d] }", "Vector: v.X, v.Rest[0], v.Rest[1]");

    [Fact]
    public Task AGenericBaseOfAnotherAssemblyBlendsItsPrivateDoubles() =>
        new Example("C", "[Interpolatable] public partial class C(double hidden) : Parent<Turn>(hidden) { public float X; }")
        {
            Library = """
                [Interpolatable(Rotation)] public partial record struct Turn(float X, float Y, float Z, float W);
                [Interpolatable(Composite)] public partial class Parent<T>(double hidden) where T : IInterpolatable<T>
                {
                    public T Item;
                    public double Hidden() => hidden;
                }
                """,
            LibraryView = library => MetadataReference.CreateFromImage(library.Emit(referenceOnly: true)),
            Time = "double",
        }.VerifyCompositeAsync("new(#d) { X = #f, Item = new(#f, #f, #f, #f) }", "Vector: v.Hidden(), v.X", "Rotation: v.Item.X, v.Item.Y, v.Item.Z, v.Item.W");

    [Fact]
    public Task ABaseWithAHandWrittenBlendIsReadByItsMembers() =>
        new Example("C", """
            [Interpolatable] public partial class Parent { public float X; public static Parent Lerp(Parent a, Parent b, float t) => new(); }
            [Interpolatable] public partial class C : Parent { public float Y; }
            """).VerifyCompositeAsync("new() { X = #f, Y = #f }", "Vector: v.X, v.Y");

    [Fact]
    public Task APropertyOfAForeignBaseThatIsAViewDoesNotGarbleWhatItShows() =>
        new Example("C", "[Interpolatable] public partial class C : Parent { }")
        {
            Library = "public class Parent { public Quaternion Turn; public float Yaw { get => Turn.Z; set => Turn = new(0, 0, value, 1); } }",
            Notes = ["Yaw"],
        }.VerifyCompositeAsync("new() { Turn = new(#f, #f, #f, #f) }", "Rotation: v.Turn.X, v.Turn.Y, v.Turn.Z, v.Turn.W");

    [Theory]
    [InlineData("class B<T> { public virtual T Lerp(T a, T b, float t) => a; } [Interpolatable] partial class C : B<C> { float x; }")]
    [InlineData("abstract class B<T> { public abstract T Lerp(T a, T b, float t); } [Interpolatable] abstract partial class C : B<C> { float x; }")]
    [InlineData("abstract class B<T> { public abstract void Lerp(T a, T b, float t, T into); } [Interpolatable] abstract partial class C : B<C> { float x; }")]
    [InlineData("abstract class B<T> { public abstract bool TryLerp(T a, T b, float t, out T made); } [Interpolatable] abstract partial class C : B<C> { float x; }")]
    public void AnInheritedLerpIsNoObstacle(string source) => Assert.NotEmpty(new UserProject(source).Generate().Emit());

    [Fact]
    public Task OddMembersStep() =>
        new Example("C", """
            [Interpolatable(Composite)] public unsafe partial class C
            {
                public float X;
                public volatile float Y;
                public dynamic Anything;
                public dynamic[] Things;
                [InterpolateAs(Step)] public readonly dynamic Fixed;
                [InterpolateAs(Step)] public int* Address;
                public int[,] Grid;
                public event Action Moved;
                public static bool operator ==(C a, C b) => throw new InvalidOperationException();
                public static bool operator !=(C a, C b) => throw new InvalidOperationException();
            }
            """)
        { Project = new("") { AllowUnsafe = true } }
            .VerifyCompositeAsync("new() { X = #f, Y = #f, Anything = #i, Grid = new[,] { { #i } } }", "Vector: v.X, v.Y", "Step: (int)(object)v.Anything, v.Grid[0, 0]");

    [Fact]
    public Task FloatsUnderCompositeAreNoVector() =>
        new Example("Lens", "[Interpolatable(Composite)] public partial record struct Lens(float Fov, float Near, float Far);")
            .VerifyCompositeAsync("new(#f, #f, #f)", "Vector: v.Fov", "Vector: v.Near", "Vector: v.Far");

    [Fact]
    public Task AnEnginesStructsAreEnteredUnderComposite() =>
        new Example("S", "[Interpolatable(Composite)] public partial record struct S(Godot.Rect2 Area, Plane Floor, Microsoft.Xna.Framework.Color[] Tints, (float, Quaternion) Pair);")
        { Project = new("") { References = Frameworks.WithEngines } }.VerifyCompositeAsync(
            "new(new(#f, #f, #f, #f), new(0, 0, #f, #f), [new(#b, #b, #b, #b)], (#f, new(#f, #f, #f, #f)))",
            "Vector: v.Area.Position.X, v.Area.Position.Y, v.Area.Size.X, v.Area.Size.Y, v.Floor.Normal.Z, v.Floor.D",
            "Rounded: v.Tints[0].R, v.Tints[0].G, v.Tints[0].B, v.Tints[0].A",
            "Vector: v.Pair.Item1",
            "Rotation: v.Pair.Item2.X, v.Pair.Item2.Y, v.Pair.Item2.Z, v.Pair.Item2.W");

    [Theory]
    [InlineData("public struct Rgba { public byte R, G, B, A; }", "new() { R = #b, G = #b, B = #b }", "v.R, v.G, v.B")]
    [InlineData("public readonly record struct Rgba(byte Red, byte Green, byte Blue);", "new(#b, #b, #b)", "v.Red, v.Green, v.Blue")]
    [InlineData("public struct Rgba(byte b, byte g, byte r) { public byte B { get; } = b; public byte G { get; } = g; public byte R { get; } = r; }", "new(#b, #b, #b)", "v.B, v.G, v.R")]
    public Task AByteColourIsKnownByItsMembers(string declaration, string make, string channels) =>
        new Example("Rgba", "[InterpolatorFor(typeof(Rgba))] public static partial class Colours { }") { Library = declaration, Host = "Colours" }
            .VerifyCompositeAsync(make, $"Rounded: {channels}");

    [Theory]
    [InlineData("netstandard2.0")]
    [InlineData("netstandard2.1")]
    public async Task TheNewFormsCompileAsCSharp73(string framework)
    {
        Generated generated = new UserProject("""
            public struct Pose { public Vector3 Position; public Quaternion Rotation; }
            [Interpolatable] public partial class Parent { private float x; public Parent() { x = 1; } public float X => x; }
            [Interpolatable] public partial class Fixed { public float X { get; } }
            [Interpolatable(Composite, Clamp = true)] public partial class Hand<T> : Parent where T : IInterpolatable<T>
            {
                public readonly List<Pose?> Bones = new List<Pose?>();
                public T Extra;
                public Fixed Thumb;
                [InterpolateAs(InterpolationKind.Vector)] public DateTime At;
                [InterpolateWith(nameof(Either))] public int Held;
                private static int Either(int a, int b, double t) => a | b;
            }
            [Interpolatable(Composite)] public partial struct Arm { public Matrix4x4[] Joints; }
            """)
        { Language = LanguageVersion.CSharp7_3, References = Frameworks.Older(framework) }.Generate();

        Assert.Empty(await generated.RuleDiagnosticsAsync());
        Assert.Equal(4, generated.Files.Length);
        generated.Emit();
    }

    [Theory]
    [InlineData("[Interpolatable] public partial record C(float X);", "'X' is read-only")]
    [InlineData("[Interpolatable] public partial class B { public float Y; } [Interpolatable] public partial class C : B { public readonly float X; }", "'X' is read-only")]
    [InlineData("[Interpolatable] public partial record B(float Y); [Interpolatable] public partial record C() : B(0) { public float X; }", "'B' has a read-only member")]
    [InlineData("[Interpolatable] public partial class C { public float X; public static C Lerp(C a, C b, float t) => a; }", "it is hand-written")]
    public void ADestinationThatCannotBeWrittenIsRefusedAtTheCall(string declaration, string reason)
    {
        Assert.Contains(reason, OnlyError(declaration, "C.Lerp(a, a, 0.5f, a)"));
        Assert.Contains(reason, OnlyError(declaration, "C.TryLerp(a, a, 0.5f, a)"));
    }

    [Fact]
    public void ATryFormDoesNotBypassTheUsersOwnDestinationForm() =>
        Assert.Contains("it is hand-written", OnlyError(
            """
            [Interpolatable] public partial class B { public float Y; }
            [Interpolatable] public partial class C : B { public static void Lerp(C a, C b, float t, C destination) { } }
            """,
            "C.TryLerp(a, a, 0.5f, a)"));

    [Theory]
    [InlineData("public static bool TryLerp(C a, C b, float t, out C result) => (result = a) == b;", "C.TryLerp(a, b, 0.5f, made);")]
    [InlineData("public static bool TryLerp(C a, C b, float t, C destination) => false;", "C.TryLerp(a, b, 0.5f, out var tried); made = (C)tried;")]
    [InlineData("public static void Lerp(C a, C b, float t, out C result) => result = a;", "C.Lerp(a, b, 0.5f, made);")]
    [InlineData("public static void Lerp(ref C a, ref C b, float t, ref C result) => result = a;", "C.TryLerp(a, b, 0.5f, made);")]
    [InlineData("public static void Lerp(ref C a, ref C b, float t, C destination) { }", "C.Lerp(a, b, 0.5f, made);")]
    [InlineData("public static bool TryLerp(ref C a, ref C b, float t, out C result) => (result = a) == b;", "C.TryLerp(a, b, 0.5f, out var tried); made = (C)tried;")]
    public void TheUsersOverloadDoesNotSendAnotherFormToTheBaseClass(string own, string call)
    {
        byte[] image = new UserProject($$"""
            [Interpolatable] public partial class B { public float X; }
            [Interpolatable] public partial class C : B { public float Y; {{own}} }
            public static class Program { public static float Run() { C a = new(), b = new() { Y = 8 }, made = new(); {{call}} return made.Y; } }
            """).Generate().Emit();

        Assert.Equal(4, EntryPoint.Load<Func<float>>("Program", [image])());
    }

    [Fact]
    public void AResultThatWasNotCheckedGetsANullableWarning()
    {
        Generated generated = new UserProject("""
            [Interpolatable] partial class C { public float X = 1; }
            static class Caller { public static float Unchecked(C a, C b) { C.TryLerp(a, b, 0.5f, out var made); return made.X; } }
            """).Generate();

        Assert.Equal("CS8602", Assert.Single(generated.Compilation.GetDiagnostics(), diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Id);
    }

    [Theory]
    [InlineData("public")]
    [InlineData("internal")]
    public void ALibrarysCopyOfMaybeNullWhenIsNoObstacle(string visibility)
    {
        UserProject library = new($$"""
            [assembly: InternalsVisibleTo("User")]
            namespace System.Diagnostics.CodeAnalysis { {{visibility}} sealed class MaybeNullWhenAttribute : Attribute { } }
            """)
        { Name = "Library" };
        UserProject user = new("[Interpolatable] partial class C { public float X; }")
        {
            References = [.. Frameworks.Current, MetadataReference.CreateFromImage(library.Generate().Emit())],
        };

        Assert.NotEmpty(user.Generate().Emit());
    }

    [Fact]
    public void NullsPassWithoutANullableWarning() => Assert.Empty(new UserProject("""
        [Interpolatable(Composite)] partial class C { public float X = 1; public float[]? Maybe = null; }
        static class Caller
        {
            public static float Sure(C a, C b) => C.Slerp(a, b, 0.5f).X;
            public static C? Unsure(C? a, C? b) => C.Slerp(a, b, 0.5f);
            public static float Tried(C? a, C? b) => C.TrySlerp(a, b, 0.5f, out C? made) ? made.X : 0;
            public static C? Smoothed(C? a, C? b) => C.Interpolator.Damp(a, b, 1, 1);
        }
        """).Generate().Compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));

    [Theory]
    [InlineData("partial struct S : IInterpolatable<S> { float x; }")]
    [InlineData("partial struct S : IInterpolatable<S> { float x; Interpolator<S> IInterpolatable<S>.Interpolator => Interpolator; }")]
    [InlineData("partial class S { float x; public static void Lerp(S a, S b, float t, S destination) { } }")]
    [InlineData("partial struct S { [InterpolateAs(Composite)] float[] x; public static void Lerp(S a, S b, float t, ref S destination) { } }")]
    [InlineData("partial class S { float x; public static bool TryLerp(S a, S b, float t, out S result) => (result = a) == b; }")]
    [InlineData("partial class S { float x; public static bool TrySlerp(in S a, in S b, float t, S destination) => false; }")]
    [InlineData("partial class S { float x; public bool TryNlerp => x > 0; }")]
    [InlineData("partial class S { float x; public int Lerp; }")]
    [InlineData("partial struct S { [InterpolateAs(Composite)] float[] x; public static void Lerp(ref S a, ref S b, float t, ref S destination) { } }")]
    [InlineData("partial class TryLerp { float x; }")]
    public void WhatTheUserHasDeclaredIsKept(string declaration) => Assert.NotEmpty(new UserProject("[Interpolatable] " + declaration).Generate().Emit());

    private static string OnlyError(string declarations, string call)
    {
        Generated generated = new UserProject($"{declarations} static class Caller {{ static void Call(C a) => {call}; }}").Generate();
        return Assert.Single(generated.Compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).GetMessage(null);
    }
}
