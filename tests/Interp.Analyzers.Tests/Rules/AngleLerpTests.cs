namespace Interp.Analyzers.Tests.Rules;

public class AngleLerpTests
{
    private const string Numerics = "using System; using static System.MathF;";
    private const string ToRadians = " * (System.MathF.PI / 180)";

    private static readonly RuleTester Rule = new("INTERP007");

    // Halfway from 170° to -170° is 180°; a linear blend gives 0°.
    [Theory]
    [InlineData(Numerics, "return [|float.Lerp(Atan2(y, x), Atan2(-y, x), 0.5f)|];")]
    [InlineData(Numerics, "float a = Atan2(y, x), b = Atan2(-y, x); return [|a + (b - a) * t|];")]
    [InlineData(Numerics, "float a = Atan2(y, x), b = Atan2(-y, x); return [|(1 - t) * a + t * b|];")]
    [InlineData(Numerics, "double a = 170 * Math.PI / 180 + 0 * t; [|a += (Math.Atan2(-y, x) - a) * t|]; return (float)a;")]
    [InlineData(Numerics, "float a = Atan2(y, x), b = Atan2(-y, x); return [|0.5f * a + 0.5f * b|];")]
    [InlineData("using UnityEngine;", "return [|Mathf.Lerp(170, Mathf.Atan2(-y, x) * Mathf.Rad2Deg, t)|]" + ToRadians + ";")]
    [InlineData("using UnityEngine;", "return [|Mathf.Lerp(Mathf.Atan2(y, x), Mathf.Atan2(-y, x), t)|];")]
    [InlineData("using Godot;", "return [|Mathf.Lerp(Mathf.Atan2(y, x), Mathf.Atan2(-y, x), t)|];")]
    [InlineData("using Godot;", "Quaternion a = new(Vector3.Up, 2.96706f), b = a.Inverse(); return [|a.GetEuler().Lerp(b.GetEuler(), t)|].Y;")]
    public async Task GoesTheShortWay(string usings, string body)
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>($$"""
            {{usings}}
            class C
            {
                static float Blend(float x, float y, float t) { {{body}} }
                static float Run() => Blend(-0.98480775f, 0.17364818f, 0.5f);
            }
            """);
        Assert.Equal(0, before, 1e-3);
        Assert.Equal(Math.PI, Math.Abs(after), 1e-3);
    }

    // Unity gives -10° as 350°.
    [Theory]
    [InlineData("[|Vector3.Lerp(a.eulerAngles, b.eulerAngles, 0.5f)|].y", "Quaternion.Slerp(Quaternion.Euler(a.eulerAngles)")]
    [InlineData("[|Mathf.Lerp(a.eulerAngles.y, b.eulerAngles.y, 0.5f)|]", "Mathf.LerpAngle(")]
    public async Task MendsUnitysEulerAngles(string blend, string expected)
    {
        var (before, after) = await Rule.FixAsync($$"""
            using UnityEngine;
            class C
            {
                static float Blend(Quaternion a, Quaternion b) => {{blend}};
                static float Run() => Blend(Quaternion.Euler(0, -10, 0), Quaternion.Euler(0, 30, 0));
            }
            """);
        Assert.Contains(expected, after.Source);
        Assert.Equal(190, before.Run<float>(), 1e-2);
        Assert.Equal(10, after.Run<float>() % 360, 1e-2);
    }

    [Fact]
    public Task KeepsCommentsOnAnOldFramework() => Rule.VerifyFixAsync(
        "using System; class C { double F(double a, double x, double y) => [|a + /* step */ (Math.Atan2(y, x) - a) * 0.1|]; }",
        "using System; class C { double F(double a, double x, double y) => a + /* step */ Math.IEEERemainder(Math.Atan2(y, x) - a, 2 * Math.PI) * 0.1; }",
        Platform.NetFramework);

    [Fact]
    public Task OffersNothingForAnUnknownOrderOfAngles() => Rule.VerifyNoFixAsync("""
        using System.Numerics;
        class C
        {
            static Vector3 ToEuler(Quaternion q) => default;
            Vector3 F(Quaternion a, Quaternion b, float t) => [|Vector3.Lerp(ToEuler(a), ToEuler(b), t)|];
        }
        """);

    [Theory]
    [InlineData("return Mathf.LerpAngle(a, q.eulerAngles.y, t);")]
    [InlineData("return a + Mathf.DeltaAngle(a, q.eulerAngles.y) * t;")]
    [InlineData("float b = q.eulerAngles.y; if (b - a > 180) b -= 360; return Mathf.Lerp(a, b, t);")]
    [InlineData("float b = q.eulerAngles.y; while (b - a > 180) a += 360; return Mathf.Lerp(a, b, t);")]
    [InlineData("float b = q.eulerAngles.y; return Mathf.Abs(b - a) < 180 ? Mathf.Lerp(a, b, t) : b;")]
    [InlineData("return Mathf.Lerp(a, Mathf.Atan2(q.y, Mathf.Sqrt(q.x)), t);")]
    [InlineData("return Mathf.Lerp(a, Mathf.Sin(Mathf.Atan2(q.y, q.x)), t);")]
    [InlineData("return Mathf.Lerp(0, a, Mathf.Atan2(q.y, q.x));")]
    [InlineData("return 2 * Mathf.Atan2(q.y, q.x) - a + (t - 1) * t;")]
    [InlineData("return Vector3.Lerp(eulerOffset, Vector3.zero, t).y;")]
    public Task LeavesOtherLerpsAlone(string body) =>
        Rule.VerifyAsync($"using UnityEngine; class C {{ Vector3 eulerOffset; float F(float a, Quaternion q, float t) {{ {body} }} }}");

    [Theory]
    [InlineData("Node2D", "Rotation = [|Mathf.Lerp(Rotation, angle, t)|];")]
    [InlineData("Node2D", "GlobalRotation = [|Mathf.Lerp(GlobalRotation, angle, t)|];")]
    [InlineData("Node2D", "angle = [|Mathf.Lerp(angle, Position.Angle(), t)|];")]
    [InlineData("Node3D", "angle = [|Mathf.Lerp(Rotation.Y, angle, t)|];")]
    public async Task KnowsGodotsAngles(string node, string body) => Assert.Contains(
        "Mathf.LerpAngle(",
        (await Rule.FixAsync($"using Godot; partial class C : {node} {{ void F(float angle, float t) {{ {body} }} }}")).After.Source);

    [Fact]
    public Task LeavesASmallTiltAlone() =>
        Rule.VerifyAsync("using Godot; partial class C : Node3D { float F(bool left, float t) => Mathf.Lerp(Rotation.Z, left ? 0.1f : 0, t); }");

    [Theory]
    [InlineData("longitude = [|double.Lerp(from[1], to[1], t)|];")]
    [InlineData("longitude = double.Lerp(-180, 180, t);")]
    [InlineData("longitude = double.Lerp(from[0], from[1], t);")]
    [InlineData("latitude = double.Lerp(from[0], to[0], t);")]
    public Task KnowsALongitudeByWhereItIsStored(string body) =>
        Rule.VerifyAsync($"class C {{ double latitude, longitude; void F(double[] from, double[] to, double t) {{ {body} }} }}");
}
