using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The state of one member of a stream: some points that lie one after another. A hot method that is not inlined takes it by reference.
/// By value, its two integers would be stored apart and loaded as one, and that load waits for every earlier member to finish.
/// </summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct StateRows(Row first)
{
    public Row this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => first.Slice(index * first.Count, first.Count);
    }

    /// <summary>The same rows, with their length made a constant if the kind is a rotation, so that the JIT can drop the checks on it.</summary>
    [MethodImpl(Jit.Inline)]
    public StateRows Of<TKind>()
        where TKind : struct, IKind => default(TKind).IgnoresSign ? new(first.Slice(0, Quad.Capacity)) : this;

    [MethodImpl(Jit.Inline)]
    public TPoint Load<TPoint>(int index)
        where TPoint : struct, IPoint<TPoint> => default(TPoint).Load(this[index]);
}

/// <summary>Hands out the <see cref="StateRows"/> of each member in the order of a walk.</summary>
internal struct StateCursor(double[] memory)
{
    private int next;

    /// <summary>A cursor over state that lies in a row.</summary>
    public StateCursor(Row row)
        : this(row.Memory) => next = row.Start;

    [MethodImpl(Jit.Inline)]
    public StateRows Next(int count, int rows)
    {
        int start = next;
        next = start + (count * rows);
        return new(new(memory, start, count));
    }
}
