using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;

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

    /// <summary>Where a vector lies, with vector 3 the origin in two dimensions too. One that is not stored has no coordinates.</summary>
    [MethodImpl(Jit.Inline)]
    internal (int Start, int Stride, int Coordinates) Locate(int vector)
    {
        bool isOrigin = vector == 3;
        int stored = isOrigin ? Dimension : vector;
        int count = (isOrigin ? vectors > Dimension : vector < Dimension) ? coordinates : 0;
        return order switch
        {
            MatrixOrder.ByCoordinate => (stored, vectors, count),
            MatrixOrder.AxesByCoordinate when !isOrigin => (stored, Dimension, count),
            _ => (stored * coordinates, 1, count),
        };
    }
}
