using System.Runtime.CompilerServices;
using Interp.CompilerServices;

namespace Interp.Kernels;

/// <summary>
/// Float rotation slerp at one t, the commonest batch, in a loop of its own: t is folded into the coefficients, and
/// each block's dot products are started while the block before it is still being weighed.
/// </summary>
internal static unsafe class FoldedLoop<TScalar, TVector, TLanes>
    where TScalar : unmanaged
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>Folding pays for itself from about this many blocks.</summary>
    private const int FewestBlocks = 4;

    /// <summary>Only AVX-512 has the registers to hold two blocks; narrower widths read a block again instead.</summary>
    private const int LanesWithSpareRegisters = 16;

    public static bool Suits(in Batch<TScalar> batch)
    {
        TLanes v = default;
        return v.IsSingle && batch.OneT && batch.Count >= FewestBlocks * v.Count && batch.TAt(0) is >= 0 and <= 1;
    }

    public static void SlerpRotations(in Batch<TScalar> batch)
    {
        double t = batch.TAt(0);
        FoldedWeight<TVector, TLanes> weightAMinusOne = new(1 - t, -t), weightB = new(t, t);
        for (nint done = 0; done < batch.Count;)
        {
            done = RunWhileServed(weightAMinusOne, weightB, batch, done);
            done = OneByOne.Blend(TupleBlend.SlerpRotation, batch, 4, done, default(TLanes).Count);
        }
    }

    [MethodImpl(Jit.Whole)]
    private static nint RunWhileServed(
        FoldedWeight<TVector, TLanes> weightAMinusOne, FoldedWeight<TVector, TLanes> weightB, in Batch<TScalar> batch, nint index)
    {
        TLanes v = default;
        Fours<TScalar, TVector, TLanes> layout = default;
        TScalar* a = batch.A, b = batch.B, destination = batch.Destination;
        nint offset = 4 * index, step = 4 * v.Count, last = (4 * (nint)batch.Count) - step;
        if (offset > last)
        {
            return index;
        }

        Block<TVector, TLanes> nextA = layout.Load(a + offset), nextB = layout.Load(b + offset);
        TVector nextDot = nextA.Dot(nextB);
        for (; offset <= last; offset += step)
        {
            TVector dot = nextDot;
            Block<TVector, TLanes> from = nextA, to = nextB;
            if (offset + step <= last)
            {
                nextA = layout.Load(a + offset + step);
                nextB = layout.Load(b + offset + step);
                nextDot = nextA.Dot(nextB);
            }

            if (!Formulas<Block<TVector, TLanes>, TVector, TLanes>.TryShortArc(dot, out TVector x))
            {
                break;
            }

            TVector x2 = v.Multiply(x, x);
            TVector forA = weightAMinusOne.At(x, x2), forB = v.FlipSign(weightB.At(x, x2), dot);
            if (v.Count < LanesWithSpareRegisters)
            {
                from = layout.Load(a + offset);
                to = layout.Load(b + offset);
            }

            layout.Store(to.ScaleAdd(forB, from.ScaleAdd(forA, from)), destination + offset);
        }

        return offset / 4;
    }
}
