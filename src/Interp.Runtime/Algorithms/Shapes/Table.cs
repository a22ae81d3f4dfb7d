using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Values as rows of doubles, for the algorithms that take more than the two values of a walk, or that keep state.
/// A walk meets the columns in order, one for each member, so an operation holds its own copy and moves through it.
/// </summary>
internal struct Table(Row memory, int width, int count)
{
    private int nextColumn;

    /// <summary>Room for some values in the workspace.</summary>
    [MethodImpl(Jit.Inline)]
    public Table(Workspace.Scope scope, int width, int count)
        : this(scope.NewRow(checked(width * count)), width, count)
    {
    }

    /// <summary>A table of one value.</summary>
    [MethodImpl(Jit.Inline)]
    public Table(Row row)
        : this(row, row.Count, 1)
    {
    }

    [MethodImpl(Jit.Inline)]
    public Column NextColumn(int length)
    {
        nextColumn += length;
        return new(memory.Slice(nextColumn - length, length), width, count);
    }
}

/// <summary>One member of every value in a <see cref="Table"/>.</summary>
internal readonly struct Column(Row first, int stride, int count)
{
    public int Count => count;

    public Row this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => first.Slice(index * stride, first.Count);
    }

    [MethodImpl(Jit.Inline)]
    public TPoint Load<TPoint>(int index)
        where TPoint : struct, IPoint<TPoint> => default(TPoint).Load(this[index]);
}
