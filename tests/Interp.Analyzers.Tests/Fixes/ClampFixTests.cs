namespace Interp.Analyzers.Tests.Fixes;

public class ClampFixTests
{
    private static readonly RuleTester Rule = new("INTERP001");

    [Fact]
    public async Task TheAngleBetweenANormalisedVectorAndItselfStopsBeingNaN()
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>("""
            using System;
            using System.Numerics;

            class C
            {
                static float Run()
                {
                    float largest = 0;
                    for (int i = 1; i < 100; i++)
                    {
                        Vector3 v = Vector3.Normalize(new Vector3(i, 2, 3));
                        largest = Math.Max(largest, MathF.Acos([|Vector3.Dot(v, v)|]));
                    }

                    return largest;
                }
            }
            """);

        Assert.Equal(float.NaN, before);
        Assert.InRange(after, 0, 1e-3);
    }

    [Theory]
    [InlineData("System.Numerics", "System.MathF.Acos", "Vector3.Dot(v, -v)", "System.Math.Clamp(Vector3.Dot(v, -v), -1f, 1f)")]
    [InlineData("System.Numerics", "float.Acos", "Vector3.Dot(v, -v)", "float.Clamp(Vector3.Dot(v, -v), -1f, 1f)")]
    [InlineData("System.Numerics", "System.Math.Acos", "(double)Vector3.Dot(v, -v)", "System.Math.Clamp((double)Vector3.Dot(v, -v), -1.0, 1.0)")]
    [InlineData("UnityEngine", "Mathf.Acos", "Vector3.Dot(v, -v)", "Mathf.Clamp(Vector3.Dot(v, -v), -1f, 1f)")]
    [InlineData("Godot", "Mathf.Acos", "v.Dot(-v)", "Mathf.Clamp(v.Dot(-v), -1f, 1f)")]
    [InlineData("static Unity.Mathematics.math; using Unity.Mathematics; using Vector3 = Unity.Mathematics.float3", "acos", "-dot(v, v)", "math.clamp(-dot(v, v), -1f, 1f)")]
    public async Task UsesTheClampOfTheSameLibrary(string import, string acos, string argument, string clamped)
    {
        var (before, after) = await Rule.FixAsync(OppositeDirections(import, $"{acos}([|{argument}|])"));

        Assert.Equal(OppositeDirections(import, $"{acos}({clamped})"), after.Source);
        Assert.Equal(double.NaN, before.Run<double>());
        Assert.Equal(Math.PI, after.Run<double>(), 1e-6);
    }

    [Fact]
    public async Task UsesMinAndMaxOnAnOldFramework()
    {
        string code = OppositeDirections("System; using System.Numerics", "Math.Acos([|Vector3.Dot(v, -v)|])");
        var (before, after) = await Rule.FixAsync(code, Platform.NetFramework);

        Assert.Contains("Math.Acos(Math.Max(-1f, Math.Min(1f, Vector3.Dot(v, -v))))", after.Source, StringComparison.Ordinal);
        Assert.Equal(double.NaN, before.Run<double>());
        Assert.Equal(Math.PI, after.Run<double>(), 1e-6);
    }

    [Fact]
    public Task KeepsTriviaAndFixesNestedCalls() => Rule.VerifyFixAsync(
        """
        using System;
        using System.Numerics;

        static class C
        {
            static float Angle(this float cosine) => MathF.Acos(cosine);
            static float ByReference(in float cosine) => MathF.Acos(cosine);

            static float M(Vector3 a, float d) => MathF.Acos( /* before */ [|Vector3.Dot(a, // inside
                a * MathF.Asin(x: [|a.Length()|]))|] /* after */ );

            static float N(Matrix4x4 m) => [|m.M11|].Angle() + ByReference(in [|m.M12|]);
        }
        """,
        """
        using System;
        using System.Numerics;

        static class C
        {
            static float Angle(this float cosine) => MathF.Acos(cosine);
            static float ByReference(in float cosine) => MathF.Acos(cosine);

            static float M(Vector3 a, float d) => MathF.Acos( /* before */ Math.Clamp(Vector3.Dot(a, // inside
                a * MathF.Asin(x: Math.Clamp(a.Length(), -1f, 1f))), -1f, 1f) /* after */ );

            static float N(Matrix4x4 m) => Math.Clamp(m.M11, -1f, 1f).Angle() + ByReference(Math.Clamp(m.M12, -1f, 1f));
        }
        """);

    [Fact]
    public async Task ClampsAnUnprovenGenericArgumentAndEvaluatesItOnce()
    {
        var (before, after) = await new RuleTester("INTERP008").RunAroundFixAsync<double>("""
            using System.Numerics;

            class C
            {
                static T Next<T>(T[] values, ref int index) where T : IFloatingPointIeee754<T> => T.Asin([|values[index++]|]);

                static double Run()
                {
                    int index = 0;
                    return Next([1.5, 0, 0], ref index) * index;
                }
            }
            """);

        Assert.Equal(double.NaN, before);
        Assert.Equal(Math.PI / 2, after);
    }

    [Fact]
    public Task LeavesARefArgumentAlone() => Rule.VerifyNoFixAsync("""
        class C
        {
            static float Angle(ref float cosine) => System.MathF.Acos(cosine);
            static float M(System.Numerics.Matrix4x4 m) => Angle(ref [|m.M11|]);
        }
        """);

    /// <summary>The vector is one step of a float longer than unit.</summary>
    private static string OppositeDirections(string import, string angle) =>
        $"using {import}; class C {{ static double M(Vector3 v) => {angle}; static double Run() => M(new Vector3(1.0000001f, 0, 0)); }}";
}
