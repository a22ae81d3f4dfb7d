namespace Interp.Analyzers.Tests.Rules;

public class UnitInputTests
{
    private static readonly RuleTester Rule = new("INTERP003");

    [Theory]
    [InlineData("this constant has length 1.414", "Quaternion.Slerp([|new Quaternion(0, 1, 0, 1)|], q, t);")]
    [InlineData("this constant has length 2", "var c = new Quaternion { W = 2 }; Quaternion.Slerp(q, [|c|], t);")]
    [InlineData("this value is zero", "Quaternion.Slerp([|default|], q, t);")]
    [InlineData("this value is zero", "Quaternion c = new(); Quaternion.Slerp([|c|], q, t);")]
    [InlineData("this value is zero", "Quaternion.Slerp([|Quaternion.Zero|], q, t);")]
    [InlineData("this is a sum", "Quaternion.Slerp([|q + r|], q, t);")]
    [InlineData("this is a sum", "Quaternion.Slerp([|Quaternion.Add(q, r) * 0.5f|], q, t);")]
    [InlineData("this is a sum", "Quaternion.Slerp([|new Quaternion(q.X + r.X, q.Y + r.Y, q.Z + r.Z, q.W + r.W)|], q, t);")]
    [InlineData("this is a sum", "q += new Quaternion(a, 0) * q * (0.5f * t); Quaternion.Slerp([|q|], r, t);")]
    [InlineData("this is a sum", "for (int i = 0; i < 9; i++) { r = Quaternion.Slerp([|q|], r, t); q += r * t; }")]
    [InlineData("this is a sum", "if (t > 0) q += r; Quaternion.Slerp([|q * r|], r, t);")]
    [InlineData("this is a difference", "Aim([|a - b|]);")]
    [InlineData("this is a difference", "new Ray([|b - a|]);")]
    [InlineData("this value has been scaled", "Quaternion.Slerp([|q * t|], r, t);")]
    [InlineData("this value has been scaled", "Aim([|Vector3.Normalize(a) * 2|]);")]
    [InlineData("this is a Lerp, which is not normalised", "Aim([|Vector3.Lerp(a, b, t)|]);")]
    [InlineData("a component was written after it was normalised", "a = Vector3.Normalize(a); a.Y = 0; Aim([|a|]);")]
    [InlineData("a component was written after it was normalised", "var v = Up; v.Y = t; Aim([|v|]);")]
    [InlineData("a component was written after it was normalised", "Aim([|Pick() with { Y = 0 }|]);")]
    [InlineData("the result of normalising it was dropped", "Quaternion.Normalize(q); Quaternion.Slerp([|q|], r, t);")]
    [InlineData("this value has been scaled", "Quaternion.Slerp([|new Quaternion(q.X * 2, q.Y * 2, q.Z * 2, q.W * 2)|], r, t);")]
    [InlineData("this value has been scaled", "Quaternion.Slerp([|q * (1 - t * 0.5f)|], r, t);")]
    [InlineData("this value has been scaled", "Aim([|Vector3.Normalize(a) / t|]);")]
    [InlineData("this value has been scaled", "Aim([|Vector3.Normalize(a) * b.Length()|]);")]
    [InlineData("its constant components alone have length 1", "q *= new Quaternion(a * t * 0.5f, 1); Quaternion.Slerp([|q|], r, t);")]
    [InlineData("this value has been scaled", "Aim([|Vector3.Normalize(a) * 0.001f|]);")]
    public async Task SaysWhyTheValueIsNotUnit(string reason, string statements)
    {
        var warning = Assert.Single(await Rule.VerifyAsync(Method(statements)));
        Assert.EndsWith($"expects unit length, but {reason}", warning.GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Quaternion.Slerp(q, stored, t); Aim(a); Aim(Up); Aim(Pick());")]
    [InlineData("Quaternion.Slerp(new Quaternion(0, 0.707f, 0, 0.707f), Quaternion.Identity, t);")]
    [InlineData("Quaternion.Slerp(Quaternion.Normalize(q + r), Quaternion.CreateFromAxisAngle(a, t), t);")]
    [InlineData("Quaternion.Slerp(Quaternion.Inverse(q) * r, -Quaternion.Conjugate(q), t);")]
    [InlineData("Quaternion.Slerp(Quaternion.Slerp(q, r, t), Quaternion.Lerp(q, r, t), t);")]
    [InlineData("Quaternion.Slerp(q * -1, r * Math.Sign(t), t);")]
    [InlineData("Quaternion.Slerp(q * MathF.Cos(t) + r * MathF.Sin(t), r, t);")]
    [InlineData("var c = new Quaternion(); c.W = 1; Quaternion.Slerp(c, r, t);")]
    [InlineData("Quaternion c = default; if (t > 0) c = q; if (t > 1) Quaternion.Slerp(c, r, t);")]
    [InlineData("q = Quaternion.Normalize(q); q.X = -q.X; Quaternion.Slerp(q, r, t);")]
    [InlineData("q.X = 0; Quaternion.Slerp(q, r, t);")]
    [InlineData("var v = a - b; Aim(v / v.Length()); Aim(v * (1 / v.Length())); Aim(v / t);")]
    [InlineData("var v = a - b; if (v.LengthSquared() > 1e-6f) v = Vector3.Normalize(v); Aim(v);")]
    [InlineData("var v = a - b; if (Math.Abs(v.Length() - 1) < 1e-4f) Aim(v);")]
    [InlineData("Aim(a - 2 * Vector3.Dot(a, b) * b);")]
    [InlineData("Aim(new Vector3(3, 4, 0) / 5); Aim((Vector3.UnitX + Vector3.UnitY) * 0.7071f);")]
    [InlineData("q += r; float k = 1 / q.Length(); q.X *= k; q.Y *= k; q.Z *= k; q.W *= k; Quaternion.Slerp(q, r, t);")]
    [InlineData("Aim(new Vector3(MathF.Cos(t), MathF.Sin(t), 0)); Aim(new Vector3(t, 0, 0));")]
    [InlineData("Quaternion.Slerp(new Quaternion(a, t) * (1f / 32767), new Quaternion(q.X / 127, q.Y / 127, q.Z / 127, q.W / 127), t);")]
    [InlineData("Quaternion c = default; Array.ForEach([q], each => c = each); Quaternion.Slerp(c, r, t);")]
    public Task IsSilentOnUnitAndUnknownValues(string statements) => Rule.VerifyAsync(Method(statements));

    [Theory]
    [InlineData("Godot", "([|q + r|]).Slerp([|q * 2|], t); a.Slerp(a + a, t); (q + r).Normalized().Slerp(q, t);")]
    [InlineData("UnityEngine", "q = Quaternion.Euler(a); q.x = 0; Quaternion.Slerp([|new Quaternion()|], [|q|], t); Vector3.Slerp(a * 2, a, t);")]
    [InlineData("UnityEngine", "q = new Quaternion(1, 1, 1, 1); q.Normalize(); Quaternion.Slerp(q, Quaternion.Lerp(q, r, t), t);")]
    [InlineData("Microsoft.Xna.Framework", "q += r; Quaternion.Slerp(ref [|q|], ref r, t, out r);")]
    [InlineData("Microsoft.Xna.Framework", "q += r; Quaternion.Normalize(ref q, out q); Quaternion.Slerp(ref q, ref r, t, out r);")]
    [InlineData("Stride.Core.Mathematics", "Quaternion.Slerp([|q * t|], Quaternion.RotationX(t), t);")]
    [InlineData("OpenTK.Mathematics", "Quaternion.Slerp(q + r, r, t);")]
    public Task KnowsTheEngines(string engine, string statements) => Rule.VerifyAsync(
        $"using {engine}; class C {{ void M(Quaternion q, Quaternion r, Vector3 a, float t) {{ {statements} }} }}");

    [Fact]
    public Task KnowsSilk() => Rule.VerifyAsync("""
        using Q = Silk.NET.Maths.Quaternion<float>;
        class C { Q M(Q q, Q r) => Q.Slerp([|q + r|], Q.Normalize(q + r), 0.5f); }
        """);

    [Fact]
    public Task AnInlineArrayMayHaveBeenFilled() => Rule.VerifyAsync("""
        using System;
        using System.Runtime.CompilerServices;
        using Interp;

        [Interpolatable(InterpolationKind.Direction), InlineArray(6)] partial struct Axis { float element; }

        class C
        {
            void M(float t)
            {
                Axis a = default, b = default;
                a[0] = 1;
                ((Span<float>)b)[1] = 1;
                Axis.Slerp(a, b, t);
            }
        }
        """);

    [Fact]
    public Task GeneratedDirectionsAndRotationsExpectUnitInput() => Rule.VerifyAsync("""
        using Interp;

        [Interpolatable] partial record struct Vec(float X, float Y, float Z);
        [Interpolatable(InterpolationKind.Direction)] partial record struct Dir(float X, float Y, float Z);
        [Interpolatable] partial record struct Quat(float W, float X, float Y, float Z);

        class C
        {
            void M(Vec v, Dir d, Quat q, float t)
            {
                Vec.Slerp(new Vec(1, 2, 3), Vec.Lerp(v, v, t), t);
                Dir.Slerp([|new Dir(1, 1, 0)|], [|Dir.Lerp(d, d, t)|], t);
                Dir.Nlerp([|default(Dir)|], Dir.Normalize(new Dir(1, 1, 0)), t);
                Dir.Lerp(new Dir(1, 1, 0), d, t);
                Quat.Nlerp([|Quat.Lerp(q, q, t)|], Quat.Nlerp(q, q, t), t);
            }
        }
        """);

    [Theory]
    [InlineData("return Blend(a, b, t);", "[|new Quat(1, 1, 1, 1)|]")]
    [InlineData("return Blend(Normalize(a), Normalize(b), t);", "new Quat(1, 1, 1, 1)")]
    [InlineData("return t < 0 ? a : Normalize(Blend(a, b, t));", "new Quat(1, 1, 1, 1)")]
    [InlineData("return Blend(a, b, t);", "new Quat(1d, 1, 1, 1)")]
    public Task AHomeMadeTypeMayNormaliseForItself(string slerp, string argument) => Rule.VerifyAsync($$"""
        struct Quat(float x, float y, float z, float w)
        {
            public float X = x, Y = y, Z = z, W = w;
            Quat(double x, float y, float z, float w) : this((float)x, y, z, w) => this = Normalize(this);
            static extern Quat Normalize(Quat q);
            static extern Quat Blend(Quat a, Quat b, float t);
            static Quat Slerp(Quat a, Quat b, float t) { {{slerp}} }
            static Quat M(Quat q) => Slerp({{argument}}, q, 0.5f);
        }
        """);

    private static string Method(string statements) => $$"""
        using System;
        using System.Numerics;
        using Interp;

        record Ray([Normalized] Vector3 Direction);

        abstract class C
        {
            Quaternion stored = default;

            [Normalized] public Vector3 Up { get; set; }
            [return: Normalized] public abstract Vector3 Pick();
            public abstract void Aim([Normalized] Vector3 direction);

            void M(Quaternion q, Quaternion r, Vector3 a, Vector3 b, float t)
            {
                {{statements}}
            }
        }
        """;
}
