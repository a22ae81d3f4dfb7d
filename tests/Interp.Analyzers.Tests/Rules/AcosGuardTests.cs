using static Interp.Analyzers.Tests.Rules.AcosSnippets;

namespace Interp.Analyzers.Tests.Rules;

public class AcosGuardTests
{
    private const string EulerTerm = "float t = q.W * q.Y - q.Z * q.X; ";

    private static readonly RuleTester Rule = new("INTERP001", "INTERP008");

    [Theory]
    [InlineData("return Math.Acos(Math.Clamp(d, -1, 1));")]
    [InlineData("float c = float.Clamp(d, -1, 1); return Math.Acos(c);")]
    [InlineData("const float One = 1; d = Math.Clamp(d, -One, One); return Math.Acos(d);")]
    [InlineData("return Math.Acos(Math.Max(-1, Math.Min(1, d)));")]
    [InlineData("return Math.Acos(Math.Min(Math.Abs(d), 1));")]
    [InlineData("if (d > 1) d = 1; if (d < -1) d = -1; return Math.Acos(d);")]
    [InlineData("if (d > 1) d = 1; else if (d < -1) d = -1; return Math.Acos(d);")]
    [InlineData("if (Math.Abs(d) > 1) d = Math.Sign(d); return Math.Acos(d);")]
    [InlineData("if (d >= 1) return 0; if (d <= -1) return Math.PI; return Math.Acos(d);")]
    [InlineData("if (d < -1 || d > 1) throw new ArgumentException(); return Math.Acos(d);")]
    [InlineData("ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Abs(d), 1); return Math.Acos(d);")]
    [InlineData("return Math.Acos(d > 1 ? 1 : d < -1 ? -1 : d);")]
    [InlineData("return Math.Abs(d) <= 1 ? Math.Acos(d) : 0;")]
    [InlineData("if (flag && d > -0.99f && d < 0.99f) return Math.Acos(d); return 0;")]
    [InlineData("if (1 - Math.Abs(d) > 1e-6f) return Math.Acos(d); return 0;")]
    [InlineData("if (d * d < 0.99f) return Math.Acos(d); return 0;")]
    [InlineData("float sine = MathF.Sqrt(1 - d * d); return sine > 0.001f ? Math.Acos(d) : 0;")]
    [InlineData("if (d < 0) { d = -d; b = -b; } if (d > 0.9995f) return 0; return Math.Acos(d);")]
    [InlineData("bool flip = d < 0; if (flip) d *= -1; return d > 0.9995f ? 0 : Math.Acos(d);")]
    [InlineData("float sign = d < 0 ? -1 : 1; d *= sign; return d > 0.9995f ? 0 : Math.Acos(d);")]
    [InlineData("d *= Math.Sign(d); return d > 0.9995f ? 0 : Math.Acos(d);")]
    [InlineData("if (d < 0) { b = -b; d = Vector3.Dot(a, b); } return d > 0.9995f ? 0 : Math.Acos(d);")]
    [InlineData("if (d < 0) b = -b; d = Vector3.Dot(a, b); return d > 0.9995f ? 0 : Math.Acos(d);")]
    [InlineData("bool inside = false; if (Math.Abs(d) < 1) inside = true; return inside ? Math.Acos(d) : 0;")]
    [InlineData("return d is > -1 and < 1 ? Math.Acos(d) : 0;")]
    [InlineData("return d switch { >= 1 => 0, <= -1 => Math.PI, var c => Math.Acos(c) };")]
    [InlineData("switch (d) { case > 1: case < -1: return 0; default: return Math.Acos(d); }")]
    [InlineData("while (flag) { d = Vector3.Dot(a, b); if (Math.Abs(d) > 1) continue; x += MathF.Acos(d); a += b; } return x;")]
    [InlineData("d = Math.Clamp(d, -1, 1); Func<double> later = () => Math.Acos(d); return later();")]
    [InlineData(EulerTerm + "if (t > 0.499f) return 1; if (t < -0.499f) return -1; return Math.Asin(2 * t);")]
    [InlineData(EulerTerm + "if (Math.Abs(t) > 0.499f) return 1; return Math.Asin(2 * q.Y * q.W - 2 * q.X * q.Z);")]
    [InlineData(EulerTerm + "float u = q.LengthSquared(); if (t > 0.499f * u || t < -0.499f * u) return 1; return Math.Asin(2 * t / u);")]
    [InlineData("if (Math.Abs(x) > y) return 0; return Math.Asin(x / y);")]
    [InlineData("var p = q * r; if (Math.Abs(p.W) > 1) p = Quaternion.Normalize(p); return Math.Acos(p.W);")]
    [InlineData("return Math.Asin(Math.Sin(x) * Math.Cos(y));")]
    [InlineData("return Math.Acos(a.Z / a.Length());")]
    [InlineData("return Math.Acos(z / Math.Sqrt(x * x + y * y + z * z));")]
    [InlineData("return Math.Acos((a - b).Y / Vector3.Distance(a, b));")]
    [InlineData("return Math.Acos(Vector3.Dot(Vector3.Normalize(a), Vector3.UnitY));")]
    [InlineData("return Math.Acos(2 * new Random().NextDouble() - 1);")]
    [InlineData("return Math.Abs(d) < 1 ? Math.Acos(Vector3.Dot(b, a)) : 0;")]
    [InlineData("d = Math.Clamp(d, -1, 1); return Math.Acos(2 * d * d - 1);")]
    [InlineData("if (Math.Abs(d) > 1) d /= Math.Abs(d); return Math.Acos(d);")]
    [InlineData("ref float c = ref d; c = Math.Clamp(c, -1, 1); return Math.Acos(d);")]
    [InlineData("if (d > 1 || d < -1) goto end; x = MathF.Acos(d); end: return x;")]
    [InlineData("x = -1; while (a.X < y) { x = Math.Max(x, Vector3.Dot(a, b)); a += b; } return Math.Acos(Math.Min(x, 1));")]
    [InlineData("x = 1; while (a.X < y) { d = Vector3.Dot(a, b); if (d < x) x = d; a += b; } return x < -1 ? 0 : Math.Acos(x);")]
    [InlineData("return a.LengthSquared() >= 1 ? 0 : Math.Asin(a.Length());")]
    [InlineData("return Math.Asin(UnityEngine.Vector3.ClampMagnitude(new(x, y, z), 0.9f).magnitude);")]
    [InlineData("x = -1; foreach (var v in new System.Collections.Generic.List<Vector3>()) { d = Vector3.Dot(v, b); if (d > x) x = d; } return Math.Acos(Math.Min(x, 1));")]
    public Task IsSilentOnAProofOfRange(string statements) => Rule.VerifyAsync(Method(statements));

    [Theory]
    [InlineData("return Math.Acos(d.ToUnit());", "static float ToUnit(this float v) => v < -1 ? -1 : v > 1 ? 1 : v;")]
    [InlineData("return Math.Acos(d.Clamp(-1, 1));", "static T Clamp<T>(this T v, T low, T high) where T : IComparable<T> => v.CompareTo(low) < 0 ? low : v.CompareTo(high) > 0 ? high : v;")]
    [InlineData("return Math.Acos(Cap(d, 1f));", "static T Cap<T>(T v, T cap) where T : INumber<T> => v.CompareTo(cap) > 0 ? cap : v < -cap ? -cap : v;")]
    [InlineData("Cap(ref d); return Math.Acos(d);", "static void Cap(ref float v) { if (v > 1) v = 1; if (v < -1) v = -1; }")]
    [InlineData("return Math.Acos(Dot(a, b));", "static float Dot(Vector3 u, Vector3 v) => Math.Clamp(Vector3.Dot(u, v), -1, 1);")]
    [InlineData("return d.Within(-1, 1) ? Math.Acos(d) : 0;", "static bool Within(this float v, float low, float high) => v >= low && v <= high;")]
    [InlineData("Check(d); return Math.Acos(d);", "static void Check(float v) { if (Math.Abs(v) > 1) throw new ArgumentException(); }")]
    [InlineData("if (Math.Abs(d) > 1) ThrowOutside(); return Math.Acos(d);", "static void ThrowOutside() => throw new ArgumentException();")]
    [InlineData("return Math.Abs(d) > Limit ? 0 : Math.Acos(d);", "static readonly float Limit = 1 - 1e-5f;")]
    public Task LooksIntoHelpersForTheProof(string statements, string helper) => Rule.VerifyAsync(Method(statements, helper));

    [Theory]
    [InlineData("if (d > 1) d = 1; return Math.Acos([|d|]);")]
    [InlineData("if (d > 0.9995f) return 0; return Math.Acos([|d|]);")]
    [InlineData("return Math.Acos([|Math.Min(d, 1)|]);")]
    [InlineData("return Math.Acos([|Math.Abs(d)|]);")]
    [InlineData("if (d < 0) d = -d; return Math.Acos([|d|]);")]
    [InlineData("if (d == 1 || d == -1) return 0; return Math.Acos([|d|]);")]
    [InlineData("if (Math.Abs(Math.Abs(d) - 1) < float.Epsilon) return 0; return Math.Acos([|d|]);")]
    [InlineData("if (a == b || Math.Abs(x) > 1) return 0; return Math.Acos([|d|]);")]
    [InlineData(EulerTerm + "if (Math.Abs(t) > 0.499f) return 1; return Math.Asin([|2 * (q.W * q.Y + q.Z * q.X)|]);")]
    [InlineData(EulerTerm + "if (Math.Abs(t) > 0.6f) return 1; return Math.Asin([|2 * t|]);")]
    [InlineData("d = Math.Clamp(d, -1, 1); d *= 1.01f; return Math.Acos([|d|]);")]
    [InlineData("d = Math.Clamp(d, -1, 1); d += x; return Math.Acos([|d|]);")]
    [InlineData("if (Math.Abs(Vector3.Dot(a, b)) > 1) return 0; a = -a + b; return Math.Acos([|Vector3.Dot(a, b)|]);")]
    [InlineData("d = Math.Clamp(d, -1, 1); while (flag) { x += MathF.Acos([|d|]); d = Vector3.Dot(a, a); } return x;")]
    [InlineData("Math.Clamp(d, -1, 1); return Math.Acos([|d|]);")]
    [InlineData("return Math.Acos([|Math.Clamp(d, -1.01f, 1.01f)|]);")]
    [InlineData("if (flag) d = Math.Clamp(d, -1, 1); return Math.Acos([|d|]);")]
    [InlineData("if (flag || Math.Abs(d) < 1) return Math.Acos([|d|]); return 0;")]
    [InlineData("return MathF.Acos([|d|]) < 0.5f ? 1 : 0;")]
    [InlineData("x = -1; while (a.X < y) { x = Math.Max(x, Vector3.Dot(a, b)); a += b; } return Math.Acos([|x|]);")]
    [InlineData("x = -1; while (a.X < y) { x = Math.Min(x, Vector3.Dot(a, b)); a += b; } return Math.Acos([|Math.Min(x, 1)|]);")]
    [InlineData("return b.LengthSquared() >= 1 ? 0 : Math.Asin([|a.Length()|]);")]
    [InlineData("return Math.Asin([|UnityEngine.Vector3.ClampMagnitude(new(x, y, z), 1).magnitude|]);")]
    [InlineData("float angle = MathF.Acos([|d|]); return d > 1 ? 0 : angle;")]
    [InlineData("float angle = MathF.Acos([|d|]); Console.WriteLine(angle); return Math.Abs(d) > 1 ? 0 : angle;")]
    [InlineData("float angle = MathF.Acos([|d|]); if (angle < x) return 1; return Math.Abs(d) > 1 ? 0 : angle;")]
    [InlineData("while (flag) { float angle = MathF.Acos([|d|]); x += angle; if (Math.Abs(d) < 1) field = angle; } return x;")]
    [InlineData("return Vector3.Cross(a, b).Length() < 1e-6f ? 0 : Math.Acos([|d|]);")]
    [InlineData("return Vector3.Cross(a, a + b).Length() < 0.01f ? 0 : Math.Acos([|d|]);")]
    [InlineData("z = Math.Clamp(z, Math.Abs(x - y), x + y); return Math.Acos([|(x * x + y * y - z * z) / (2 * x * y)|]);")]
    [InlineData("return z >= x + y ? 0 : Math.Acos([|(x * x + y * y - z * z) / (2 * x * y)|]);")]
    public Task WarnsOnAGuardThatProvesNothing(string statements) => Rule.VerifyAsync(Method(statements));

    [Theory]
    [InlineData("if (Math.Abs(Math.Abs(d) - 1) < 1e-6f) return 0; return Math.Acos({|INTERP008:d|});")]
    [InlineData("if (IsOne(Math.Abs(m.M32))) return 0; return Math.Asin({|INTERP008:-m.M32|});")]
    [InlineData("if (Stride.Core.Mathematics.MathUtil.IsOne(Math.Abs(d))) return 0; return Math.Acos({|INTERP008:d|});")]
    [InlineData("if (Math.Abs(d) > 1 - field) return 0; return Math.Acos({|INTERP008:d|});")]
    [InlineData(EulerTerm + "if (Math.Abs(t) > 0.499f * q.LengthSquared()) return 1; return Math.Asin({|INTERP008:2 * t|});")]
    [InlineData("void Cap() => d = Math.Clamp(d, -1, 1); Cap(); return Math.Acos({|INTERP008:d|});")]
    [InlineData("return Math.Acos({|INTERP008:Math.Clamp(d, x, y)|});")]
    [InlineData("Func<double> later = () => Math.Acos({|INTERP008:d|}); d = Math.Clamp(d, -1, 1); return later();")]
    [InlineData("float angle = MathF.Acos({|INTERP008:d|}), sine = MathF.Sin(angle); if (Math.Abs(d) > 0.9995f) return 0; return angle / sine;")]
    [InlineData("float angle = MathF.Acos({|INTERP008:d|}); if (d > 1) angle = 0; else if (d < -1) angle = MathF.PI; return angle;")]
    [InlineData("return Vector3.Cross(a, b).LengthSquared() < 1e-6f ? 0 : Math.Acos({|INTERP008:d|});")]
    [InlineData("return Vector3.Cross(b, a).Length() > 0.01f ? Math.Acos({|INTERP008:d|}) : 0;")]
    [InlineData("float sine = x / y * Vector3.Cross(a, b).Length(); return sine > 1 ? 0 : Math.Asin({|INTERP008:sine|});")]
    public Task AGuardThatCoversRoundingOnlyLeavesInformation(string statements) =>
        Rule.VerifyAsync(Method(statements, "static bool IsOne(float v) => IsZero(v - 1); static bool IsZero(float v) => Math.Abs(v) < 1e-6f;"));

    [Theory]
    [InlineData("float angle = MathF.Acos(d); return float.IsNaN(angle) ? 0 : angle;")]
    [InlineData("float angle = MathF.Acos(d); if (angle > 1e-6f) return Math.Sin(angle * x); return 0;")]
    [InlineData("z = Math.Clamp(z, Math.Abs(x - y) + 0.01f, (x + y) * 0.999f); return Math.Acos((x * x + y * y - z * z) / (2 * x * y));")]
    [InlineData("return z >= x + y || z <= Math.Abs(x - y) ? 0 : Math.Acos((x * x + y * y - z * z) / (2 * x * y));")]
    [InlineData("return MathF.Acos(Math.Abs(d)) > x ? 1 : 0;")]
    [InlineData("return MathF.Acos(Math.Abs(d)) * 57.3f >= 60 ? 1 : 0;")]
    public Task ANaNThatIsHandledOrATriangleThatIsTestedLeavesNothing(string statements) => Rule.VerifyAsync(Method(statements));

    [Theory]
    [InlineData("return MathF.Acos([|d|]) > 1.2f ? 1 : 0;")]
    [InlineData("return MathF.Acos([|Math.Abs(d)|]) < 1.2f ? 1 : 0;")]
    [InlineData("float angle = MathF.Acos([|Math.Abs(d)|]); return angle > 1.2f ? 1 : angle;")]
    public Task AComparisonThatNaNAnswersWronglyIsNoGuard(string statements) => Rule.VerifyAsync(Method(statements));

    [Theory]
    [InlineData("[|Clamp(d, -1, 1)|]", "Clamp(float v, float low, float high) => v > high ? high : v;")]
    [InlineData("[|Clamp(d, -1, 1)|]", "Clamp(float v, float low, float high) => Math.Max(v, low);")]
    [InlineData("[|Saturate(d)|]", "Saturate(float v) => v < 0 ? 0 : v;")]
    [InlineData("Clamp(-1, d, 1)", "Clamp(float low, float v, float high) => v < low ? low : v > high ? high : v;")]
    [InlineData("Clamp(d, -1, 1)", "Clamp(float v, float low, float high) => (Math.Abs(v - low) - Math.Abs(v - high) + low + high) / 2;")]
    public Task ReadsAProjectsOwnClamp(string argument, string clamp) =>
        Rule.VerifyAsync(Method($"return Math.Acos({argument});", $"static float {clamp}"));

    [Fact]
    public Task FollowsFieldsThroughCallsAndSetters() => Rule.VerifyAsync("""
        using System;
        using System.Numerics;

        class C
        {
            Vector3 a = Vector3.UnitX, b = Vector3.UnitY;
            float cosine;

            float Limited { get => cosine; set => cosine = Math.Clamp(value, -1, 1); }
            void Log() => Console.WriteLine(cosine);
            void Limit() => cosine = Math.Clamp(cosine, -1, 1);

            float Guarded() { if (Math.Abs(Vector3.Dot(a, b)) > 1) return 0; Log(); return MathF.Acos(Vector3.Dot(a, b)); }
            float Logged() { cosine = Vector3.Dot(a, b); Log(); return MathF.Acos([|cosine|]); }
            float Clamped() { cosine = Vector3.Dot(a, b); Limit(); return MathF.Acos(cosine); }
            float Set() { Limited = Vector3.Dot(a, b); return MathF.Acos({|INTERP008:Limited|}); }
        }
        """);

    [Theory]
    [InlineData("c == 1 || c == -1", "[|c|]")]
    [InlineData("Math.Abs(Math.Abs(c) - 1) <= double.Epsilon", "[|c|]")]
    [InlineData("Math.Abs(c - 1) < 1e-15 || Math.Abs(c + 1) < 1e-15", "{|INTERP008:c|}")]
    public Task DoublesRoundLess(string guard, string argument) => Rule.VerifyAsync(Method(
        "return 0;",
        $"static double N(double[] u, double[] v) {{ double c = u[0] * v[0] + u[1] * v[1]; return {guard} ? 0 : Math.Acos({argument}); }}"));

    [Fact]
    public Task UnitysEpsilonIsNoTolerance() => Rule.VerifyAsync("""
        using UnityEngine;
        class C { float M(Vector3 a, Vector3 b) => Mathf.Abs(Mathf.Abs(Vector3.Dot(a, b)) - 1) < Mathf.Epsilon ? 0 : Mathf.Acos([|Vector3.Dot(a, b)|]); }
        """);

    [Theory]
    [InlineData("return Math.Acos(Vector3.Dot(a, missing));")]
    [InlineData("float c = Vector3.Dot(a, missing); return Math.Acos(c);")]
    [InlineData("return Math.Acos(Missing.Clamp(d));")]
    [InlineData("Missing.Clamp(ref d); return Math.Acos(d);")]
    [InlineData("return Missing.IsInside(d) ? Math.Acos(d) : 0;")]
    [InlineData("if (d > Missing.Limit || d < -Missing.Limit) d = 0; return Math.Acos(d);")]
    [InlineData("return Math.Acos(d, d);")]
    [InlineData("if (d > ) return Math.Acos(d);")]
    [InlineData("Missing.Log(a, d); return Math.Acos([|d|]);")]
    public Task StaysQuietOnWhatDoesNotCompile(string statements) => Rule.VerifyBrokenAsync(Method(statements));

    [Theory]
    [InlineData("// <auto-generated/>\n", "")]
    [InlineData("", "[System.CodeDom.Compiler.GeneratedCode(\"tool\", \"1\")] ")]
    public Task SkipsGeneratedCode(string header, string attribute) =>
        Rule.VerifyAsync(header + Method("return Math.Acos(d);").Replace("static class", attribute + "static class", StringComparison.Ordinal));
}
