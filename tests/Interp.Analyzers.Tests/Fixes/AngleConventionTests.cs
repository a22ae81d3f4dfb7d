namespace Interp.Analyzers.Tests.Fixes;

/// <summary>The INTERP007 fix keeps the order and the unit of the angles, or is not offered.</summary>
public class AngleConventionTests
{
    private static readonly RuleTester Rule = new("INTERP007");

    // The ends are turns of 1 and 2.6 radians about one skew axis, so the slerp is a turn of 1 + 1.6t about it.
    [Theory]
    [InlineData("Xyz")]
    [InlineData("Xzy")]
    [InlineData("Yxz")]
    [InlineData("Yzx")]
    [InlineData("Zxy")]
    [InlineData("Zyx")]
    public async Task KeepsGodotsOrderOfAngles(string order)
    {
        var (_, after) = await Rule.RunAroundFixAsync<Godot.Vector3[]>($$"""
            using Godot;
            class C
            {
                const EulerOrder Order = EulerOrder.{{order}};
                static Vector3 Blend(Quaternion a, Basis b, float t)
                {
                    Vector3 from = a.GetEuler(EulerOrder.{{order}});
                    return [|from.Lerp(b.GetEuler(order: Order), t)|];
                }

                static Vector3 At(float t) => Blend(new(new Vector3(2, 3, 6) / 7, 1), new(new Vector3(2, 3, 6) / 7, 2.6f), t);
                static Vector3[] Run() => [At(0), At(0.5f), At(1)];
            }
            """);

        Assert.All(after, (angles, step) =>
        {
            // Godot names the product of the three turns from left to right.
            var rotation = order.ToUpperInvariant().Select(letter => letter - 'X').Aggregate(
                System.Numerics.Quaternion.Identity, (product, axis) => product * Turn(axis, angles[axis]));
            double half = (1 + (0.8 * step)) / 2, sign = Math.Sign(rotation.W);
            double[] expected = [Math.Sin(half) * 2 / 7, Math.Sin(half) * 3 / 7, Math.Sin(half) * 6 / 7, Math.Cos(half)];
            Assert.All(expected, (component, index) => Assert.Equal(component, sign * rotation[index], 1e-5));
        });
    }

    // Halfway from 170° to -170° is 180°, here as a fraction of a turn.
    [Theory]
    [InlineData("[|OtherEngine.Mathf.Lerp(MathF.Atan2(y, x), MathF.Atan2(-y, x), t)|] / MathF.Tau")]
    [InlineData("[|Lerp(MathF.Atan2(y, x) / MathF.Tau, MathF.Atan2(-y, x) / MathF.Tau, t)|]")]
    [InlineData("[|Lerp(Atan2(y, x) * Rad2Deg, Atan2(-y, x) * Rad2Deg, t)|] / 360")]
    [InlineData("[|Lerp(Yaw(170).ToEulerAngles().y, Yaw(-170).ToEulerAngles().y - MathF.Tau, t)|] / MathF.Tau")]
    [InlineData("[|Lerp(Own.Atan2(y, x), Own.Atan2(-y, x), t)|] / MathF.Tau")]
    public async Task WrapsByATurnInTheUnitOfTheAngle(string blend)
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>($$"""
            using System;
            using static UnityEngine.Mathf;
            static class Own { public static float Atan2(float y, float x) => (float)Math.Atan2(y, x); }
            class C
            {
                static float LerpAngle(float a, float b, float t) => throw new("This one hides Unity's.");
                static UnityEngine.Quaternion Yaw(float degrees) => UnityEngine.Quaternion.Euler(0, degrees, 0);
                static float Blend(float x, float y, float t) => {{blend}};
                static float Run() => Blend(-0.98480775f, 0.17364818f, 0.5f);
            }
            """);
        Assert.Equal(0, before, 1e-5);
        Assert.Equal(0.5, Math.Abs(after), 1e-5);
    }

    [Fact]
    public async Task LeavesADifferenceInTheWeightAlone()
    {
        // The ends are 340° apart as numbers, so the weight is a half.
        var (_, after) = await Rule.RunAroundFixAsync<double>("""
            using System;
            class C
            {
                static double Blend(double a, double x, double y)
                {
                    double b = Math.Atan2(y, x) * 180 / Math.PI;
                    return [|double.Lerp(a, b, Math.Abs(b - a) / 680)|];
                }

                static double Run() => Blend(170, Math.Cos(Math.PI * 17 / 18), -Math.Sin(Math.PI * 17 / 18));
            }
            """);
        Assert.Equal(180, after, 1e-9);
    }

    [Theory]
    [InlineData("Godot", "Vector3 F(EulerOrder order) => [|a.GetEuler(order).Lerp(b.GetEuler(order), t)|];")]
    [InlineData("Godot", "Vector3 F() => [|a.GetEuler(EulerOrder.Xyz).Lerp(b.GetEuler(), t)|];")]
    [InlineData("Godot", "Vector3 F(bool c) => [|(c ? a.GetEuler(EulerOrder.Xyz) : a.GetEuler()).Lerp(b.GetEuler(), t)|];")]
    [InlineData("Godot", "static Vector3 ToEuler(Quaternion q) => default; Vector3 F() => [|ToEuler(a).Lerp(b.GetEuler(), t)|];")]
    [InlineData("Godot", "Vector3 F() => [|(-a.GetEuler()).Lerp(-b.GetEuler(), t)|];")]
    [InlineData("UnityEngine", "Vector3 F() => [|Vector3.Lerp(a.ToEulerAngles(), b.ToEulerAngles(), t)|];")]
    [InlineData("UnityEngine", "static Vector3 Lerp(Vector3 u, Vector3 v, float s) => u + (v - u) * s * s; Vector3 F() => [|Lerp(a.eulerAngles, b.eulerAngles, t)|];")]
    [InlineData("UnityEngine", "Vector3 F() => [|Vector3.Lerp(t: t++, a: a.eulerAngles, b: b.eulerAngles)|];")]
    [InlineData("UnityEngine", "float F() => [|Mathf.Lerp(t, 0.5f * Mathf.Atan2(b.y, b.x), 0.1f)|];")]
    [InlineData("UnityEngine", "static float Atan2(float y, float x) => Mathf.Atan2(y, x) * Mathf.Rad2Deg; float F() => [|Mathf.Lerp(t, Atan2(b.y, b.x), 0.1f)|];")]
    [InlineData("OtherEngine", "float F() => [|Mathf.Lerp(a.EulerAngles.Y, b.EulerAngles.Y, t)|];")]
    public Task OffersNothingForAConventionThatItCannotKeep(string engine, string members) =>
        Rule.VerifyNoFixAsync($"using {engine}; class C {{ Quaternion a, b; float t; {members} }}");

    // The start is needed twice, and a local for it would run Next() at another time.
    [Theory]
    [InlineData("return ready && [|float.Lerp(Next(), MathF.Atan2(y, x), 0.5f)|] > 0;")]
    [InlineData("while ([|float.Lerp(Next(), MathF.Atan2(y, x), 0.5f)|] > 0) { } return true;")]
    [InlineData("return Next() > [|float.Lerp(Next(), MathF.Atan2(y, x), 0.5f)|];")]
    public Task OffersNothingThatMovesACall(string body) =>
        Rule.VerifyNoFixAsync($"using System; abstract class C {{ protected abstract float Next(); bool F(bool ready, float x, float y) {{ {body} }} }}");

    private static System.Numerics.Quaternion Turn(int axis, float angle) => new() { [axis] = MathF.Sin(angle / 2), W = MathF.Cos(angle / 2) };
}
