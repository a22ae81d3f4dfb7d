namespace Calculator;

/// <summary>A square grid of directions, one unit apart, that can be read between its nodes. Past an edge, the edge repeats.</summary>
internal sealed class HeadingGrid(double[,] degrees)
{
    /// <summary>The coordinate of the last row and column.</summary>
    public int Last { get; } = degrees.GetLength(0) - 1;

    public Heading this[int column, int row] => Heading.FromDegrees(degrees[Math.Clamp(row, 0, Last), Math.Clamp(column, 0, Last)]);

    public Heading Bilinear(double x, double y)
    {
        int column = (int)x, row = (int)y;
        return Heading.Interpolator.Bilinear(
            this[column, row], this[column + 1, row], this[column, row + 1], this[column + 1, row + 1], x - column, y - row);
    }

    public Heading Bicubic(double x, double y)
    {
        const int Side = 4;
        int column = (int)x, row = (int)y;
        Span<Heading> around = stackalloc Heading[Side * Side];
        for (int i = 0; i < around.Length; i++)
        {
            around[i] = this[column - 1 + (i % Side), row - 1 + (i / Side)];
        }

        return Heading.Interpolator.Bicubic(around, x - column, y - row);
    }
}
