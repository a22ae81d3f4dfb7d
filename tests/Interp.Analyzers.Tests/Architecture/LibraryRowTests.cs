namespace Interp.Analyzers.Tests.Architecture;

/// <summary>What the rules report because of the rows for libraries that the tests have only stand-ins for.</summary>
public class LibraryRowTests
{
    [Fact]
    public Task OpenTKDividesByTheLengthOfAZeroVector() => new RuleTester("INTERP004").VerifyAsync("""
        using System;
        using OpenTK.Mathematics;
        class C
        {
            Vector3 Slerp(Vector3 a, Vector3 b, float t)
            {
                float dot = Vector3.Dot(a, b);
                float angle = MathF.Acos(dot) * t;
                return a * MathF.Cos(angle) + [|(b + a * -dot).Normalized()|] * MathF.Sin(angle);
            }
        }
        """);

    [Theory]
    [InlineData("XYZ")]
    [InlineData("XZY")]
    [InlineData("YXZ")]
    [InlineData("YZX")]
    [InlineData("ZXY")]
    [InlineData("ZYX")]
    public Task UnityMathematicsTakesEulerAnglesInEveryOrder(string order) => new RuleTester("INTERP009").VerifyAsync($$"""
        namespace Unity.Mathematics
        {
            struct quaternion { public static quaternion Euler{{order}}(float x, float y, float z) => default; }
            class C { quaternion Yaw(UnityEngine.Quaternion q) => quaternion.Euler{{order}}(0, [|q.y|], 0); }
        }
        """);
}
