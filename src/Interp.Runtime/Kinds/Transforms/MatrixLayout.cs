using System.ComponentModel;

namespace Interp.Kinds;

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
