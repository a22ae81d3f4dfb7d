using System.Runtime.CompilerServices;
using Interp.CompilerServices;

namespace Interp.Kernels;

/// <summary>Runs a formula over tuples of four components, a block at a time.</summary>
internal static unsafe class BlockLoop<TScalar, TVector, TLanes>
    where TScalar : unmanaged
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>Folding t into the coefficients pays for itself from about this many blocks.</summary>
    private const int BlocksWorthFolding = 4;

    public static void Blend(TupleBlend blend, in Batch<TScalar> batch)
    {
        TLanes v = default;
        switch (blend)
        {
            case TupleBlend.Lerp:
                Run(default(Formulas<Block<TVector, TLanes>, TVector, TLanes>.Lerp), blend, batch);
                break;
            case TupleBlend.Nlerp:
                Run(default(Formulas<Block<TVector, TLanes>, TVector, TLanes>.Nlerp), blend, batch);
                break;
            case TupleBlend.SlerpVector:
                Run(default(Formulas<Block<TVector, TLanes>, TVector, TLanes>.SlerpVector), blend, batch);
                break;
            case TupleBlend.SlerpDirection:
                Run(default(Formulas<Block<TVector, TLanes>, TVector, TLanes>.SlerpDirection), blend, batch);
                break;
            case TupleBlend.NlerpRotation:
                Run(default(Formulas<Block<TVector, TLanes>, TVector, TLanes>.NlerpRotation), blend, batch);
                break;
            case TupleBlend.SlerpRotation when v.IsSingle && batch.OneT && batch.Count >= BlocksWorthFolding * v.Count && batch.TAt(0) is >= 0 and <= 1:
                Run(new Formulas<Block<TVector, TLanes>, TVector, TLanes>.FoldedSlerpRotation(batch.TAt(0)), blend, batch);
                break;
            default:
                Run(default(Formulas<Block<TVector, TLanes>, TVector, TLanes>.SlerpRotation), blend, batch);
                break;
        }
    }

    private static void Run<TFormula>(in TFormula formula, TupleBlend blend, in Batch<TScalar> batch)
        where TFormula : struct, Formulas<Block<TVector, TLanes>, TVector, TLanes>.IFormula
    {
        nint done = 0;
        while ((done = RunWhileServed(formula, batch, done)) < batch.Count)
        {
            // A block that the formula declined, or what is left after the last whole one.
            for (nint end = Math.Min((int)done + default(TLanes).Count, batch.Count); done < end; done++)
            {
                OneTuple.Blend(blend, batch.A + (4 * done), batch.B + (4 * done), batch.TAt(done), batch.Destination + (4 * done));
            }
        }
    }

    /// <summary>Returns the index at which it stopped. It makes no call, so its constants stay in registers.</summary>
    [MethodImpl(Jit.Loop)]
    private static nint RunWhileServed<TFormula>(TFormula formula, in Batch<TScalar> batch, nint index)
        where TFormula : struct, Formulas<Block<TVector, TLanes>, TVector, TLanes>.IFormula
    {
        TLanes v = default;
        TScalar* a = batch.A, b = batch.B, destination = batch.Destination;
        TScalar* times = batch.OneT ? null : batch.T;
        TVector t = v.Create(batch.TAt(0));
        for (nint last = batch.Count - v.Count; index <= last; index += v.Count)
        {
            if (times != null)
            {
                t = v.Load(times + index);
            }

            if (!formula.TryBlend(Block<TVector, TLanes>.Load(a + (4 * index)), Block<TVector, TLanes>.Load(b + (4 * index)), t, out var result))
            {
                break;
            }

            result.Store(destination + (4 * index));
        }

        return index;
    }
}
