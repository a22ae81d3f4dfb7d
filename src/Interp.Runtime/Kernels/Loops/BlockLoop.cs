using System.Runtime.CompilerServices;
using Interp.CompilerServices;

namespace Interp.Kernels;

/// <summary>Runs a formula over many tuples, a block at a time.</summary>
internal static unsafe class BlockLoop<TScalar, TTuples, TVector, TLanes, TLayout>
    where TScalar : unmanaged
    where TTuples : struct, ITuples<TTuples, TVector>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
    where TLayout : struct, ILayout<TScalar, TTuples, TVector>
{
    public static void Blend(TupleBlend blend, TLayout layout, in Batch<TScalar> batch)
    {
        for (nint done = 0; done < batch.Count;)
        {
            done = blend switch
            {
                TupleBlend.Lerp => RunWhileServed<Formulas<TTuples, TVector, TLanes>.Lerp>(layout, batch, done),
                TupleBlend.Nlerp => RunWhileServed<Formulas<TTuples, TVector, TLanes>.Nlerp>(layout, batch, done),
                TupleBlend.SlerpVector => RunWhileServed<Formulas<TTuples, TVector, TLanes>.SlerpVector>(layout, batch, done),
                TupleBlend.SlerpDirection => RunWhileServed<Formulas<TTuples, TVector, TLanes>.SlerpDirection>(layout, batch, done),
                TupleBlend.NlerpRotation => RunWhileServed<Formulas<TTuples, TVector, TLanes>.NlerpRotation>(layout, batch, done),
                _ => RunWhileServed<Formulas<TTuples, TVector, TLanes>.SlerpRotation>(layout, batch, done),
            };
            done = OneByOne.Blend(blend, batch, layout.Dimension, done, default(TLanes).Count);
        }
    }

    /// <summary>Returns the index at which it stopped. It makes no call, so its constants stay in registers.</summary>
    [MethodImpl(Jit.Whole)]
    private static nint RunWhileServed<TFormula>(TLayout layout, in Batch<TScalar> batch, nint index)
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
