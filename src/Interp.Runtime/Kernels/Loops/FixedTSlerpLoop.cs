using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>
/// Slerps float rotations at a single t, which is the commonest batch. t is built into the coefficients, and the loop is
/// software-pipelined: while one block gets its weights, the next gets its dot products and the one before is written.
/// </summary>
internal static unsafe class FixedTSlerpLoop<TScalar, TVector, TLanes>
    where TScalar : unmanaged
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>Building t into the coefficients pays for itself from about this many blocks.</summary>
    private const int MinimumBlocks = 4;

    public static bool AppliesTo(in Batch<TScalar> batch)
    {
        TLanes v = default;
        return v.IsSingle && batch.OneT && batch.Count >= MinimumBlocks * v.Count && batch.TAt(0) is >= 0 and <= 1;
    }

    public static void SlerpRotations(in Batch<TScalar> batch)
    {
        double t = batch.TAt(0);
        FixedTWeight<TVector, TLanes> weightAMinusOne = new(1 - t, -t), weightB = new(t, t);
        bool streams = StreamingWriter<TScalar, TVector, TLanes>.AppliesTo(batch);
        for (nint done = 0; done < batch.Count;)
        {
            if (!streams)
            {
                done = RunUntilFallback(default(AosLayout<TScalar, TVector, TLanes>), weightAMinusOne, weightB, batch, done);
            }
            else if (done > 0)
            {
                // A streaming run reads back the vector before it, so the first block is left to the remainder loop.
                done = RunUntilFallback(new StreamingWriter<TScalar, TVector, TLanes>(batch.Destination + (4 * done)), weightAMinusOne, weightB, batch, done);
            }

            done = RemainderLoop.Blend(Formula.SlerpRotation, batch, 4, done, default(TLanes).Count);
        }
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static nint RunUntilFallback<TWriter>(
        TWriter writer, FixedTWeight<TVector, TLanes> weightAMinusOne, FixedTWeight<TVector, TLanes> weightB, in Batch<TScalar> batch, nint index)
        where TWriter : struct, IBlockWriter<TScalar, AosBlock<TVector, TLanes>>
    {
        TLanes v = default;
        AosLayout<TScalar, TVector, TLanes> layout = default;
        TScalar* a = batch.A, b = batch.B, destination = batch.Destination;
        nint offset = 4 * index, step = 4 * v.Count, last = (4 * (nint)batch.Count) - step;
        if (offset > last)
        {
            return index;
        }

        TVector dot = layout.Load(a + offset).Dot(layout.Load(b + offset)), forA = default, forB = default;
        nint first = offset;
        for (; offset <= last; offset += step)
        {
            if (!Formulas<AosBlock<TVector, TLanes>, TVector, TLanes>.TryShortArc(dot, out TVector x))
            {
                break;
            }

            writer.Prefetch(a + offset + step);
            writer.Prefetch(b + offset + step);
            TVector sign = dot, readyA = forA, readyB = forB;
            if (offset + step <= last)
            {
                dot = layout.Load(a + offset + step).Dot(layout.Load(b + offset + step));
            }

            TVector x2 = v.Multiply(x, x);
            forA = weightAMinusOne.At(x, x2);
            forB = v.FlipSign(weightB.At(x, x2), sign);
            if (offset > first)
            {
                writer.Store(Combine(a + offset - step, readyA, b + offset - step, readyB), destination + offset - step);
            }
        }

        if (offset > first)
        {
            writer.Store(Combine(a + offset - step, forA, b + offset - step, forB), destination + offset - step);
            writer.Finish(destination + offset);
        }

        return offset / 4;
    }

    [MethodImpl(Jit.Inline)]
    private static AosBlock<TVector, TLanes> Combine(TScalar* a, TVector weightAMinusOne, TScalar* b, TVector weightB)
    {
        AosLayout<TScalar, TVector, TLanes> layout = default;
        AosBlock<TVector, TLanes> from = layout.Load(a);
        return layout.Load(b).ScaleAdd(weightB, from.ScaleAdd(weightAMinusOne, from));
    }
}
