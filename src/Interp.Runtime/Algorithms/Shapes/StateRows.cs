using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The state of one member of a stream: some points that lie one after another. Unlike a <see cref="Column"/> it fits in two
/// registers, which matters to a step that does little with each member.
/// </summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct StateRows(Row first)
{
    public Row this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => first.Slice(index * first.Count, first.Count);
    }

    [MethodImpl(Jit.Inline)]
    public TPoint Load<TPoint>(int index)
        where TPoint : struct, IPoint<TPoint> => default(TPoint).Load(this[index]);
}

/// <summary>Hands out the <see cref="StateRows"/> of each member in the order of a walk.</summary>
internal struct StateCursor(double[] memory)
{
    private int next;

    [MethodImpl(Jit.Inline)]
    public StateRows Next(int count, int rows)
    {
        int start = next;
        next = start + (count * rows);
        return new(new(memory, start, count));
    }
}
