using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>Runs a formula over many tuples, a block at a time. A block is as many tuples as a vector has lanes.</summary>
internal static unsafe class BlockLoop<TScalar, TTuples, TVector, TLanes, TLayout>
    where TScalar : unmanaged
    where TTuples : unmanaged, ITuples<TTuples, TVector>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
    where TLayout : struct, ILayout<TScalar, TTuples, TVector>
{
    /// <summary>Fewer tuples than this are quicker one by one.</summary>
    private const int MinimumForBlock = 3;

    public static void Blend(Formula formula, TLayout layout, in Batch<TScalar> batch)
    {
        // The tuples after the last whole block are part of one more, which overlaps it and is blended first.
        // In place, its results are set aside until the block before it has read their inputs.
        int width = default(TLanes).Count, rest = batch.Count % width;
        bool isInPlace = batch.Destination == batch.A || batch.Destination == batch.B;
        TScalar* lastResults = batch.Destination + (layout.Dimension * (nint)(batch.Count - width));
        TTuples setAside;
        bool hasLast = batch.Count > width && rest >= MinimumForBlock
            && TryLastBlock(formula, layout, batch, isInPlace ? (TScalar*)&setAside : lastResults);

        for (nint done = 0, end = hasLast ? batch.Count - rest : batch.Count; done < end;)
        {
            done = Run(formula, layout, batch, done);
            if (done < end)
            {
                done = RemainderLoop.Blend(formula, batch, layout.Dimension, done, width);
            }
        }

        if (hasLast && isInPlace)
        {
            *(TTuples*)lastResults = *&setAside;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static bool TryLastBlock(Formula formula, TLayout layout, in Batch<TScalar> batch, TScalar* destination)
    {
        nint start = batch.Count - default(TLanes).Count;
        Batch<TScalar> last = default;
        last.A = batch.A + (layout.Dimension * start);
        last.B = batch.B + (layout.Dimension * start);
        last.T = batch.OneT ? batch.T : batch.T + start;
        last.OneT = batch.OneT;
        last.Destination = destination;
        last.Count = default(TLanes).Count;
        return Run(formula, layout, last, 0) == last.Count;
    }

    private static nint Run(Formula formula, TLayout layout, in Batch<TScalar> batch, nint index) => formula switch
    {
        Formula.Lerp => RunUntilFallback<Formulas<TTuples, TVector, TLanes>.Lerp>(layout, batch, index),
        Formula.Nlerp => RunUntilFallback<Formulas<TTuples, TVector, TLanes>.Nlerp>(layout, batch, index),
        Formula.SlerpVector => RunUntilFallback<Formulas<TTuples, TVector, TLanes>.SlerpVector>(layout, batch, index),
        Formula.SlerpDirection => RunUntilFallback<Formulas<TTuples, TVector, TLanes>.SlerpDirection>(layout, batch, index),
        Formula.NlerpRotation => RunUntilFallback<Formulas<TTuples, TVector, TLanes>.NlerpRotation>(layout, batch, index),
        _ => RunUntilFallback<Formulas<TTuples, TVector, TLanes>.SlerpRotation>(layout, batch, index),
    };

    /// <summary>
    /// Blends whole blocks until the formula declines one or none is left, and returns the index reached. It makes no call, so its
    /// constants stay in registers.
    /// </summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    private static nint RunUntilFallback<TFormula>(TLayout layout, in Batch<TScalar> batch, nint index)
        where TFormula : struct, Formulas<TTuples, TVector, TLanes>.IFormula
    {
        TLanes v = default;
        TScalar* a = batch.A, b = batch.B, destination = batch.Destination;
        TScalar* times = batch.OneT ? null : batch.T;
        TVector t = v.Create(batch.TAt(0));
        for (nint last = batch.Count - v.Count; index <= last; index += v.Count)
        {
            if (times != null)
            {
                t = layout.LoadT(times + index);
            }

            nint offset = layout.Dimension * index;
            if (!default(TFormula).TryBlend(layout.Load(a + offset), layout.Load(b + offset), t, out TTuples result))
            {
                break;
            }

            layout.Store(result, destination + offset);
        }

        return index;
    }
}
