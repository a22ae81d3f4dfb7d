using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;

namespace Interp.Algorithms;

/// <summary>A value, and the remote time at which it was true.</summary>
internal struct Snapshot<T>
{
    public double Time;
    public bool IsTeleport;
    public T Value;
}

/// <summary>Snapshots in the order of their times. A slot keeps its value when it is freed, so that the next can be copied into the same objects.</summary>
internal struct SnapshotRing<T>()
{
    /// <summary>There is room for half a second at 30 packets a second, but a steady stream circles in the first four slots, which stay in the cache.</summary>
    private const int InitialRoom = 16, InitialLength = 4;

    private Snapshot<T>[] slots = new Snapshot<T>[InitialRoom];

    /// <summary>One less than the length of the ring, which is a power of two.</summary>
    private int mask = InitialLength - 1;

    /// <summary>The position of the oldest snapshot. It may overflow, because it is taken modulo the length.</summary>
    private int first;

    public int Count { readonly get; private set; }

    public readonly bool IsFull => Count > mask;

    public readonly ref Snapshot<T> this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => ref slots[(first + index) & mask];
    }

    /// <summary>The number of snapshots at or before a time. It is sought from the end, where packets usually belong.</summary>
    public readonly int CountUntil(double time)
    {
        int count = Count;
        while (count > 0 && this[count - 1].Time > time)
        {
            count--;
        }

        return count;
    }

    [MethodImpl(Jit.Inline)]
    public void DropFirst(int count = 1)
    {
        first += count;
        Count -= count;
    }

    /// <summary>A slot after the last. The ring is not full.</summary>
    [MethodImpl(Jit.Inline)]
    public ref Snapshot<T> Append() => ref this[Count++];

    public ref Snapshot<T> Insert(int index)
    {
        if (IsFull)
        {
            Grow();
        }

        Snapshot<T> free = Append();
        for (int i = Count - 1; i > index; i--)
        {
            this[i] = this[i - 1];
        }

        this[index] = free;
        return ref this[index];
    }

    /// <summary>Doubles a full ring. The snapshots that had wrapped round to its start move to just past its old end.</summary>
    private void Grow()
    {
        int length = mask + 1;
        if (slots.Length == length)
        {
            Array.Resize(ref slots, 2 * length);
        }

        first &= mask;
        Array.Copy(slots, 0, slots, length, first);
        Array.Clear(slots, 0, first);
        mask = (2 * length) - 1;
    }
}
