namespace Interp.Analyzers.Tests.Fixes;

public class NormalizeArgumentFixTests
{
    private static readonly RuleTester Rule = new("INTERP003");

    /// <summary>Half way from no turn to a quarter turn is an eighth of a turn, whose W is the cosine of half that.</summary>
    private static readonly double EighthTurnW = Math.Cos(Math.PI / 8);

    [Theory]
    [InlineData("System.Numerics", "return Quaternion.Slerp(Quaternion.Identity, [|q|], 0.5f).W;", "Quaternion.Normalize(q)")]
    [InlineData("Stride.Core.Mathematics", "return Quaternion.Slerp(Quaternion.Identity, [|q|], 0.5f).W;", "Quaternion.Normalize(q)")]
    [InlineData("Godot", "return ([|q * 3|]).Slerp(Quaternion.Identity, 0.5f).W;", "((q * 3).Normalized()).Slerp")]
    [InlineData("Godot", "return Quaternion.Identity.Slerp([|new(0, 1, 0, 1)|], 0.5f).W;", "((Quaternion)(new(0, 1, 0, 1))).Normalized()")]
    [InlineData("Unity.Mathematics; using Quaternion = Unity.Mathematics.quaternion", "return math.slerp(quaternion.identity, [|q|], 0.5f).value.w;", "math.normalize(q)")]
    [InlineData("System.Numerics", "return Quaternion.Slerp([|default|], Quaternion.Normalize(q), 0.5f).W;", "Slerp(Quaternion.Identity,")]
    public async Task TheSlerpLandsHalfWay(string import, string statements, string expected)
    {
        var (before, after) = await Rule.FixAsync($"using {import}; class C {{ static float Run() {{ var q = new Quaternion(0, 1, 0, 1); {statements} }} }}");

        Assert.Contains(expected, after.Source, StringComparison.Ordinal);
        Assert.NotEqual(EighthTurnW, before.Run<float>(), 0.01);
        Assert.Equal(EighthTurnW, after.Run<float>(), 1e-6);
    }

    [Fact]
    public async Task AGeneratedRotationGetsItsIdentityInItsOwnOrder()
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>("""
            [Interp.Interpolatable] partial record struct Quat(float W, float X, float Y, float Z);
            class C { static float Run() => Quat.Slerp([|new Quat()|], [|new Quat(1, 0, 1, 0)|], 0.5f).W; }
            """);

        Assert.NotEqual(EighthTurnW, before, 0.01);
        Assert.Equal(EighthTurnW, after, 1e-6);
    }

    [Fact]
    public async Task AVariablePassedByRefKeepsItsValue()
    {
        var (before, after) = await Rule.RunAroundFixAsync<(float Blended, float Passed)>("""
            using Microsoft.Xna.Framework;

            class C
            {
                static (float, float) Run()
                {
                    Quaternion from = new(0, 0, 0, 2), to = new(0, 1, 0, 1), unit = default;
                    if (from.W > 0)
                        Quaternion.Slerp(ref [|from|], ref [|to|], 0.5f, out unit);
                    return (unit.W, to.W);
                }
            }
            """);

        Assert.NotEqual(EighthTurnW, before.Blended, 0.01);
        Assert.Equal(EighthTurnW, after.Blended, 1e-6);
        Assert.Equal(1, after.Passed);
    }

    [Fact]
    public Task ATypeThatOnlyNormalisesInPlaceIsCopiedFirst() => Rule.VerifyFixAsync(
        Aiming("""
                    // Straight up and ahead.
                    Aim([|new Vec { Y = 1, Z = 1 }|]); // Fire.
            """),
        Aiming("""
                    var unit = new Vec { Y = 1, Z = 1 };
                    unit.Normalize();
                    // Straight up and ahead.
                    Aim(unit); // Fire.
            """));

    [Fact]
    public Task NamesATypeThatAMethodHides() => Rule.FixAsync("""
        using System.Numerics;
        using static Factories;

        static class Factories { public static Quaternion Quaternion(float w) => new(0, 0, 0, w); }
        class C { Quaternion M(Quaternion q) => System.Numerics.Quaternion.Slerp([|new Quaternion()|], q, 0.5f); }
        """);

    [Fact]
    public Task AZeroDirectionHasNoFix() => Rule.VerifyNoFixAsync(Aiming("Aim([|default|]);"));

    private static string Aiming(string statements) => $$"""
        struct Vec
        {
            public float X, Y, Z;
            public void Normalize() { }
        }

        class C
        {
            void Aim([Interp.Normalized] Vec direction) { }

            void M()
            {
        {{statements}}
            }
        }
        """;
}
