using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>
/// Sorts tuples of three components into <see cref="SoaBlock{TVector, TLanes}"/>. A lane count is never a multiple of
/// three, so across three consecutive vectors each lane holds one x, one y and one z. A selection collects a component,
/// and one permutation puts it in order.
/// </summary>
internal unsafe struct SoaLayout<TScalar, TVector, TLanes> : ILayout<TScalar, SoaBlock<TVector, TLanes>, TVector>
    where TScalar : unmanaged
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>Each lane's index modulo three.</summary>
    private TVector phase;
    private TVector sortX, sortY, sortZ, unsortX, unsortY, unsortZ;

    public readonly int Dimension => 3;

#if NET
    public static SoaLayout<TScalar, TVector, TLanes> Shared { get; } = Create();
#else
    /// <summary>One lane needs no sorting.</summary>
    public static SoaLayout<TScalar, TVector, TLanes> Shared => default;
#endif

    public static SoaLayout<TScalar, TVector, TLanes> Create()
    {
        TLanes v = default;
        TScalar* phases = stackalloc TScalar[v.Count];
        for (int lane = 0; lane < v.Count; lane++)
        {
            phases[lane] = ScalarConvert.Narrow<TScalar>(lane % 3);
        }

        SoaLayout<TScalar, TVector, TLanes> layout = new() { phase = v.Load(phases) };
        (layout.sortX, layout.unsortX) = Permutations(0);
        (layout.sortY, layout.unsortY) = Permutations(1);
        (layout.sortZ, layout.unsortZ) = Permutations(2);
        return layout;
    }

    [MethodImpl(Jit.Inline)]
    public readonly SoaBlock<TVector, TLanes> Load(TScalar* source)
    {
        TLanes v = default;
        TVector v0 = v.Load(source), v1 = v.Load(source + v.Count), v2 = v.Load(source + (2 * v.Count));

        // The vectors that start with a y and with a z. The first starts with an x.
        TVector fromY = v.Count % 3 == 1 ? v1 : v2;
        TVector fromZ = v.Count % 3 == 1 ? v2 : v1;
        return new(v.Permute(ByPhase(v0, fromZ, fromY), sortX), v.Permute(ByPhase(fromY, v0, fromZ), sortY), v.Permute(ByPhase(fromZ, fromY, v0), sortZ));
    }

    [MethodImpl(Jit.Inline)]
    public readonly TVector LoadT(TScalar* source) => default(TLanes).Load(source);

    [MethodImpl(Jit.Inline)]
    public readonly void Store(SoaBlock<TVector, TLanes> tuples, TScalar* destination)
    {
        TLanes v = default;
        TVector x = v.Permute(tuples.X, unsortX), y = v.Permute(tuples.Y, unsortY), z = v.Permute(tuples.Z, unsortZ);
        v.Store(ByPhase(x, y, z), destination);
        v.Store(ByPhase(y, z, x), destination + (v.Count % 3 == 1 ? v.Count : 2 * v.Count));
        v.Store(ByPhase(z, x, y), destination + (v.Count % 3 == 1 ? 2 * v.Count : v.Count));
    }

    private static (TVector Sort, TVector Unsort) Permutations(int component)
    {
        TLanes v = default;
        Span<int> lanes = stackalloc int[v.Count], tuples = stackalloc int[v.Count];
        for (int tuple = 0; tuple < v.Count; tuple++)
        {
            lanes[tuple] = ((3 * tuple) + component) % v.Count;
            tuples[lanes[tuple]] = tuple;
        }

        return (v.Permutation(lanes), v.Permutation(tuples));
    }

    [MethodImpl(Jit.Inline)]
    private readonly TVector ByPhase(TVector first, TVector second, TVector third)
    {
        TLanes v = default;
        return v.Count == 1 ? first : v.SelectIfLess(phase, v.Create(1), first, v.SelectIfLess(phase, v.Create(2), second, third));
    }
}
