namespace Interp.Analyzers.Tests.Rules;

public class HemisphereRuleTests
{
    private const string Dot = "float d = Quaternion.Dot(a, b); ";
    private const string Sum = "return Quaternion.Normalize(a * (1 - t) + b * t);";
    private const string MarkedSum = "return Quaternion.Normalize([|a * (1 - t) + b * t|]);";

    private static readonly RuleTester Rule = new("INTERP002");

    [Theory]
    [InlineData(MarkedSum)]
    [InlineData("return Quaternion.Normalize([|a + (b - a) * t|]);")]
    [InlineData("return Quaternion.Normalize([|a + b|]);")]
    [InlineData("return ([|a + b|]) * 0.5f;")]
    [InlineData("return [|a * 0.9f + b * 0.1f|];")]
    [InlineData("return [|Quaternion.Add(Quaternion.Multiply(a, 1 - t), Quaternion.Multiply(b, t))|];")]
    [InlineData("var r = a * (1 - t); [|r += b * t|]; return r;")]
    [InlineData("return [|new Quaternion(a.X + (b.X - a.X) * t, a.Y + (b.Y - a.Y) * t, a.Z + (b.Z - a.Z) * t, a.W + (b.W - a.W) * t)|];")]
    [InlineData("return [|new(float.Lerp(a.X, b.X, t), float.Lerp(a.Y, b.Y, t), float.Lerp(a.Z, b.Z, t), float.Lerp(a.W, b.W, t))|];")]
    [InlineData("float s = 1 - t; Quaternion r; r.X = [|s * a.X + t * b.X|]; r.Y = s * a.Y + t * b.Y; r.Z = s * a.Z + t * b.Z; r.W = s * a.W + t * b.W; return r;")]
    [InlineData("return [|Vector4.Lerp(a.AsVector4(), b.AsVector4(), t)|].AsQuaternion();")]
    [InlineData("var v = [|Vector4.Lerp(new(a.X, a.Y, a.Z, a.W), new(b.X, b.Y, b.Z, b.W), t)|]; return new(v.X, v.Y, v.Z, v.W);")]
    [InlineData(Dot + "float h = Acos(d); return [|a * (Sin((1 - t) * h) / Sin(h)) + b * (Sin(t * h) / Sin(h))|];")]
    [InlineData(Dot + "float h = Acos(d) * t; return [|a * Cos(h) + Quaternion.Normalize(b - a * d) * Sin(h)|];")]
    [InlineData("if (t <= 0) return a; if (t >= 1) return b; t = t * t * (3 - 2 * t); " + MarkedSum)]
    [InlineData("if (a == b || a.Equals(b)) return a; " + MarkedSum)]
    [InlineData("var step = b - a; return [|a + step * t|];")]
    [InlineData("Func<float, Quaternion> f = u => [|a * (1 - u) + b * u|]; return f(t);")]
    [InlineData("return Mix(t); Quaternion Mix(float u) => [|a * (1 - u) + b * u|];")]
    [InlineData("Console.WriteLine(Matrix4x4.CreateFromQuaternion([|a * (1 - t) + b * t|])); return a;")]
    public Task ReportsABlendWithNoCheck(string body) => Rule.VerifyAsync(BlendCode.Method(body));

    [Theory]
    [InlineData(Dot + "return [|a * (1 - t) + b * (t * Math.Sign(d))|];", "is 0 at a half turn")]
    [InlineData(Dot + "b *= Sign(d); " + MarkedSum, "is 0 at a half turn")]
    [InlineData(Dot + "float h = Acos(Abs(d)); return [|a * (Sin((1 - t) * h) / Sin(h)) + b * (Sin(t * h) / Sin(h))|];", "neither is negated")]
    [InlineData(Dot + "if (d < 0) d = -d; if (d < 0) b = -b; " + MarkedSum, "neither is negated")]
    [InlineData(Dot + "if (d < -1) b = -b; " + MarkedSum, "Nothing negates one of 'a' and 'b'")]
    [InlineData(Dot + "if (d > 0) b = -b; " + MarkedSum, "is positive")]
    [InlineData(Dot + "if (d < 0) { a = -a; b = -b; } " + MarkedSum, "neither is negated")]
    [InlineData(Dot + "if (d < 0) Quaternion.Negate(b); " + MarkedSum, "Nothing negates")]
    [InlineData(Dot + "if (Abs(d) > 0.9995f) " + MarkedSum + " if (d < 0) b = -b; return Quaternion.Slerp(a, b, t);", "before any flip")]
    public async Task SaysHowACheckIsBroken(string body, string reason) =>
        Assert.Contains(reason, Assert.Single(await Rule.VerifyAsync(BlendCode.Method(body))).GetMessage(null));

    [Theory]
    [InlineData(Dot + "if (d < 0) b = -b; " + Sum)]
    [InlineData(Dot + "if (d < 0) a *= -1; " + Sum)]
    [InlineData(Dot + "if (d is < 0) b = Quaternion.Negate(b); " + Sum)]
    [InlineData("if (a.X * b.X + a.Y * b.Y + a.Z * b.Z + a.W * b.W < 0) { b.X = -b.X; b.Y = -b.Y; b.Z = -b.Z; b.W = -b.W; } " + Sum)]
    [InlineData(Dot + "float u = t; if (d < 0) u = -u; return a * (1 - t) + b * u;")]
    [InlineData(Dot + "if (d >= 0) return a * (1 - t) + b * t; return a * (1 - t) - b * t;")]
    [InlineData(Dot + "var plus = a * (1 - t) + b * t; var minus = a * (1 - t) - b * t; return d < 0 ? minus : plus;")]
    [InlineData(Dot + "bool flip = false; if (d < 0) { flip = true; d = -d; } return a * (1 - t) + b * (flip ? -t : t);")]
    [InlineData(Dot + "return a * (1 - t) + b * (t * (d < 0 ? -1 : 1));")]
    [InlineData(Dot + "return a * (1 - t) + b * CopySign(t, d);")]
    [InlineData(Dot + "return a * (1 - t) + b * (t * UnityEngine.Mathf.Sign(d));")]
    [InlineData(Dot + "float s = Sign(d); if (s == 0) s = 1; return a * (1 - t) + b * (t * s);")]
    [InlineData(Dot + "if (float.IsNegative(d)) b = -b; " + Sum)]
    [InlineData(Dot + "if (d < 0) return Blend(a, -b, t); " + Sum)]
    [InlineData(Dot + "if (d > 0.9995f) " + Sum + " return Quaternion.Slerp(a, b, t);")]
    [InlineData("if ((a - b).LengthSquared() > (a + b).LengthSquared()) b = -b; " + Sum)]
    [InlineData("if ((Quaternion.Inverse(a) * b).W < 0) b = -b; " + Sum)]
    [InlineData("float d = 0; for (int i = 0; i < 4; i++) d += a[i] * b[i]; if (d < 0) b = -b; " + Sum)]
    [InlineData("b = Near(a, b); " + Sum + " static Quaternion Near(Quaternion p, Quaternion q) => Quaternion.Dot(p, q) < 0 ? -q : q;")]
    [InlineData("Align(a, ref b); " + Sum + " static void Align(Quaternion p, ref Quaternion q) { if (Quaternion.Dot(p, q) < 0) q = -q; }")]
    [InlineData("Func<Quaternion, Quaternion, Quaternion> near = null; b = near(a, b); " + Sum)]
    [InlineData("System.Diagnostics.Debug.Assert(Quaternion.Dot(a, b) >= 0); " + Sum)]
    [InlineData("if (Quaternion.Dot(a, b) < 0) throw new ArgumentException(); " + Sum)]
    public Task AcceptsAWorkingCheck(string body) => Rule.VerifyAsync(BlendCode.Method(body));

    [Theory]
    [InlineData("return a + b;")]
    [InlineData("return (b - a) * (1 / t);")]
    [InlineData("return Quaternion.Normalize(a + b * t);")]
    [InlineData("return Quaternion.Normalize(a + a * b * (0.5f * t));")]
    [InlineData("a.X += b.X * t; a.Y += b.Y * t; a.Z += b.Z * t; a.W += b.W * t; float n = 1 / a.Length(); a.X *= n; a.Y *= n; a.Z *= n; a.W *= n; return a;")]
    [InlineData("return Quaternion.Lerp(a, b, t) * Quaternion.Slerp(a, b, t);")]
    [InlineData("return new(a.W * b.X + a.X * b.W, a.W * b.Y + a.Y * b.W, a.W * b.Z + a.Z * b.W, a.W * b.W - a.X * b.X);")]
    public Task LeavesOtherArithmeticAlone(string body) => Rule.VerifyAsync(BlendCode.Method(body));

    [Theory]
    [InlineData("Vector3 Slerp(Vector3 a, Vector3 b, float t) { float h = Acos(Vector3.Dot(a, b)); return (a * Sin((1 - t) * h) + b * Sin(t * h)) / Sin(h); }")]
    [InlineData("Vector4 Fade(Vector4 a, Vector4 b, Quaternion unused, float t) => a * (1 - t) + b * t;")]
    [InlineData("Quaternion Hermite(Quaternion a, Quaternion b, Quaternion m, Quaternion n, float h, float g, float f) => a * (1 - h) + b * h + m * g + n * f;")]
    [InlineData("Quaternion SlerpNoFlip(Quaternion a, Quaternion b, float t) => a * (1 - t) + b * t;")]
    [InlineData("Quaternion LerpLongWay(Quaternion a, Quaternion b, float t) => a * (1 - t) + b * t;")]
    [InlineData("Quaternion Mix(Quaternion tangentA, Quaternion tangentB, float t) => tangentA * (1 - t) + tangentB * t;")]
    [InlineData("Quaternion Mix(Quaternion a, Quaternion b, float t, bool shortest) { if (shortest && Quaternion.Dot(a, b) < 0) b = -b; " + Sum + " }")]
    [InlineData("Quaternion Mix(Quaternion a, Quaternion b, float t, float cosine) { if (cosine < 0) b = -b; " + Sum + " }")]
    [InlineData("Quaternion Mix(Quaternion b, float t) { if (b.W < 0) b = -b; return Quaternion.Identity * (1 - t) + b * t; }")]
    [InlineData("Quaternion Mix(Quaternion a, Quaternion b, float t) => a * (1 - t) + b * t; Quaternion Nlerp(Quaternion a, Quaternion b) => Mix(a, Quaternion.Dot(a, b) < 0 ? -b : b, 0.5f);")]
    [InlineData("Quaternion Mix(Quaternion a, Quaternion b, Func<Quaternion, Quaternion> f) => f(a) * 0.5f + f(Quaternion.Dot(a, b) < 0 ? -b : b) * 0.5f;")]
    [InlineData("Quaternion Mask(float v, Quaternion q, Quaternion t) => new(v + (q.X - v) * t.X, v + (q.Y - v) * t.Y, v + (q.Z - v) * t.Z, v + (q.W - v) * t.W);")]
    public Task LeavesAloneWhatNeedsNoCheckHere(string members) => Rule.VerifyAsync($"{BlendCode.Usings} class C {{ {members} }}");

    [Theory]
    [InlineData("Quaternion p, q; void Step(float t) { p = [|p * (1 - t) + q * t|]; }")]
    [InlineData("Quaternion p, q; float t; Quaternion Now => [|p * (1 - t) + q * t|];")]
    [InlineData("static Quaternion p, q; Quaternion half = [|p * 0.5f + q * 0.5f|];")]
    [InlineData("Quaternion r; C(Quaternion p, Quaternion q, float u, float v) { r = [|p * u + q * v|]; }")]
    [InlineData("Quaternion Sample(Quaternion[] keys, float[] times, int i, float now) { float t = (now - times[i]) / (times[i + 1] - times[i]); return [|keys[i] * (1 - t) + keys[i + 1] * t|]; }")]
    [InlineData("void All(Quaternion[] a, Quaternion[] b, Quaternion[] r, float t) { for (int i = 0; i < r.Length; i++) r[i] = [|a[i] * (1 - t) + b[i] * t|]; }")]
    [InlineData("Quaternion Mix(Quaternion a, Quaternion b, float t) => [|a * (1 - t) + b * t|]; Quaternion Half(Quaternion a, Quaternion b) => Mix(a, b, 0.5f);")]
    [InlineData("float Mix(float a, float b, float t) => a + (b - a) * t; Quaternion F(Quaternion a, Quaternion b, float t) => [|new(Mix(a.X, b.X, t), Mix(a.Y, b.Y, t), Mix(a.Z, b.Z, t), Mix(a.W, b.W, t))|];")]
    [InlineData("Quaternion Plus(Quaternion a, Quaternion b) => a + b; Quaternion F(Quaternion a, Quaternion b, float t) => [|Plus(a * (1 - t), b * t)|];")]
    [InlineData("static float threshold = 0.9995f; Quaternion F(Quaternion a, Quaternion b) => Quaternion.Dot(a, b) > threshold ? a : ([|a + b|]) * 0.5f;")]
    public Task ReportsInEveryKindOfMember(string members) => Rule.VerifyAsync($"{BlendCode.Usings} class C {{ {members} }}");

    [Theory]
    [InlineData("Quat F(Quat a, Quat b, float t) => [|new Quat(a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t, a.z + (b.z - a.z) * t, a.w + (b.w - a.w) * t)|];")]
    [InlineData("void F(Quat b, float t) => [|Set(x + (b.x - x) * t, y + (b.y - y) * t, z + (b.z - z) * t, w + (b.w - w) * t)|];")]
    [InlineData("Quat F(Quat a, Quat b, float t) => [|(b * a.Inverse()).Pow(t) * a|];")]
    public Task LooksIntoAHomeMadeTypesHelpers(string member) => Rule.VerifyAsync($$"""
        using static System.MathF;
        class Quat
        {
            public float x, y, z, w;
            public Quat(float p, float q, float r, float angle) { x = p; y = q; z = r; w = angle; }
            public void Set(float p, float q, float r, float s) { x = p; y = q; z = r; w = s; }
            public Quat Inverse() => new(-x, -y, -z, w);
            public Quat Pow(float t) { float h = Acos(w), k = Sin(h * t) / Sin(h); return new(x * k, y * k, z * k, Cos(h * t)); }
            public static extern Quat operator *(Quat a, Quat b);
            public {{member}}
        }
        """);

    [Fact]
    public Task ReportsInTopLevelCode() => Rule.VerifyAsync(BlendCode.Usings + """
        Quaternion a = Quaternion.CreateFromAxisAngle(Vector3.UnitZ, 1), b = Quaternion.CreateFromAxisAngle(Vector3.UnitZ, args.Length);
        Console.WriteLine([|a * 0.75f + b * 0.25f|]);
        """);

    [Theory]
    [InlineData("", true)]
    [InlineData("if (angle > 180) angle -= 360;", false)]
    [InlineData("angle = Mathf.DeltaAngle(0, angle);", false)]
    [InlineData("if (Quaternion.Dot(a, b) < 0) { angle = 360 - angle; axis = -axis; }", false)]
    public Task JudgesAScaledRelativeAngle(string check, bool isFaulty) => Rule.VerifyAsync($$"""
        using UnityEngine;
        class C
        {
            Quaternion Slerp(Quaternion a, Quaternion b, float t)
            {
                (b * Quaternion.Inverse(a)).ToAngleAxis(out float angle, out Vector3 axis);
                {{check}}
                return {{(isFaulty ? "[|" : "")}}Quaternion.AngleAxis(angle * t, axis) * a{{(isFaulty ? "|]" : "")}};
            }
        }
        """);

    [Theory]
    [InlineData("Godot", "a.Slerp(b, t) * a.Slerpni(b, t)")]
    [InlineData("Microsoft.Xna.Framework", "Quaternion.Lerp(a, b, t)")]
    [InlineData("Stride.Core.Mathematics", "Quaternion.Lerp(a, b, t)")]
    [InlineData("UnityEngine", "Quaternion.Lerp(a, b, t)")]
    [InlineData("OpenTK.Mathematics", "Quaternion.Slerp(a, b, t)")]
    public Task LeavesLibraryCallsAlone(string engine, string call) =>
        new RuleTester("INTERP002", "INTERP005").VerifyAsync($"using {engine}; class C {{ Quaternion F(Quaternion a, Quaternion b, float t) => {call}; }}");

    [Fact]
    public Task SkipsGeneratedCode() => Rule.VerifyAsync("// <auto-generated/>\n" + BlendCode.Method(Sum));

    [Theory]
    [InlineData("Missing(ref a, ref b); " + Sum)]
    [InlineData("if (Missing(a, b) < 0) b = -b; " + Sum)]
    [InlineData("return a * (1 - t) + b * ;")]
    public Task IsQuietOnCodeThatDoesNotCompile(string body) => Rule.VerifyBrokenAsync(BlendCode.Method(body));
}
