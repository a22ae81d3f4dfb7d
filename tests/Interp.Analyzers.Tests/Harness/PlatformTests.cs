namespace Interp.Analyzers.Tests.Harness;

public class PlatformTests
{
    private const string TurnsAQuarter = """
        using UnityEngine;
        class C { static float Run() => (Quaternion.Euler(0, 90, 0) * Vector3.forward).x; }
        """;

    [Fact]
    public void StandInsRunOnBothPlatforms()
    {
        Assert.Equal(1, new TestCode(TurnsAQuarter, Platform.Modern).Run<float>(), 1e-6);
        Assert.Equal(1, new TestCode(TurnsAQuarter, Platform.NetFramework).Run<float>(), 1e-6);
    }

    [Theory]
    [InlineData("Godot.Quaternion.Identity.W")]
    [InlineData("Microsoft.Xna.Framework.Quaternion.Identity.W")]
    [InlineData("Stride.Core.Mathematics.Quaternion.Identity.W")]
    [InlineData("Silk.NET.Maths.Quaternion<float>.Identity.W")]
    public void RealEnginesRun(string one) => Assert.Equal(1, new TestCode($"class C {{ static float Run() => {one}; }}").Run<float>());

    [Fact]
    public void TheOldFrameworkHasNoClamp()
    {
        var compilation = new TestCode("", Platform.NetFramework).Compilation;
        Assert.Null(compilation.GetTypeByMetadataName("System.MathF"));
        Assert.Empty(compilation.GetTypeByMetadataName("System.Math").GetMembers("Clamp"));
        Assert.NotNull(compilation.GetTypeByMetadataName("System.Numerics.Quaternion"));
    }
}
