namespace Interp.Generators.Tests;

/// <summary>A member that the user wrote is kept, and everything that is generated around it uses it.</summary>
public class OwnMemberTests
{
    private const string Declarations = """
        [Interpolatable] public partial record struct V(float X, float Y)
        {
            public static V Lerp(* V a, * V b, float t) => new(42, 42);
            public static float Dot(V a, V b) => 7;
            public static void Nlerp(ReadOnlySpan<V> a, ReadOnlySpan<V> b, float t, Span<V> destination) => destination.Fill(new(9, 9));
        }
        [Interpolatable] public partial record struct Holder(V Value, float Weight);
        """;

    [Theory]
    [InlineData("", "V.Lerp(a, b, 0.5f).X", 42)]
    [InlineData("in", "V.Lerp(a, b, 0.5f).X", 42)]
    [InlineData("", "V.Dot(a, b)", 7)]
    [InlineData("", "First(results => V.Nlerp(new[] { a }, new[] { b }, 0.5f, results)).X", 9)]
    [InlineData("", "First(results => V.Lerp(new[] { a }, new[] { b }, 0.5f, results)).X", 42)]
    [InlineData("in", "V.Interpolator.Interpolate(a, b, 0.5).X", 42)]
    [InlineData("in", "Holder.Slerp(new(a, 0), new(b, 0), 0.5f).Value.X", 42)]
    [InlineData("", "First(results => { var all = new Holder[99]; Holder.Slerp(all, all, 0.5f, all); results[0] = all[0].Value; }).X", 42)]
    [InlineData("", "V.Slerp(a, b, 1).Y", 2)]
    public void TheUsersMemberIsTheOneThatRuns(string modifier, string expression, float expected) =>
        Assert.Equal(expected, Evaluate(Declarations.Replace("*", modifier), expression));

    [Theory]
    [InlineData("Interpolator.Interpolate(a, b, t * t)", 0.5f)]
    [InlineData("Blend(a, b, t * t)", 0.5f)]
    [InlineData("a.Eased(b, t)", 0.5f)]
    [InlineData("Easing.Kept.Interpolate(a, b, t * t)", 0.5f)]
    [InlineData("Easing.Chosen(a, b, t * t)", 0.5f)]
    [InlineData("new Tween(a, b, t * t).Value", 0.5f)]
    [InlineData("new(W.Blend(new(a.X, 0), new(b.X, 0), t * t).X, a.Id)", 0.75f)]
    public void ALerpThatIsBuiltOnItsInterpolatorDoesNotCallItself(string body, float interpolated)
    {
        string declarations = $$"""
            [Interpolatable] public partial record struct V(float X, int Id)
            {
                public static V Lerp(V a, V b, float t) => {{body}};
                static V Blend(V a, V b, float t) => Interpolator.Interpolate(a, b, t);
            }
            [Interpolatable] public partial record struct W(float X, float Y) { public static W Blend(W a, W b, float t) => Interpolator.Interpolate(a, b, t); }
            public static class Easing
            {
                public static readonly Interpolator<V> Kept;
                public static readonly Func<V, V, float, V> Chosen;
                static Easing() { Kept = V.Interpolator; Chosen = (a, b, t) => Kept.Interpolate(a, b, t); }
                public static V Eased(this V a, V b, float t) => V.Interpolator.Interpolate(a, b, t * t);
            }
            public class Tween { public V Value; public Tween(V a, V b, float t) => Value = V.Interpolator.Interpolate(a, b, t); }
            [Interpolatable] public partial record struct Holder(V Value, float Weight);
            """;

        Assert.Equal(0.75f, Evaluate(declarations, "V.Lerp(a, b, 0.5f).X"));
        Assert.Equal(0.75f, Evaluate(declarations, "Holder.Slerp(new(a, 0), new(b, 0), 0.5f).Value.X"));
        Assert.Equal(interpolated, Evaluate(declarations, "V.Interpolator.Interpolate(a, b, 0.5).X"));
    }

    [Fact]
    public void ALerpThatUsesAnotherInterpolatorOfItsHostIsStillNatural() =>
        Assert.Equal(0.75f, Evaluate(
            """
            public record struct V(float X, int Id);
            [InterpolatorFor(typeof(V)), InterpolatorFor(typeof(Vector2))] public static partial class Host
            {
                public static V Lerp(V a, V b, float t) => new(Vector2Interpolator.Interpolate(new(a.X), new(b.X), t * t).X, a.Id);
            }
            """,
            "Host.VInterpolator.Interpolate(a, b, 0.5).X"));

    [Fact]
    public void AnInstanceMethodInThePlaceOfLerpLeavesTheOtherFormsWorking() =>
        Assert.Equal(0.5f, Evaluate(
            "[Interpolatable] public partial record struct V(float X, float Y) { public V Lerp(V a, V b, float t) => default; }",
            "First(results => V.Lerp(new[] { a }, new[] { b }, 0.5f, results)).X"));

    [Theory]
    [InlineData("Direction", "[Obsolete] public static V Lerp(V a, V b, float t) => a;")]
    [InlineData("Rotation", "private static V Slerp(V a, V b, float t) => a;")]
    [InlineData("Degrees", "public const int Interpolator = 0;")]
    public Task AMemberWhoseBlendsCannotBeCalledKeepsItsDeclaredKind(string kind, string obstacle) =>
        new Example("S", $$"""
            [Interpolatable({{kind}})] public partial record struct V(float X, float Y, float Z, float W) { {{obstacle}} }
            [Interpolatable] public partial record struct S(V V, int Id);
            """).VerifyCompositeAsync("new(new(#f, #f, #f, #f), #i)", kind + ": v.V.X, v.V.Y, v.V.Z, v.V.W", "Step: v.Id");

    [Fact]
    public void ReadonlyFieldsAreSetWithoutRunningInitializers() =>
        Assert.Equal(2, Evaluate(
            """
            [Interpolatable] public readonly partial struct V(float x, float y)
            {
                public static int Made;
                public readonly float X = x, Y = y;
                public readonly int Serial = ++Made;
            }
            """,
            "V.Lerp(a, b, 1).Serial * (V.Made - 1)"));

    /// <summary>The value of an expression in which a is (1, 0) and b is (0, 2).</summary>
    private static float Evaluate(string declarations, string expression)
    {
        byte[] image = new UserProject($$"""
            {{declarations}}
            public static class Program
            {
                static V First(Action<V[]> fill) { var results = new V[1]; fill(results); return results[0]; }
                public static float Run() { V a = new(1, 0), b = new(0, 2); return {{expression}}; }
            }
            """).Generate().Emit();
        return EntryPoint.Load<Func<float>>("Program", [image])();
    }
}
