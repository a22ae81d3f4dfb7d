using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>
/// Float rotation slerp at one t, the commonest batch, in a loop of its own: t is folded into the coefficients, and
/// three blocks are in flight. While one is weighed, the next gets its dot products and the one before is written.
/// </summary>
internal static unsafe class FoldedLoop<TScalar, TVector, TLanes>
    where TScalar : unmanaged
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>Folding pays for itself from about this many blocks.</summary>
    private const int FewestBlocks = 4;

    public static bool Suits(in Batch<TScalar> batch)
    {
        TLanes v = default;
        return v.IsSingle && batch.OneT && batch.Count >= FewestBlocks * v.Count && batch.TAt(0) is >= 0 and <= 1;
    }

    public static void SlerpRotations(in Batch<TScalar> batch)
    {
        double t = batch.TAt(0);
        FoldedWeight<TVector, TLanes> weightAMinusOne = new(1 - t, -t), weightB = new(t, t);
        bool streams = StreamingWriter<TScalar, TVector, TLanes>.Suits(batch);
        for (nint done = 0; done < batch.Count;)
        {
            if (!streams)
            {
                done = RunUntilDeclined(default(Fours<TScalar, TVector, TLanes>), weightAMinusOne, weightB, batch, done);
            }
            else if (done > 0)
            {
                done = RunUntilDeclined(new StreamingWriter<TScalar, TVector, TLanes>(batch.Destination + (4 * done)), weightAMinusOne, weightB, batch, done);
            }

            done = OneByOne.Blend(Formula.SlerpRotation, batch, 4, done, default(TLanes).Count);
        }
    }

    [MethodImpl(Jit.Optimized)]
    private static nint RunUntilDeclined<TWriter>(
        TWriter writer, FoldedWeight<TVector, TLanes> weightAMinusOne, FoldedWeight<TVector, TLanes> weightB, in Batch<TScalar> batch, nint index)
        where TWriter : struct, IBlockWriter<TScalar, Block<TVector, TLanes>>
    {
        TLanes v = default;
        Fours<TScalar, TVector, TLanes> layout = default;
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
            if (!Formulas<Block<TVector, TLanes>, TVector, TLanes>.TryShortArc(dot, out TVector x))
            {
                break;
            }

            writer.Expect(a + offset + step);
            writer.Expect(b + offset + step);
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
    private static Block<TVector, TLanes> Combine(TScalar* a, TVector weightAMinusOne, TScalar* b, TVector weightB)
    {
        Fours<TScalar, TVector, TLanes> layout = default;
        Block<TVector, TLanes> from = layout.Load(a);
        return layout.Load(b).ScaleAdd(weightB, from.ScaleAdd(weightAMinusOne, from));
    }
}
