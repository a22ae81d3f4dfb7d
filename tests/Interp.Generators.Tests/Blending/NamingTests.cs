namespace Interp.Generators.Tests;

/// <summary>Generated code finds its place and its names, whatever the user has called things.</summary>
public class NamingTests
{
    [Theory]
    [InlineData("Game.Core.V", "namespace Game.Core;\n*")]
    [InlineData("@namespace.@class.V", "namespace @namespace { public static partial class @class { * } }")]
    [InlineData("A<int>.B.C.D<string, int>.E.V", "public partial class A<T> where T : struct { public partial record B { public partial interface C { public partial struct D<U, @int> { public readonly partial record struct E { * } } } } }")]
    [InlineData("Outer.V", "public ref partial struct Outer { * }")]
    [InlineData("One.V", "namespace One { * } namespace Two { * } namespace one { * }")]
    [InlineData("Game.V", "namespace Game { * class System { } class Math { } class Interp { } class Span<T> { } class Vector4 { } class @var { } class Scalars { } }")]
    public Task InAnyContainer(string type, string surroundings) =>
        new Example(type, surroundings.Replace("*", "[Interpolatable] public partial struct V { public double X, Y; }"))
            .InDouble().VerifyTupleAsync("new() { X = #d, Y = #d }", "Vector: v.X, v.Y");

    [Theory]
    [InlineData("a", "b", "t")]
    [InlineData("@class", "@event", "@this")]
    [InlineData("result", "value", "destination")]
    [InlineData("x", "X", "_x")]
    [InlineData("GeneratedBlender", "BlendedCopy", "source")]
    [InlineData("System", "Interp", "global")]
    public Task WithAnyMemberNames(string first, string second, string third) =>
        new Example("S", $$"""
            [Interpolatable] public partial struct S
            {
                public float {{first}} { get; }
                public Vector2 {{second}} { get; }
                public float {{third}} { get; init; }
                public S(float p, Vector2 q) { this.{{first}} = p; this.{{second}} = q; }
            }
            """).VerifyCompositeAsync($"new(#f, new(#f, #f)) {{ {third} = #f }}", $"Vector: v.{first}, v.{second}.X, v.{second}.Y, v.{third}");

    [Theory]
    [InlineData("S<int>", "[Interpolatable] public partial record struct S<Shared>(Vector2 V, int Id);")]
    [InlineData("S", "[Interpolatable] public partial record struct S(Vector2 V, int Id); public class @var { }")]
    public Task WithNamesThatGeneratedCodeMightUse(string type, string declaration) =>
        new Example(type, declaration).VerifyCompositeAsync("new(new(#f, #f), #i)", "Vector: v.V.X, v.V.Y", "Step: v.Id");

    [Fact]
    public Task InSeveralParts() =>
        new Example("Quat", """
            public partial struct Quat { public float W, X; }
            [Interpolatable] public partial struct Quat { }
            partial struct Quat { public float Y, Z; }
            """).VerifyTupleAsync("new() { X = #f, Y = #f, Z = #f, W = #f }", "Rotation: v.X, v.Y, v.Z, v.W");

    [Fact]
    public Task WithMemberTypesOfOneName() =>
        new Example("S", """
            namespace One { public record struct V(double X, double Y); }
            namespace Two { public record struct V(double X, double Y); }
            [Interpolatable] public partial record struct S(One.V A, Two.V B, [InterpolateAs(Direction)] One.V C);
            """).InDouble().VerifyCompositeAsync("new(new(#d, #d), new(#d, #d), new(#d, #d))", "Vector: v.A.X, v.A.Y, v.B.X, v.B.Y", "Direction: v.C.X, v.C.Y");

    [Fact]
    public Task BesideAFriendAssemblyWithItsOwnGeneratedCode() =>
        new Example("S", "[Interpolatable] internal partial record struct S(Hidden A, Plain B);")
        {
            Library = """
                [assembly: InternalsVisibleTo("User")]
                [Interpolatable] internal partial record struct Hidden(float X, int Id);
                [StructLayout(LayoutKind.Auto)] internal struct Plain { internal float X, Y; }
                """,
        }.VerifyCompositeAsync("new(B: new() { X = #f, Y = #f }, A: new(#f, #i))", "Vector: v.B.X, v.B.Y, v.A.X", "Step: v.A.Id");

    [Theory]
    [InlineData("[Interpolatable] public partial struct Dot { public float X, Y; }")]
    [InlineData("[Interpolatable] public partial struct Lerp { public float X; public int Id; }")]
    [InlineData("[Interpolatable] public partial struct V<Slerp> { public float X, Y; }")]
    [InlineData("[Interpolatable] public partial struct V { public float Lerp, Normalize, Interpolator; } [Interpolatable] partial struct W { public V V; public int Id; }")]
    [InlineData("[Interpolatable] public partial struct V { public float X, Y; public V Lerp(V a, V b, float t) => a; public static void Slerp(V a, V b, float t) { } }")]
    [InlineData("public partial class Outer { [Interpolatable] private partial struct V { public float X, Y; } }")]
    [InlineData("public partial class Outer { private struct V { public float X, Y; } [InterpolatorFor(typeof(V))] public static partial class Vs { } }")]
    [InlineData("public partial class Outer { private struct V { public float X, Y; } [InterpolatorFor(typeof(V))] private static partial class Vs { } }")]
    [InlineData("[InterpolatorFor(typeof(V))] public partial class Outer { protected struct V { public float X, Y; } }")]
    [InlineData("internal struct V { public float X, Y; } [InterpolatorFor(typeof(V))] public static partial class Vs { }")]
    [InlineData("public class Base { public static int Interpolator; } [InterpolatorFor(typeof(Vector2))] public partial class Vs<T> : Base { }")]
    [InlineData("[Obsolete] public record struct V(double X, double Y); [Interpolatable] public partial record struct S(V A, int Id);")]
    [InlineData("[assembly: CLSCompliant(true)] [CLSCompliant(false)] public record struct V(float X, uint Id); [InterpolatorFor(typeof(V))] public static partial class Vs { }")]
    [InlineData("[InterpolatorFor(typeof((double U, double V))), InterpolatorFor(typeof((float, int)))] public static partial class Vs { }")]
    [InlineData("[Interpolatable] public partial struct S { private record struct V(double X, double Y); private V Value { get; } public int Id; }")]
    [InlineData("public interface ILerp<T> { static abstract T Lerp(T a, T b, float t); } [Interpolatable] public partial struct V : ILerp<V> { public float X, Y; }")]
    [InlineData("[Interpolatable] public partial struct V { public partial float X { get; set; } public partial float X { get => field; set => field = value; } public int Id; }")]
    [InlineData("[Interpolatable] public partial record struct V<T>(float X, [InterpolateAs(Nearest)] T? Tag, [InterpolateAs(Nearest)] (int A, string? B)[] Pairs);")]
    [InlineData("[Interpolatable] public partial struct V(float x) { [Obsolete(\"Gone\", true)] public double Old; public float X => x; }")]
    [InlineData("[Obsolete(\"Gone\", true), Interpolatable] public partial struct V { public double X, Y; }")]
    [InlineData("[Interpolatable] public partial struct V { public float X, Y; [Obsolete(\"Gone\", true)] public static V Lerp(V a, V b, float t) => a; }")]
    [InlineData("[Interpolatable] public partial struct V { public float X, Y; [Obsolete(DiagnosticId = \"OLD1\")] public static V Lerp(V a, V b, float t) => a; } [Interpolatable] partial struct W { public V V; }")]
    [InlineData("[Interpolatable] public partial struct V { public float X, Y; public static V Lerp(ref V a, ref V b, float t) => a; public static V Lerp(V a, V b, double t) => a; }")]
    [InlineData("[Interpolatable] public partial struct vec<T, U> where T : IFloatingPointIeee754<T> where U : IFloatingPointIeee754<U> { public T X; public U Y; }")]
    [InlineData("[Interpolatable] public partial struct V(float Lerp, float Dot) { public float Sum => Lerp + Dot; }")]
    [InlineData("[Interpolatable] public partial struct V(float x, in Vector2 y, params int[] ids) { public float X { get; } = x; public Vector2 Y { get; } = y; public int[] Ids => ids; }")]
    public async Task AwkwardDeclarationsStillCompile(string source)
    {
        Generated generated = new UserProject(source).Generate();

        Assert.Empty(await generated.RuleDiagnosticsAsync());
        Assert.NotEmpty(generated.Files);
        generated.Emit();
    }
}
