using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Formulas;

/// <summary><see cref="ScalarLerp"/>, lane by lane.</summary>
internal static class LaneLerp<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>The lerp of each lane. A lane whose result is not finite may be wrong, and must be redone by <see cref="ScalarLerp"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static TVector Lerp(TVector a, TVector b, TVector t)
    {
        TLanes v = default;
        TVector one = v.Create(1);
        return v.MultiplyAdd(v.SelectIfLess(t, one, t, v.Subtract(t, one)), v.Subtract(b, a), v.SelectIfLess(t, one, a, b));
    }

    [MethodImpl(Jit.Inline)]
    public static bool AllFinite(TVector x)
    {
        TLanes v = default;
        return v.AllNumbers(v.Subtract(x, x));
    }
}
