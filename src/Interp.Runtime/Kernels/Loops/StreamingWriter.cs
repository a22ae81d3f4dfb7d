using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>
/// Writes with non-temporal stores, which saves reading a destination that is too large to stay in the caches. Such stores must be
/// aligned and an array is not, so each vector's lanes are rotated, and its top lanes are stored with the next vector.
/// </summary>
internal unsafe struct StreamingWriter<TScalar, TVector, TLanes> : IBlockWriter<TScalar, AosBlock<TVector, TLanes>>
    where TScalar : unmanaged
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>The size of a destination from which it and the two inputs no longer fit in a last-level cache.</summary>
    private const long MinimumBytes = 32 << 20;

    /// <summary>How far ahead to prefetch. It measured fastest among distances from 512 bytes to 8 KB.</summary>
    private const int BytesAhead = 768;

    private readonly nint shift;
    private readonly TVector rotation, isCarried;
    private TVector carry;

    /// <summary>Starts a run. The vector before <paramref name="start"/> must already hold its results.</summary>
    public StreamingWriter(TScalar* start)
    {
        TLanes v = default;
        shift = (nint)((nuint)start % (nuint)sizeof(TVector)) / sizeof(TScalar);
        Span<int> sources = stackalloc int[v.Count];
        TScalar* signs = stackalloc TScalar[v.Count];
        for (int lane = 0; lane < v.Count; lane++)
        {
            sources[lane] = (lane + v.Count - (int)shift) % v.Count;
            signs[lane] = ScalarConvert.Narrow<TScalar>(lane - shift);
        }

        rotation = v.Permutation(sources);
        isCarried = v.Load(signs);
        carry = v.Permute(v.Load(start - v.Count), rotation);
    }

    /// <summary>Whether non-temporal stores are possible for a batch, and faster.</summary>
    public static bool AppliesTo(in Batch<TScalar> batch)
    {
        if (!NonTemporal.IsSupported || 4L * sizeof(TScalar) * batch.Count < MinimumBytes)
        {
            return false;
        }

        // In place, the destination is read anyway.
        bool isInPlace = batch.Destination == batch.A || batch.Destination == batch.B;
        bool isAlignedToLanes = (nint)batch.Destination % sizeof(TScalar) == 0;
        return !isInPlace && isAlignedToLanes;
    }

    [MethodImpl(Jit.Inline)]
    public readonly void Prefetch(TScalar* source) => NonTemporal.Prefetch((byte*)source + BytesAhead, 4 * sizeof(TVector));

    [MethodImpl(Jit.Inline)]
    public void Store(AosBlock<TVector, TLanes> block, TScalar* destination)
    {
        TVector* aligned = (TVector*)(destination - shift);
        Push(block.V0, aligned);
        Push(block.V1, aligned + 1);
        Push(block.V2, aligned + 2);
        Push(block.V3, aligned + 3);
    }

    [MethodImpl(Jit.Inline)]
    public readonly void Finish(TScalar* end)
    {
        NonTemporal.Fence();
        TVector last = carry;
        for (nint lane = 0; lane < shift; lane++)
        {
            end[lane - shift] = ((TScalar*)&last)[lane];
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Push(TVector value, TVector* aligned)
    {
        TLanes v = default;
        TVector rotated = v.Permute(value, rotation);
        NonTemporal.Store(v.SelectIfLess(isCarried, default, carry, rotated), aligned);
        carry = rotated;
    }
}
