using static Interp.Analyzers.Tests.Rules.AcosSnippets;

namespace Interp.Analyzers.Tests.Rules;

public class AcosOriginTests
{
    private static readonly RuleTester Rule = new("INTERP001", "INTERP008");

    [Theory]
    [InlineData("a dot product", "return MathF.Acos([|Vector3.Dot(a, b)|]);")]
    [InlineData("a dot product", "double wide = d; return Math.Acos([|(float)wide|]);")]
    [InlineData("a dot product", "return float.Acos([|a.X * b.X + a.Y * b.Y + a.Z * b.Z|]);")]
    [InlineData("a dot product", "var e = a - b; return Math.Acos([|e.X * x + e.Y * y|]);")]
    [InlineData("a dot product", "float s = 0; for (int i = 0; i < 3; i++) s += a[i] * b[i]; return Math.Acos([|s|]);")]
    [InlineData("a dot product", "return Math.Acos([|2 * d * d - 1|]);")]
    [InlineData("a dot product", "var (cos, sin) = (d, x); return Math.Acos([|cos|]);")]
    [InlineData("a dot product", "field = d; return Math.Acos([|field|]);")]
    [InlineData("a dot product", "return Math.Acos([|flag ? d : 0|]);")]
    [InlineData("a dot product over lengths", "return Math.Acos([|d / (a.Length() * b.Length())|]);")]
    [InlineData("a dot product over lengths", "return Math.Acos([|d / Math.Sqrt(a.LengthSquared() * b.LengthSquared())|]);")]
    [InlineData("a quaternion-to-Euler term", "return Math.Asin([|2 * (q.W * q.Y - q.Z * q.X)|]);")]
    [InlineData("a quaternion-to-Euler term", "return Math.Asin([|2 * q.X * q.Y + 2 * q.Z * q.W|]);")]
    [InlineData("a quaternion-to-Euler term", "return Math.Asin([|-2 * (x * z - field * y)|]);")]
    [InlineData("a quaternion-to-Euler term", "return Math.Acos([|1 - 2 * (q.X * q.X + q.Y * q.Y)|]);")]
    [InlineData("a matrix element", "return Math.Asin([|-m.M32|]);")]
    [InlineData("a matrix element", "return Math.Asin([|m[2, 1]|]);")]
    [InlineData("a matrix element", "return Math.Acos([|(m.M11 + m.M22 + m.M33 - 1) / 2|]);")]
    [InlineData("a component of a rotated axis", "return Math.Asin([|Vector3.Transform(Vector3.UnitZ, q).Y|]);")]
    [InlineData("a length", "return Math.Asin([|Vector3.Cross(a, b).Length()|]);")]
    [InlineData("a length", "return Math.Asin([|Math.Sqrt(q.X * q.X + q.Y * q.Y + q.Z * q.Z)|]);")]
    [InlineData("the W of a quaternion product", "var turn = r * Quaternion.Inverse(q); return 2 * Math.Acos([|turn.W|]);")]
    [InlineData("the law of cosines", "return Math.Acos([|(x * x + y * y - z * z) / (2 * x * y)|]);")]
    [InlineData("the law of cosines", "return Math.Acos([|(a.LengthSquared() + b.LengthSquared() - z) / (2 * x * y)|]);")]
    [InlineData("the spherical law of cosines", "return Math.Acos([|Math.Sin(x) * Math.Sin(y) + Math.Cos(x) * Math.Cos(y) * Math.Cos(z - field)|]);")]
    public async Task NamesTheRiskyOrigin(string origin, string statements)
    {
        var warning = Assert.Single(await Rule.VerifyAsync(Method(statements)));
        Assert.Contains($"comes from {origin};", warning.GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("return Math.Acos({|INTERP008:field|});")]
    [InlineData("return Math.Acos({|INTERP008:Math.Sin(x) * Math.Sin(y) + Math.Cos(x) * Math.Cos(y) * Math.Cos(z)|});")]
    [InlineData("return Math.Asin({|INTERP008:Math.Sin(x) * Math.Sin(y) + Math.Cos(x) * Math.Cos(y) * Math.Cos(z - field)|});")]
    [InlineData("return Math.Acos({|INTERP008:Math.Cos(x) * Math.Cos(y) * Math.Cos(z) + Math.Sin(x) * Math.Sin(y) * Math.Sin(z)|});")]
    [InlineData("return Math.Acos({|INTERP008:x / y|});")]
    [InlineData("return 2 * Math.Acos({|INTERP008:q.W|});")]
    [InlineData("return Math.Asin({|INTERP008:x / a.Length()|});")]
    [InlineData("return Math.Acos({|INTERP008:a.Length() / x|});")]
    [InlineData("return Math.Asin({|INTERP008:(d - x) / y|});")]
    [InlineData("return Math.Acos({|INTERP008:d * 0.5f|});")]
    [InlineData("if (x > 1) return 0; return Math.Acos({|INTERP008:x|});")]
    [InlineData("Func<float, float> angle = c => MathF.Acos({|INTERP008:c|}); return angle(x);")]
    public Task AnyOtherUnprovenArgumentIsLeftToTheHiddenRule(string statements) => Rule.VerifyAsync(Method(statements));

    [Theory]
    [InlineData("return Math.Acos([|Cosine(a, b)|]);", "static float Cosine(Vector3 u, Vector3 v) => u.X * v.X + u.Y * v.Y;")]
    [InlineData("Measure(a, b, out float c); return Math.Acos([|c|]);", "static void Measure(Vector3 u, Vector3 v, out float c) => c = Vector3.Dot(u, v);")]
    [InlineData("float Cosine(Vector3 u) => Vector3.Dot(u, u); return Math.Acos([|Cosine(a)|]);", "")]
    public Task FollowsTheOriginThroughAHelper(string statements, string helper) => Rule.VerifyAsync(Method(statements, helper));

    [Theory]
    [InlineData("return Acos([|d|]);", "static float Acos(float v) => (float)Math.Acos(v);")]
    [InlineData("return Degrees(y, [|d|]);", "static double Degrees(float offset, double cosine) => offset + Math.Acos(cosine) * 180 / Math.PI;")]
    [InlineData("return Outer([|d|]);", "static float Outer(float v) => Inner(v); static float Inner(float v) => MathF.Asin(v);")]
    [InlineData("return [|d|].Angle();", "static float Angle(this float v) => MathF.Acos(v);")]
    [InlineData("float Angle(float v) => MathF.Acos(v); return Angle([|d|]);", "")]
    [InlineData("return Angle({|INTERP008:field|}) + Angle(0.5f);", "static float Angle(float v) => MathF.Acos(v);")]
    [InlineData("return Acos(d);", "static float Acos(float v) => MathF.Acos(Math.Clamp(v, -1, 1));")]
    [InlineData("return Acos(a).X;", "static Vector2 Acos(Vector3 v) => new(MathF.Acos(v.X), MathF.Acos(v.Y));")]
    public Task AWrapperCountsAsAcosAndIsSilent(string statements, string wrapper) => Rule.VerifyAsync(Method(statements, wrapper));

    [Theory]
    [InlineData("using Godot;", "Mathf.Acos([|a.Dot(b)|])")]
    [InlineData("using Godot;", "Mathf.Asin([|new Basis(q).Z.Y|])")]
    [InlineData("using Microsoft.Xna.Framework;", "System.MathF.Asin([|Matrix.CreateFromQuaternion(q).Forward.Y|])")]
    [InlineData("using Microsoft.Xna.Framework;", "{ Vector3.Dot(ref a, ref b, out float d); return System.MathF.Acos([|d|]); }")]
    [InlineData("using Stride.Core.Mathematics;", "{ Vector3.Dot(in a, in b, out float d); return System.MathF.Acos([|d|]); }")]
    [InlineData("using OpenTK.Mathematics;", "MathHelper.Acos([|Vector3.Dot(a, b) / (a.Length * b.Length)|])")]
    [InlineData("using UnityEngine;", "Mathf.Acos([|Vector3.Dot(a.normalized, b.normalized)|])")]
    [InlineData("using UnityEngine;", "Mathf.Asin([|(q * Vector3.forward).y|])")]
    [InlineData("using UnityEngine;", "Mathf.Asin([|new Transform().forward.y|])")]
    [InlineData("using static Unity.Mathematics.math; using Vector3 = Unity.Mathematics.float3; using Quaternion = int;", "acos([|dot(a, b)|])")]
    [InlineData("using Silk.NET.Maths; using Vector3 = Silk.NET.Maths.Vector3D<float>; using Quaternion = int;", "Scalar.Acos([|Vector3D.Dot(a, b)|])")]
    public Task KnowsTheEngines(string imports, string body) =>
        Rule.VerifyAsync($"{imports} class C {{ double M(Vector3 a, Vector3 b, Quaternion q) {(body[0] == '{' ? body : $"=> {body};")} }}");

    [Fact]
    public Task WorksInEveryKindOfBody() => Rule.VerifyAsync("""
        using System;
        using System.Collections.Generic;
        using System.Numerics;
        using static System.MathF;
        using static System.Numerics.Vector3;

        Vector3 v = UnitX;
        Console.WriteLine(Acos([|Dot(v, v)|]));

        class Base(float angle) { public float Angle = angle; }

        class Primary(Vector3 a) : Base(Acos([|Dot(a, a)|]));

        class C : Base
        {
            static Vector3 a = UnitX;
            float stored = Acos([|Dot(a, a)|]);
            float Initialised { get; } = Acos([|Dot(a, a)|]);
            float Arrow => Acos([|Dot(a, a)|]);
            float Accessors { get { return Acos([|Dot(a, a)|]); } set => stored = Acos([|Dot(a, a)|]); }
            float this[Vector3 b] => Acos([|Dot(a, b)|]);
            C() : base(Acos([|Dot(a, a)|])) { stored = Acos([|Dot(a, a)|]); }
            public static float operator ~(C c) => Acos([|Dot(a, a)|]);
            IEnumerable<float> Iterator() { yield return Acos([|Dot(a, a)|]); }
            float[] Collection(Vector3[] all) => all is [var first, ..] ? [Acos([|Dot(a, first)|]), .. Iterator()] : [];

            Func<float> Nested(Vector3 b)
            {
                float d = Dot(a, b);
                float Local() => Acos([|d|]);
                try { return () => Local() + Acos([|d|]); }
                catch (Exception) { stored = Acos([|d|]); throw; }
                finally { stored = Acos([|d|]); }
            }
        }

        static class Extensions
        {
            extension(Vector3 v)
            {
                public float AngleTo(Vector3 other) => Acos([|Dot(v, other)|]);
            }
        }
        """);

    [Fact]
    public async Task AnAngleIsNamedAsSuchAndNotClamped()
    {
        string code = Method("return Math.Asin([|Math.Atan2(y, x)|]);");
        Assert.Contains("is itself an angle", Assert.Single(await Rule.VerifyAsync(code)).GetMessage(null), StringComparison.Ordinal);
        await Rule.VerifyNoFixAsync(code);
    }

    [Fact]
    public Task OnlyTheFacesOfOneSolidAreTakenToBeApart() => Rule.VerifyAsync("""
        using System;
        using System.Numerics;
        class Wedge
        {
            Plane top, bottom;
            float Opening() => MathF.Acos({|INTERP008:Vector3.Dot(top.Normal, bottom.Normal)|});
            float TurnTo(Wedge other) => MathF.Acos([|Vector3.Dot(top.Normal, other.top.Normal)|]);
            static float Between(Plane a, Plane b) => MathF.Acos([|Vector3.Dot(a.Normal, b.Normal)|]);
        }
        """);

    [Theory]
    [InlineData("return Math.Acos(UnityEngine.Mathf.Lerp(-1, 1, x));")]
    [InlineData("return Math.Acos({|INTERP008:UnityEngine.Mathf.LerpUnclamped(-1, 1, x)|});")]
    [InlineData("return Math.Acos({|INTERP008:Godot.Mathf.Lerp(-1, 1, x)|});")]
    public Task OnlyUnitysLerpClamps(string statements) => Rule.VerifyAsync(Method(statements));
}
