namespace Interp.Generators.Tests;

/// <summary>A library's matrix type, and where it keeps each element of a System.Numerics <c>Matrix4x4</c>.</summary>
/// <param name="Name">The type's full name.</param>
/// <param name="Element">
/// The field for a row and a column of that matrix, whose rows are the X, Y and Z axes and the translation; null if it has none.
/// </param>
internal sealed record MatrixType(string Name, Func<int, int, string> Element)
{
    /// <summary>Declarations with the same storage as the types that have no package.</summary>
    public const string Unpackaged = """
        namespace UnityEngine
        {
            public struct Matrix4x4 { public float m00, m10, m20, m30, m01, m11, m21, m31, m02, m12, m22, m32, m03, m13, m23, m33; }
        }
        namespace Unity.Mathematics
        {
            public struct float3 { public float x, y, z; }
            public struct float4 { public float x, y, z, w; }
            public struct float3x3 { public float3 c0, c1, c2; }
            public struct float4x4 { public float4 c0, c1, c2, c3; }
        }
        """;

    private const int Translation = 3;

    public static MatrixType[] All { get; } =
    [
        new("System.Numerics.Matrix4x4", Numbered) { IsTuple = true },
        new("System.Numerics.Matrix3x2", (row, column) => InPlane(row, column, ["M1", "M2", null, "M3"], "12")) { IsTuple = true },
        new("Microsoft.Xna.Framework.Matrix", Numbered) { IsTuple = true },
        new("Stride.Core.Mathematics.Matrix", Numbered) { IsTuple = true },
        new("UnityEngine.Matrix4x4", (row, column) => $"m{column}{row}") { IsTuple = true },
        new("Unity.Mathematics.float4x4", (row, column) => $"c{row}.{"xyzw"[column]}"),
        new("Unity.Mathematics.float3x3", (row, column) => row < 3 && column < 3 ? $"c{row}.{"xyz"[column]}" : null),
        new("Godot.Basis", InBasis),
        new("Godot.Transform2D", (row, column) => InPlane(row, column, ["X.", "Y.", null, "Origin."], "XY")),
        new("Godot.Transform3D", InTransform3D),
    ];

    /// <summary>Whether 0.1.0 took the type for a tuple, and so gave it <c>Normalize</c>, <c>Dot</c> and a <c>TupleInterpolator</c>.</summary>
    public bool IsTuple { get; init; }

    public string Host => Name.Replace(".", "") + "Blends";

    public string Declaration => $"[InterpolatorFor(typeof({Name}))] public static partial class {Host} {{ }}\n";

    private static string Numbered(int row, int column) => $"M{row + 1}{column + 1}";

    private static string InPlane(int row, int column, string[] rows, string columns) =>
        rows[row] is not null && column < columns.Length ? rows[row] + columns[column] : null;

    private static string InBasis(int row, int column) => row < 3 && column < 3 ? $"Row{column}.{"XYZ"[row]}" : null;

    private static string InTransform3D(int row, int column)
    {
        if (column == 3)
        {
            return null;
        }

        return row == Translation ? $"Origin.{"XYZ"[column]}" : "Basis." + InBasis(row, column);
    }
}
