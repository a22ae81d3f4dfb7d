using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;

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
    /// <summary>Half a second at 30 packets a second. The length is always a power of two.</summary>
    private const int InitialLength = 16;

    private Snapshot<T>[] slots = new Snapshot<T>[InitialLength];

    /// <summary>It only counts up, and may overflow, because it is taken modulo the length.</summary>
    private int first;

    public int Count { readonly get; private set; }

    public readonly bool IsFull => Count == slots.Length;

    public readonly ref Snapshot<T> this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get
        {
            Snapshot<T>[] all = slots;
            return ref all[(first + index) & (all.Length - 1)];
        }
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

    private void Grow()
    {
        var larger = new Snapshot<T>[2 * slots.Length];
        for (int i = 0; i < Count; i++)
        {
            larger[i] = this[i];
        }

        slots = larger;
        first = 0;
    }
}
