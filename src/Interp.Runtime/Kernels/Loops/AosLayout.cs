using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>Loads and stores tuples of four components, which an <see cref="AosBlock{TVector, TLanes}"/> keeps in memory order.</summary>
internal readonly unsafe struct AosLayout<TScalar, TVector, TLanes>
    : ILayout<TScalar, AosBlock<TVector, TLanes>, TVector>, IBlockWriter<TScalar, AosBlock<TVector, TLanes>>
    where TScalar : unmanaged
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    public int Dimension => 4;

    [MethodImpl(Jit.Inline)]
    public AosBlock<TVector, TLanes> Load(TScalar* source)
    {
        TLanes v = default;
        return new(v.Load(source), v.Load(source + v.Count), v.Load(source + (2 * v.Count)), v.Load(source + (3 * v.Count)));
    }

    [MethodImpl(Jit.Inline)]
    public TVector LoadT(TScalar* source)
    {
        TLanes v = default;
        return v.ToBlockOrder(v.Load(source));
    }

    [MethodImpl(Jit.Inline)]
    public void Store(AosBlock<TVector, TLanes> tuples, TScalar* destination)
    {
        TLanes v = default;
        v.Store(tuples.V0, destination);
        v.Store(tuples.V1, destination + v.Count);
        v.Store(tuples.V2, destination + (2 * v.Count));
        v.Store(tuples.V3, destination + (3 * v.Count));
    }

    public void Prefetch(TScalar* source)
    {
    }

    public void Finish(TScalar* end)
    {
    }
}
