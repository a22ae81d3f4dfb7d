using System.ComponentModel;

namespace Interp.Kinds;

/// <summary>The order in which a matrix stores its vectors: the axes, and then the origin if it has one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum MatrixOrder
{
    /// <summary>One vector after another, as in <c>System.Numerics</c> and Unity.</summary>
    ByVector = 0,

    /// <summary>Every vector's x, then every y, and so on, as in Stride and in Godot's <c>Basis</c>.</summary>
    ByCoordinate = 1,

    /// <summary>The axes by coordinate and then the origin, as in Godot's <c>Transform3D</c>.</summary>
    AxesByCoordinate = 2,
}

/// <summary>Where the elements of an affine matrix lie among the numbers that it stores.</summary>
/// <param name="vectors">The number of axes, and one more if there is an origin.</param>
/// <param name="coordinates">The length of each vector: 2, 3, or 4 with the projective coordinate.</param>
/// <param name="order">The order in which they are stored.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct MatrixLayout(int vectors, int coordinates, MatrixOrder order)
{
    internal const int MaxElements = 16;

    internal int Dimension => Math.Min(coordinates, 3);

    internal int Elements => vectors * coordinates;

    /// <summary>The position of an element, where vector 3 is the origin in two dimensions too; -1 if it is not stored.</summary>
    internal int IndexOf(int vector, int coordinate)
    {
        bool isOrigin = vector == 3;
        bool isStored = coordinate < coordinates && (isOrigin ? vectors > Dimension : vector < Dimension);
        if (!isStored)
        {
            return -1;
        }

        int stored = isOrigin ? Dimension : vector;
        return order switch
        {
            MatrixOrder.ByCoordinate => (coordinate * vectors) + stored,
            MatrixOrder.AxesByCoordinate when !isOrigin => (coordinate * Dimension) + stored,
            _ => (stored * coordinates) + coordinate,
        };
    }
}
