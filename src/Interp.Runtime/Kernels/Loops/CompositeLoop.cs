using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

#pragma warning disable CS8500 // T holds no references.

namespace Interp.Kernels.Loops;

/// <summary>
/// The vectorised span form for a composite of vectors, directions, rotations and stepped numbers, such as a network snapshot. It
/// lerps whole values as one long vector, and then overwrites the <i>units</i>, which are the directions and rotations, with their
/// own blends. A <i>word</i> is a float or a double, whichever t is.
/// </summary>
internal static unsafe class CompositeLoop<TScalar>
    where TScalar : unmanaged
{
    /// <summary>Fewer values than fill the widest vector are quicker one by one.</summary>
    private const int MinimumCount = 16;

    /// <summary>Words taken at a time: few enough for the stack and the first-level cache.</summary>
    private const int BlockLength = 1024;

    /// <summary>Blends pairs at one t, unless a plain loop would do better or T is not <paramref name="length"/> words long.</summary>
    /// <returns>False when nothing was written.</returns>
    public static bool TryBlend<T>(bool slerp, ReadOnlySpan<T> a, ReadOnlySpan<T> b, TScalar t, Span<T> destination, int length, WordMasks masks)
    {
        if (a.Length < MinimumCount || length > WordMasks.MaxWords || sizeof(T) != length * sizeof(TScalar))
        {
            return false;
        }

        SpanChecks.Pairs(a, b, destination);
        int capacity = BlockLength / length / MinimumCount * MinimumCount;
        TScalar* scratch = stackalloc TScalar[2 * BlockLength];
        fixed (T* first = &MemoryMarshal.GetReference(a), second = &MemoryMarshal.GetReference(b), results = &MemoryMarshal.GetReference(destination))
        {
            Batch<TScalar> block = new() { T = &t, OneT = true };
            for (int start = 0; start < a.Length; start += block.Count)
            {
                block.A = (TScalar*)(first + start);
                block.B = (TScalar*)(second + start);
                block.Destination = (TScalar*)(results + start);
                block.Count = Math.Min(capacity, a.Length - start);

                // The unit members come first, because a lerp in place destroys them. Their results wait in the scratch space.
                BlendUnits(slerp, block, length, masks, scratch);
                LerpAndStep(block, length, masks);
                RestoreUnits(block, length, masks, scratch);
            }
        }

        return true;
    }

    private static void BlendUnits(bool slerp, in Batch<TScalar> block, int length, WordMasks masks, TScalar* scratch)
    {
        for (int word = 0; word < length; word++)
        {
            if (!masks.StartsUnit(word))
            {
                continue;
            }

            int dimension = masks.UnitLength(word);
            Batch<TScalar> members = block;
            members.A = members.Destination = scratch + (word * block.Count);
            members.B = scratch + BlockLength;
            members.ScalarPart = masks.ScalarPart(word, dimension);
            Copy(block.A + word, length, members.A, dimension, dimension, block.Count);
            Copy(block.B + word, length, members.B, dimension, dimension, block.Count);
            BatchLayout<TScalar>.Blend(UnitFormula(isRotation: members.ScalarPart >= 0, slerp), members, dimension);
        }
    }

    private static void LerpAndStep(in Batch<TScalar> block, int length, WordMasks masks)
    {
        if (masks.HasStepped)
        {
            SteppedLerp<TScalar> loop = new(block, length, masks);
            VectorWidths.Run<TScalar, SteppedLerp<TScalar>>(ref loop, block.Count * length);
        }
        else
        {
            BatchLayout<TScalar>.Blend(Formula.Lerp, block, length);
        }
    }

    private static void RestoreUnits(in Batch<TScalar> block, int length, WordMasks masks, TScalar* scratch)
    {
        for (int word = 0; word < length; word++)
        {
            if (masks.StartsUnit(word))
            {
                int dimension = masks.UnitLength(word);
                Copy(scratch + (word * block.Count), dimension, block.Destination + word, length, dimension, block.Count);
            }
        }
    }

    private static Formula UnitFormula(bool isRotation, bool slerp)
    {
        if (isRotation)
        {
            return slerp ? Formula.SlerpRotation : Formula.NlerpRotation;
        }

        return slerp ? Formula.SlerpDirection : Formula.Nlerp;
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static void Copy(TScalar* source, nint sourceStride, TScalar* destination, nint destinationStride, int length, int count)
    {
        if (length == 4)
        {
            for (; count > 0; count--, source += sourceStride, destination += destinationStride)
            {
                *(Four*)destination = *(Four*)source;
            }

            return;
        }

        for (; count > 0; count--, source += sourceStride, destination += destinationStride)
        {
            for (int i = 0; i < length; i++)
            {
                destination[i] = source[i];
            }
        }
    }

    private readonly record struct Four(TScalar X, TScalar Y, TScalar Z, TScalar W);
}
