namespace Interp.Algorithms;

/// <summary>Several flat forms, one per row, or one channel of each.</summary>
internal readonly ref struct Rows
{
    private readonly Span<double> memory;
    private readonly int stride, offset;

    public Rows(Span<double> memory, int length)
        : this(memory, length, 0, length)
    {
    }

    private Rows(Span<double> memory, int stride, int offset, int length)
    {
        this.memory = memory;
        this.stride = stride;
        this.offset = offset;
        Length = length;
    }

    /// <summary>The number of components in a row.</summary>
    public int Length { get; }

    public Span<double> this[int row] => memory.Slice((row * stride) + offset, Length);

    public Rows From(int row) => new(memory, stride, offset + (row * stride), Length);

    public Rows Columns(int start, int length) => new(memory, stride, offset + start, length);
}
