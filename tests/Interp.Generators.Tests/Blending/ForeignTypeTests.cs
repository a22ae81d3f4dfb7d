using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary><c>[InterpolatorFor]</c> on structs that are seen only as metadata.</summary>
public class ForeignTypeTests
{
    private const string HostOfS = "[InterpolatorFor(typeof(S))] public static partial class Host { }";

    [Theory]
    [InlineData("struct S { public float X, Y; public int Id; public S(float p, float q, int r) => (X, Y, Id) = (p, q, r); }")]
    [InlineData("readonly struct S(float p, float q, int r) { public readonly float X = p, Y = q; public int Id => r; }")]
    [InlineData("readonly record struct S(float X, float Y, int Id);")]
    [InlineData("readonly struct S(float x, float y, int id) { public int Id { get; } = id; public float Y { get; } = y; public float X { get; } = x; }")]
    [InlineData("readonly struct S(float x, float y, int id) { public float X => x; public float Y => y; public int Id => id; }")]
    [InlineData("struct S(float p, float q, int r) { float m_X = p, _y = q; public float X { get => m_X; set => m_X = value; } public float Y { get => _y; set => _y = value; } public int Id => r; }")]
    public Task ACompositeIsWrittenByWhateverItOffers(string declaration) =>
        new Example("S", HostOfS) { Host = "Host", Library = "public " + declaration }.VerifyCompositeAsync("new(#f, #f, #i)", "Vector: v.X, v.Y", "Step: v.Id");

    [Theory]
    [InlineData("float")]
    [InlineData("double")]
    public Task AProvenTupleNeedsNoAccess(string scalar) =>
        new Example("S", "[InterpolatorFor(typeof(S), Rotation)] public static partial class Host { }")
        {
            Host = "Host",
            Time = scalar,
            Library = $$"""
                public readonly struct S(double[] row)
                {
                    private readonly {{scalar}} _w = ({{scalar}})row[3], _x = ({{scalar}})row[0], _y = ({{scalar}})row[1], _z = ({{scalar}})row[2];
                    public double[] Row => [_x, _y, _z, _w];
                }
                """,
        }.VerifyTupleAsync("new(n)", "Rotation: .. v.Row");

    [Fact]
    public Task AReferenceAssemblyMayHideAField()
    {
        UserProject stripped = new("[assembly: ReferenceAssembly] public struct S { public float X, Y; }") { Name = "Library" };
        return new Example("S", HostOfS)
        {
            Host = "Host",
            Library = "public struct S(int id) { private int id = id; public float X, Y; public int Id => id; }",
            LibraryView = _ => MetadataReference.CreateFromImage(stripped.Generate().Emit()),
        }.VerifyTupleAsync("new((int)n[2]) { X = #f, Y = #f }", "Vector: v.X, v.Y", "Step: v.Id");
    }

    [Theory]
    [InlineData("Vector2", "Vector2Interpolator", "new(#f, #f)")]
    [InlineData("Godot.Vector2", "GodotVector2Interpolator", "new(#f, #f)")]
    [InlineData("Silk.NET.Maths.Vector2D<float>", "Vector2DSingleInterpolator", "new(#f, #f)")]
    [InlineData("V", "VInterpolator", "new(#f, #f)")]
    public Task SeveralTypesShareOneClass(string type, string interpolator, string make) =>
        new Example(type, """
            public record struct V(float X, float Y);
            [InterpolatorFor(typeof(Vector2)), InterpolatorFor(typeof(Godot.Vector2))] public static partial class Host { }
            [InterpolatorFor(typeof(Silk.NET.Maths.Vector2D<float>))]
            [InterpolatorFor(kind: Auto, type: typeof(V))] public static partial class Host { }
            """)
        {
            Host = "Host",
            Interpolator = type == "Vector2" ? "Numerics" + interpolator : interpolator,
            Project = new("") { References = Frameworks.WithEngines },
        }.VerifyTupleAsync(make, "Vector: v.X, v.Y");

    [Theory]
    [InlineData("Complex", "double", "#d, #d", "v.Real, v.Imaginary")]
    [InlineData("System.Drawing.PointF", "float", "#f, #f", "v.X, v.Y")]
    [InlineData("System.Drawing.SizeF", "float", "#f, #f", "v.Width, v.Height")]
    [InlineData("System.Drawing.RectangleF", "float", "#f, #f, #f, #f", "v.X, v.Y, v.Width, v.Height")]
    public async Task TheFrameworksTuplesAreServedThoughTheirFieldsAreHidden(string type, string time, string arguments, string components)
    {
        await new Example(type, $"[InterpolatorFor(typeof({type}))] public static partial class Host {{ }}") { Host = "Host", Time = time }
            .VerifyTupleAsync($"new({arguments})", "Vector: " + components);
        await new Example("S", $"[Interpolatable] public partial record struct S({type} Value, int Id);") { Time = time }
            .VerifyCompositeAsync($"new(new({arguments}), #i)", "Vector: " + components.Replace("v.", "v.Value."), "Step: v.Id");
    }

    [Fact]
    public Task TheRuntimeServesQuaternions() =>
        new Example("Quaternion", "") { Host = "Quaternions" }.VerifyTupleAsync("new(#f, #f, #f, #f)", "Rotation: v.X, v.Y, v.Z, v.W");

    [Theory]
    [InlineData("Vector2", "#f, #f", "v.X, v.Y")]
    [InlineData("Vector3", "#f, #f, #f", "v.X, v.Y, v.Z")]
    [InlineData("Vector4", "#f, #f, #f, #f", "v.X, v.Y, v.Z, v.W")]
    public Task TheRuntimeServesVectors(string type, string arguments, string components) =>
        new Example(type, "") { Host = "Vectors", Interpolator = type + "Interpolator" }.VerifyTupleAsync($"new({arguments})", "Vector: " + components);
}
