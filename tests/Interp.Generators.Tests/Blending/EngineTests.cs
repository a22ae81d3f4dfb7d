namespace Interp.Generators.Tests;

/// <summary>The engines' own types: the real packages, and declarations with the same storage for those that have no package.</summary>
public class EngineTests
{
    private const string Unpackaged = """
        namespace UnityEngine
        {
            public struct Vector3 { public const float kEpsilon = 1e-5f; public float x, y, z; public float magnitude => 0; }
            public struct Quaternion { public float x, y, z, w; public Vector3 eulerAngles { get => default; set { } } }
            public struct Color { public float r, g, b, a; public float grayscale => 0; }
            public struct Matrix4x4 { public float m00, m10, m01, m11; }
            [StructLayout(LayoutKind.Explicit)] public struct Color32
            {
                [FieldOffset(0)] private int rgba;
                [FieldOffset(0)] public byte r; [FieldOffset(1)] public byte g; [FieldOffset(2)] public byte b; [FieldOffset(3)] public byte a;
            }
        }
        namespace Unity.Mathematics
        {
            public struct float3 { public float x, y, z; public float3 zyx { get => default; set { } } }
            public struct float4 { public float x, y, z, w; public float3 xyz { get => default; set { } } }
            public struct quaternion { public float4 value; }
            public struct float3x3 { public float3 c0, c1, c2; }
        }
        namespace OpenTK.Mathematics
        {
            public struct Vector3d { public double X, Y, Z; }
            public struct Quaterniond
            {
                public Vector3d Xyz;
                public double W;
                public double X { get => Xyz.X; set => Xyz.X = value; }
                public double Y { get => Xyz.Y; set => Xyz.Y = value; }
                public double Z { get => Xyz.Z; set => Xyz.Z = value; }
            }
        }
        """;

    private const string Xyzw = "Rotation: *.X, *.Y, *.Z, *.W";

    private static readonly UserProject Engines = new("") { References = Frameworks.WithEngines };

    [Theory]
    [InlineData("Godot.Vector3", "new(#f, #f, #f)", "Vector: *.X, *.Y, *.Z")]
    [InlineData("Godot.Quaternion", "new(#f, #f, #f, #f)", Xyzw)]
    [InlineData("Godot.Color", "new(#f, #f, #f, #f)", "Vector: *.R, *.G, *.B, *.A")]
    [InlineData("Microsoft.Xna.Framework.Vector2", "new(#f, #f)", "Vector: *.X, *.Y")]
    [InlineData("Microsoft.Xna.Framework.Quaternion", "new(#f, #f, #f, #f)", Xyzw)]
    [InlineData("Microsoft.Xna.Framework.Color", "new(#b, #b, #b, #b)", "Rounded: *.R, *.G, *.B, *.A")]
    [InlineData("Stride.Core.Mathematics.Vector4", "new(#f, #f, #f, #f)", "Vector: *.X, *.Y, *.Z, *.W")]
    [InlineData("Stride.Core.Mathematics.Quaternion", "new(#f, #f, #f, #f)", Xyzw)]
    [InlineData("Stride.Core.Mathematics.Color3", "new(#f, #f, #f)", "Vector: *.R, *.G, *.B")]
    [InlineData("Stride.Core.Mathematics.Color", "new(#b, #b, #b, #b)", "Rounded: *.R, *.G, *.B, *.A")]
    [InlineData("Silk.NET.Maths.Vector3D<float>", "new(#f, #f, #f)", "Vector: *.X, *.Y, *.Z")]
    [InlineData("Silk.NET.Maths.Quaternion<double>", "new(#d, #d, #d, #d)", Xyzw)]
    [InlineData("UnityEngine.Vector3", "new() { x = #f, y = #f, z = #f }", "Vector: *.x, *.y, *.z")]
    [InlineData("UnityEngine.Quaternion", "new() { x = #f, y = #f, z = #f, w = #f }", "Rotation: *.x, *.y, *.z, *.w")]
    [InlineData("UnityEngine.Color", "new() { r = #f, g = #f, b = #f, a = #f }", "Vector: *.r, *.g, *.b, *.a")]
    [InlineData("UnityEngine.Color32", "new() { r = #b, g = #b, b = #b, a = #b }", "Rounded: *.r, *.g, *.b, *.a")]
    [InlineData("Unity.Mathematics.float3", "new() { x = #f, y = #f, z = #f }", "Vector: *.x, *.y, *.z")]
    [InlineData("Unity.Mathematics.quaternion", "new() { value = new() { x = #f, y = #f, z = #f, w = #f } }", "Rotation: *.value.x, *.value.y, *.value.z, *.value.w")]
    [InlineData("OpenTK.Mathematics.Quaterniond", "new() { X = #d, Y = #d, Z = #d, W = #d }", Xyzw)]
    public async Task ATypeBlendsAsAMemberAndOnItsOwn(string type, string make, string motion)
    {
        Example example = new(type, $$"""
            [InterpolatorFor(typeof({{type}}))] public static partial class Host { }
            [Interpolatable] public partial record struct Holder({{type}} Value, int Id);
            """)
        { Project = Engines, Library = Unpackaged, Host = "Host", Time = make.Contains("#d") ? "double" : "float" };

        await (example with { Type = "Holder", Host = "Holder" }).VerifyCompositeAsync($"new({make}, #i)", motion.Replace("*", "v.Value"), "Step: v.Id");
        await (make.Contains("#b") ? example.VerifyCompositeAsync(make, motion.Replace("*", "v")) : example.VerifyTupleAsync(make, motion.Replace("*", "v")));
    }

    [Fact]
    public Task NoMatrixIsLerpedSilently() =>
        new Example("S", """
            [Interpolatable] public partial record struct S(
                Godot.Basis A, Godot.Transform2D B, Microsoft.Xna.Framework.Matrix C, Stride.Core.Mathematics.Matrix D,
                Silk.NET.Maths.Matrix2X2<float> E, UnityEngine.Matrix4x4 F, Unity.Mathematics.float3x3 G);
            """)
        { Project = Engines, Library = Unpackaged, Notes = ["A", "B", "C", "D", "E", "F", "G"] }.VerifyCompositeAsync(
            "new(new() { Row1 = new(#f, 0, 0) }, new() { X = new(#f, 0) }, new() { M12 = #f }, new() { M12 = #f }, new(#f, 0, 0, 0), new() { m10 = #f }, new() { c1 = new() { x = #f } })",
            "Step: v.A.Row1.X, v.B.X.X, v.C.M12, v.D.M12, v.E.M11, v.F.m10, v.G.c1.x");

    [Fact]
    public Task AnIntegerVectorStepsUnlessItIsMarked() =>
        new Example("S", """
            [Interpolatable] public partial record struct S([InterpolateAs(InterpolationKind.Vector)] Godot.Vector2I Cell, Godot.Vector2I Chunk);
            """)
        { Project = Engines, Notes = ["Chunk"] }
            .VerifyCompositeAsync("new(new(#i, #i), new(#i, #i))", "Rounded: v.Cell.X, v.Cell.Y", "Step: v.Chunk.X, v.Chunk.Y");

    [Fact]
    public Task AForeignCompositeBehindProperties() =>
        new Example("Godot.Aabb", "[InterpolatorFor(typeof(Godot.Aabb))] public static partial class Boxes { }") { Project = Engines, Host = "Boxes" }
            .VerifyCompositeAsync("new(#f, #f, #f, #f, #f, #f)", "Vector: v.Position.X, v.Position.Y, v.Position.Z, v.Size.X, v.Size.Y, v.Size.Z");
}
