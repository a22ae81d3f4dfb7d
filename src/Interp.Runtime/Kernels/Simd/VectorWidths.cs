using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace Interp.Kernels.Simd;

/// <summary>A loop that can be compiled for any vector width.</summary>
internal interface IVectorLoop
{
    void Run<TVector, TLanes>()
        where TVector : unmanaged
        where TLanes : struct, ILanes<TVector>;
}

/// <summary>Chooses among the vector widths of this processor, with no object and no virtual call.</summary>
internal static class VectorWidths
{
    /// <summary>Runs a loop on the widest vectors that <paramref name="count"/> lanes fill, or else on the narrowest.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Run<TScalar, TLoop>(ref TLoop loop, nint count)
        where TScalar : unmanaged
        where TLoop : struct, IVectorLoop
    {
#if NET
        if (Lanes512<TScalar>.IsSupported && count >= Vector512<TScalar>.Count)
        {
            loop.Run<Vector512<TScalar>, Lanes512<TScalar>>();
            return;
        }

        if (Lanes256<TScalar>.IsSupported && count >= Vector256<TScalar>.Count)
        {
            loop.Run<Vector256<TScalar>, Lanes256<TScalar>>();
            return;
        }

        if (Lanes128<TScalar>.IsSupported)
        {
            loop.Run<Vector128<TScalar>, Lanes128<TScalar>>();
            return;
        }
#endif
        loop.Run<double, OneLane<TScalar>>();
    }
}
