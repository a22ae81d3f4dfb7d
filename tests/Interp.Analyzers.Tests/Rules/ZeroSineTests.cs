using System.Numerics;

namespace Interp.Analyzers.Tests.Rules;

public class ZeroSineTests
{
    private const string Dot = "float d = Quaternion.Dot(a, b); if (d < 0) { d = -d; b = -b; } ";
    private const string Angle = "float h = Acos(d), s = Sin(h); ";
    private const string Sum = "return a * (Sin((1 - t) * h) / s) + b * (Sin(t * h) / s);";
    private const string MarkedSum = "return a * ([|Sin((1 - t) * h) / s|]) + b * (Sin(t * h) / s);";

    private static readonly RuleTester Rule = new("INTERP004");

    [Theory]
    [InlineData(Dot + Angle + MarkedSum)]
    [InlineData(Dot + "d = Math.Clamp(d, -1, 1); " + Angle + MarkedSum)]
    [InlineData(Dot + "if (d > 1 - float.Epsilon) return a; " + Angle + MarkedSum)]
    [InlineData(Dot + "if (t == 0) return a; " + Angle + MarkedSum)]
    [InlineData(Dot + "float h = Acos(d), s = Sqrt(1 - d * d); " + MarkedSum)]
    [InlineData(Dot + "float h = Acos(d), r = [|1 / Sin(h)|], k = t * h; return a * (Sin(h - k) * r) + b * (r * Sin(k));")]
    [InlineData(Dot + "float h = Acos(d), r = [|ReciprocalSqrtEstimate(1 - d * d)|]; return a * (Sin(h - t * h) * r) + b * (Sin(t * h) * r);")]
    [InlineData(Dot + "float h = Acos(d); return (a * Sin((1 - t) * h) + b * Sin(t * h)) * ([|1 / Sin(h)|]);")]
    [InlineData(Dot + Angle + "float u = Sin((1 - t) * h), v = Sin(t * h); [|u /= s|]; v /= s; return a * u + b * v;")]
    [InlineData(Dot + "double h = Math.Acos(d); return a * (float)([|Math.Sin((1 - t) * h) / Math.Sin(h)|]) + b * (float)(Math.Sin(t * h) / Math.Sin(h));")]
    [InlineData(Dot + Angle + "float v = [|Sin(t * h) / s|]; return a * (Cos(t * h) - d * v) + b * v;")]
    [InlineData(Dot + "float h = Acos(d) * t; return a * Cos(h) + [|Quaternion.Normalize(b - a * d)|] * Sin(h);")]
    [InlineData("var q = b * Quaternion.Inverse(a); float h = Acos(q.W); return Quaternion.CreateFromAxisAngle([|new Vector3(q.X, q.Y, q.Z) / Sin(h)|], 2 * h * t) * a;")]
    [InlineData(Dot + Angle + "var r = a * ([|Sin((1 - t) * h) / s|]) + b * (Sin(t * h) / s); GC.KeepAlive(r); if (t < 2) return r; throw new Exception();")]
    [InlineData(Dot + Angle + "float u = [|Sin((1 - t) * h) / s|]; float v = Sin(t * h) / s; if (t < 2) return a * u + b * v; throw new Exception();")]
    [InlineData(Dot + Angle + "var r = a * ([|Sin((1 - t) * h) / s|]); GC.KeepAlive(r); r += b * (Sin(t * h) / s); if (t < 2) return r; throw new Exception();")]
    [InlineData(Dot + Angle + "float u = Sin((1 - t) * h), v = Sin(t * h); [|u /= s|]; GC.KeepAlive(u); if (t < 2) { v /= s; return a * u + b * v; } throw new Exception();")]
    [InlineData(Dot + Angle + "if (t < 2) { var r = a * ([|Sin((1 - t) * h) / s|]); if (t > 0) r += b * (Sin(t * h) / s); GC.KeepAlive(r); a = r; } return a;")]
    [InlineData("var q = b * Quaternion.Inverse(a); var axis = [|Vector3.Normalize(new Vector3(q.X, q.Y, q.Z))|]; return Quaternion.CreateFromAxisAngle(axis, 2 * Acos(q.W) * t);")]
    [InlineData(Dot + Angle + "var r = a * ([|Sin((1 - t) * h) / s|]); GC.KeepAlive(r); r += b * (Sin(t * h) / s); return r;")]
    public async Task MendsEqualInputsAndKeepsTheRest(string body)
    {
        var (before, after) = await Rule.RunAroundFixAsync<Quaternion>(BlendCode.Turning(body, 0));
        Assert.True(float.IsNaN(before.Length()));
        Assert.Equal(Quaternion.Identity, after);

        var (_, turned) = await Rule.RunAroundFixAsync<Quaternion>(BlendCode.Turning(body, 80));
        Assert.Equal(20, BlendCode.DegreesOf(turned), 0.01);
    }

    [Fact]
    public async Task MendsAGuardOnOneEndOnly()
    {
        string code = BlendCode.Turning("float d = Quaternion.Dot(a, b); if (d > 0.9995f) return a; " + Angle + MarkedSum, 360);
        string message = Assert.Single(await Rule.VerifyAsync(code)).GetMessage(null);
        Assert.Contains("zero for opposite inputs", message);
        Assert.DoesNotContain("equal", message);

        var (before, after) = await Rule.RunAroundFixAsync<Quaternion>(code);
        Assert.NotEqual(0.5, before.W, 0.1);
        Assert.Equal(0.5, after.W, 1e-6);
    }

    [Theory]
    [InlineData(Dot + "if (d > 0.9995f) return a; " + Angle + Sum)]
    [InlineData(Dot + "if (d >= 1) return a; " + Angle + Sum)]
    [InlineData(Dot + "if (1 - d < 1e-6f) return a; " + Angle + Sum)]
    [InlineData("float d = Quaternion.Dot(a, b); if (Abs(d) > 0.9999f) return a; " + Angle + Sum)]
    [InlineData(Dot + Angle + "if (h < 1e-4f) return a; " + Sum)]
    [InlineData(Dot + Angle + "if (s == 0) return a; " + Sum)]
    [InlineData(Dot + Angle + "if (UnityEngine.Mathf.Approximately(s, 0)) return a; " + Sum)]
    [InlineData(Dot + Angle + "if (s < UnityEngine.Mathf.Epsilon) return a; " + Sum)]
    [InlineData(Dot + Angle + "if (s < Environment.TickCount) return a; " + Sum)]
    [InlineData(Dot + "if ((a - b).Length() < 1e-3f) return a; " + Angle + Sum)]
    [InlineData(Dot + "d = Min(d, 0.9999f); " + Angle + Sum)]
    [InlineData(Dot + "float h = Acos(d), s = Max(Sin(h), 1e-6f); " + Sum)]
    [InlineData(Dot + Angle + "float u = Sin((1 - t) * h) / s, v = Sin(t * h) / s; if (s < 1e-3f) { u = 1 - t; v = t; } return a * u + b * v;")]
    [InlineData(Dot + Angle + "var r = a * (Sin((1 - t) * h) / s) + b * (Sin(t * h) / s); return float.IsNaN(r.W) ? a : r;")]
    [InlineData(Dot + "if (d > 0.9995f) return a; float h = Acos(d) * t; return a * Cos(h) + Quaternion.Normalize(b - a * d) * Sin(h);")]
    [InlineData("float h = Acos(a.W); return a * (h / Sin(h));")]
    public Task AcceptsAGuardOrNoDivision(string body) => Rule.VerifyAsync(BlendCode.Method(body));

    [Theory]
    [InlineData("float Weight(float angle, float t) => Sin(t * angle) / Sin(angle);")]
    [InlineData("float Weight(float cosine, float t) { float h = Acos(cosine); return Sin(t * h) / Sin(h); }")]
    public Task LeavesAnAngleThatIsPassedInToTheCaller(string members) => Rule.VerifyAsync($"{BlendCode.Usings} class C {{ {members} }}");

    [Theory]
    [InlineData("Vector3 F(Vector3 a, Vector3 b, float t) { float h = Acos(Vector3.Dot(a, b)); return [|(a * Sin((1 - t) * h) + b * Sin(t * h)) / Sin(h)|]; }")]
    [InlineData("float F(float[] a, float[] b, float t) { float d = 0; for (int i = 0; i < a.Length; i++) d += a[i] * b[i]; float h = Acos(d); return [|a[0] * Sin(t * h) / Sin(h)|]; }")]
    [InlineData("float F(UnityEngine.Vector3 a, UnityEngine.Vector3 b, float t) { float h = Acos(UnityEngine.Vector3.Dot(a.normalized, b.normalized)); return [|Sin(t * h) / Sin(h)|]; }")]
    [InlineData("float F(Godot.Vector3 a, Godot.Vector3 b, float t) { float h = a.AngleTo(b); return [|Godot.Mathf.Sin(t * h) / Godot.Mathf.Sin(h)|]; }")]
    public Task FixesVectorSlerpsToo(string members) => Rule.FixAsync($"{BlendCode.Usings} class C {{ {members} }}");

    [Fact]
    public Task KeepsCommentsOnAnOldFramework() => Rule.VerifyFixAsync(
        """
        using System;
        using System.Numerics;
        class C
        {
            Vector3 Slerp(Vector3 a, Vector3 b, float t)
            {
                double angle = Math.Acos(Vector3.Dot(a, b)), sine = Math.Sin(angle);
                double first = [|Math.Sin((1 - t) * angle) / sine|]; // of a
                double second = /* of b */ Math.Sin(t * angle) / sine;
                return a * (float)first + b * (float)second;
            }
        }
        """,
        """
        using System;
        using System.Numerics;
        class C
        {
            Vector3 Slerp(Vector3 a, Vector3 b, float t)
            {
                double angle = Math.Acos(Vector3.Dot(a, b)), sine = Math.Sin(angle);
                if (Math.Abs(sine) < 1e-6f)
                {
                    return a * (1 - t) + b * t;
                }
                double first = Math.Sin((1 - t) * angle) / sine; // of a
                double second = /* of b */ Math.Sin(t * angle) / sine;
                return a * (float)first + b * (float)second;
            }
        }
        """,
        Platform.NetFramework);

    [Fact]
    public Task BranchesAroundTheWeightsWhereThereIsNoReturn() => Rule.VerifyFixAsync(
        """
        using System;
        using System.Numerics;
        class C
        {
            void Slerp(Vector3 a, Vector3 b, float t, out Vector3 result)
            {
                float angle = MathF.Acos(Vector3.Dot(a, b));
                float inverse = [|1 / MathF.Sin(angle)|];
                var first = MathF.Sin((1 - t) * angle) * inverse;
                var second = MathF.Sin(t * angle) * inverse;
                result = a * first + b * second;
            }
        }
        """,
        """
        using System;
        using System.Numerics;
        class C
        {
            void Slerp(Vector3 a, Vector3 b, float t, out Vector3 result)
            {
                float angle = MathF.Acos(Vector3.Dot(a, b));
                float inverse = 1 / MathF.Sin(angle);
                float first;
                float second;
                if (MathF.Abs(MathF.Sin(angle)) < 1e-6f)
                {
                    first = 1 - t;
                    second = t;
                }
                else
                {
                    first = MathF.Sin((1 - t) * angle) * inverse;
                    second = MathF.Sin(t * angle) * inverse;
                }
                result = a * first + b * second;
            }
        }
        """);

    // The sine of π is not 0, and Unity takes nothing else for approximately 0.
    [Theory]
    [InlineData("UnityEngine.Mathf.Approximately(s, 0)", MarkedSum)]
    [InlineData("Godot.Mathf.IsEqualApprox(s, 0)", Sum)]
    public Task ARelativeToleranceLetsOppositeInputsThrough(string test, string sum) =>
        Rule.VerifyAsync(BlendCode.Method($"float d = Quaternion.Dot(a, b); {Angle}if ({test}) return a; {sum}"));
}
