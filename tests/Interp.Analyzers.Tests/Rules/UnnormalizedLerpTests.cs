using System.Numerics;

namespace Interp.Analyzers.Tests.Rules;

public class UnnormalizedLerpTests
{
    private const string Dot = "float d = Quaternion.Dot(a, b); if (d < 0) { d = -d; b = -b; } ";
    private const string Slerp = " float h = Acos(d); return a * (Sin((1 - t) * h) / Sin(h)) + b * (Sin(t * h) / Sin(h));";
    private const string Lanes = "r.X = [|a.X + (b.X - a.X) * t|]; r.Y = a.Y + (b.Y - a.Y) * t; r.Z = a.Z + (b.Z - a.Z) * t; r.W = a.W + (b.W - a.W) * t;";

    private static readonly RuleTester Rule = new("INTERP005");

    [Theory]
    [InlineData(Dot + "return [|a * (1 - t) + b * t|];")]
    [InlineData("Quaternion r; " + Lanes + " return r;")]
    [InlineData("var r = [|a + (b - a) * t|]; Quaternion.Normalize(r); return r;")]
    [InlineData("return [|Vector4.Lerp(a.AsVector4(), b.AsVector4(), t)|].AsQuaternion();")]
    [InlineData("if (Quaternion.Dot(a, b) < 0) return [|a * (1 - t) - b * t|]; return [|a * (1 - t) + b * t|];")]
    [InlineData(Dot + "if (d > 0.95f) return [|a * (1 - t) + b * t|];" + Slerp)]
    [InlineData(Dot + "float u = 1 - t, v = t; if (d < 0.95f) { float h = Acos(d); u = Sin(u * h) / Sin(h); v = Sin(v * h) / Sin(h); } return [|a * u + b * v|];")]
    [InlineData(Dot + "if (d < -0.95f) b = new(-a.Y, a.X, -a.W, a.Z); return [|a * (1 - t) + b * t|];")]
    public async Task NormalizesTheResult(string body)
    {
        var (before, after) = await Rule.RunAroundFixAsync<Quaternion>(BlendCode.Turning(body, 30));
        Assert.InRange(before.Length(), 0.99, 0.995);
        Assert.Equal(1, after.Length(), 1e-6);
        Assert.Equal(BlendCode.DegreesOf(before), BlendCode.DegreesOf(after), 1e-3);
    }

    [Theory]
    [InlineData("public static void Lerp(ref Quat a, ref Quat b, float t, out Quat r) { " + Lanes + " }", "Lerp(ref a, ref b, 0.5f, out var r);")]
    [InlineData("public static Quat Lerp(Quat a, Quat b, float t) { Quat r; " + Lanes + " return r; }", "var r = Lerp(a, b, 0.5f);")]
    [InlineData("static Quat r; public static void Set(Quat a, Quat b, float t) { " + Lanes + " }", "Set(a, b, 0.5f);")]
    public async Task NormalizesATypeThatCannot(string members, string call)
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>(
            $"{BlendCode.Bare} class C {{ {members} static float Run() {{ Quat a = new Quat(1, 0, 0, 0), b = new Quat(0, 1, 0, 0); {call} return r.W; }} }}",
            Platform.NetFramework);
        Assert.Equal(0.5, before);
        Assert.Equal(Math.Sqrt(0.5), after, 1e-6);
    }

    [Theory]
    [InlineData("using Godot;", "Quaternion F(Quaternion a, Quaternion b, float t) => [|a * (1 - t) + b * t|];")]
    [InlineData("using Microsoft.Xna.Framework;", "void F(ref Quaternion a, ref Quaternion b, float t, out Quaternion r) { " + Lanes + " }")]
    [InlineData("using Stride.Core.Mathematics;", "Quaternion p; void F(Quaternion b, float t) => p = [|p * (1 - t) + b * t|];")]
    [InlineData("using Silk.NET.Maths;", "Quaternion<float> F(Quaternion<float> a, Quaternion<float> b, float t) => [|a * (1 - t) + b * t|];")]
    [InlineData("using Unity.Mathematics;", "quaternion F(quaternion a, quaternion b, float t) => [|math.lerp(a.value, b.value, t)|];")]
    [InlineData("using UnityEngine;", "Vector3 F(Vector3 a, Vector3 b, float t) => [|Vector3.Lerp(a.normalized, b.normalized, t)|];")]
    [InlineData("using UnityEngine;", "Vector3 F(Vector3 a, Vector3 b, float t) { a.Normalize(); b.Normalize(); return [|a + (b - a) * t|]; }")]
    [InlineData("using System.Numerics; using Interp;", "[return: Normalized] Vector3 F(Vector3 a, Vector3 b, float t) => [|a + (b - a) * t|];")]
    [InlineData("using System.Numerics; using Interp;", "[Normalized] Vector3 aim; void F(Vector3 b, float t) { aim = [|Vector3.Lerp(aim, b, t)|]; }")]
    [InlineData("", "class Quat { public double x, y, z, w; void Mix(Quat o, double t) { [|x += (o.x - x) * t|]; y += (o.y - y) * t; z += (o.z - z) * t; w += (o.w - w) * t; } }")]
    public Task UsesWhatTheProjectHas(string usings, string members) => Rule.FixAsync($"{usings} class C {{ {members} }}");

    [Fact]
    public async Task ChangesAGeneratedLerpToNlerp()
    {
        var (before, after) = await Rule.FixAsync("""
            [Interp.Interpolatable(Interp.InterpolationKind.Direction)] public partial struct Aim { public float X, Y; }
            class C
            {
                static Aim Half(Aim a, Aim b) => [|Aim.Lerp(a, b, 0.5f)|];
                static float Run() => Half(new() { X = 1 }, new() { Y = 1 }).X;
            }
            """);
        Assert.Contains("Aim.Nlerp(a, b, 0.5f)", after.Source);
        Assert.Equal(0.5, before.Run<float>());
        Assert.Equal(Math.Sqrt(0.5), after.Run<float>(), 1e-6);
    }

    [Fact]
    public Task KeepsComments() => Rule.VerifyFixAsync(
        BlendCode.Method("return /* raw */ [|a * (1 - t) + b * t|]; // end"),
        BlendCode.Method("return /* raw */ Quaternion.Normalize(a * (1 - t) + b * t); // end"));

    [Theory]
    [InlineData("return Quaternion.Normalize(a * (1 - t) + b * t);")]
    [InlineData("var r = a * (1 - t) + b * t; return r * (1 / r.Length());")]
    [InlineData("var r = a * (1 - t) + b * t; float n = Sqrt(r.X * r.X + r.Y * r.Y + r.Z * r.Z + r.W * r.W); r.X /= n; r.Y /= n; r.Z /= n; r.W /= n; return r;")]
    [InlineData("var r = a * (1 - t) + b * t; if (r.LengthSquared() > 0) r = Quaternion.Normalize(r); return r;")]
    [InlineData("var r = a * (1 - t) + b * t; if (Abs(r.LengthSquared() - 1) > 1e-4f) r = Quaternion.Normalize(r); return r;")]
    [InlineData(Dot + Slerp)]
    [InlineData("float d = Abs(Quaternion.Dot(a, b));" + Slerp)]
    [InlineData(Dot + "if (d > 0.999999f) return a * (1 - t) + b * t;" + Slerp)]
    [InlineData(Dot + "if (1 - d < 1e-6f) return a * (1 - t) + b * t;" + Slerp)]
    [InlineData("return Quaternion.Lerp(a, b, t);")]
    [InlineData("return a + b * t;")]
    public Task AcceptsAUnitResult(string body) => Rule.VerifyAsync(BlendCode.Method(body));

    [Theory]
    [InlineData("Vector3 Lerp(Vector3 a, Vector3 b, float t, Vector3 n) => Vector3.Lerp(a, b, t) + Vector3.Normalize(n);")]
    [InlineData("Quaternion LerpUnnormalized(Quaternion a, Quaternion b, float t) => a * (1 - t) + b * t;")]
    [InlineData("Quaternion Mix(Quaternion a, Quaternion b, float t) => a * (1 - t) + b * t; Quaternion Half(Quaternion a, Quaternion b) => Quaternion.Normalize(Mix(a, b, 0.5f));")]
    [InlineData("Quaternion p; void Step(Quaternion b, float t) { p = p * (1 - t) + b * t; p = Quaternion.Normalize(p); }")]
    [InlineData("Quaternion p; void Step(Quaternion b, float t) { p = p * (1 - t) + b * t; Renormalize(); } void Renormalize() => p = Quaternion.Normalize(p);")]
    [InlineData("Quaternion q; void Mend() => q = Quaternion.Normalize(q); void F(Quaternion b, float t) { q = q * (1 - t) + b * t; Mend(); }")]
    public Task LeavesAloneWhatNeedNotBeUnitHere(string members) => Rule.VerifyAsync($"{BlendCode.Usings} class C {{ {members} }}");
}
