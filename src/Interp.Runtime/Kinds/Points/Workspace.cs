using System.Buffers;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;

namespace Interp.Kinds;

/// <summary>
/// Each thread's working memory for <see cref="Row"/>s. It is a stack: closing a scope frees every row made inside it,
/// so an algorithm may call a user's method that runs another. Rows are not cleared.
/// </summary>
internal sealed class Workspace
{
    /// <summary>The doubles that a thread keeps. More are rented for as long as they are in use.</summary>
    private const int KeptLength = 2048;

    [ThreadStatic]
    private static Workspace? current;

    private readonly double[] kept = new double[KeptLength];
    private readonly List<double[]> rented = [];
    private double[] memory;
    private int used;

    private Workspace() => memory = kept;

    [MethodImpl(Jit.Inline)]
    public static Scope Open() => new(current ??= new());

    /// <summary>Allocates a row in this thread's innermost scope, which must be open.</summary>
    public static Row NewRow(int count) => current!.Take(count);

    public static void FreeFrom(int position) => current!.used = position;

    [MethodImpl(Jit.Inline)]
    private Row Take(int count)
    {
        if (count > memory.Length - used)
        {
            Grow(count);
        }

        used += count;
        return new(memory, used - count, count);
    }

    /// <summary>Moves on to a larger array. Rows that are in use stay in the old one, and offsets continue from where they were.</summary>
    [MethodImpl(Jit.NoInline)]
    private void Grow(int count)
    {
        memory = ArrayPool<double>.Shared.Rent(checked(used + count + KeptLength));
        rented.Add(memory);
    }

    [MethodImpl(Jit.NoInline)]
    private void ReturnRented()
    {
        foreach (double[] array in rented)
        {
            ArrayPool<double>.Shared.Return(array);
        }

        rented.Clear();
        memory = kept;
    }

    /// <summary>The lifetime of some rows.</summary>
    public readonly struct Scope(Workspace workspace) : IDisposable
    {
        private readonly int start = workspace.used;

        [MethodImpl(Jit.Inline)]
        public Row NewRow(int count) => workspace.Take(count);

        [MethodImpl(Jit.Inline)]
        public void Dispose()
        {
            workspace.used = start;
            if (start == 0 && workspace.memory != workspace.kept)
            {
                workspace.ReturnRented();
            }
        }
    }
}
