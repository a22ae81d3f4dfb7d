using System.Runtime.CompilerServices;

namespace Interp.Kernels;

/// <summary>Lerp, lane by lane.</summary>
internal static class Line<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>
    /// Steps from the nearer end. <c>a + t(b − a)</c> alone can miss b at t = 1, and <c>(1 − t)a + tb</c> can move
    /// when a equals b. The result is not finite when <c>b − a</c> overflows.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static TVector Lerp(TVector a, TVector b, TVector t)
    {
        TLanes v = default;
        return v.MultiplyAdd(FromNearerEnd(t), v.Subtract(b, a), v.SelectIfLess(t, v.Create(0.5), a, b));
    }

    [MethodImpl(Jit.Inline)]
    public static TVector FromNearerEnd(TVector t)
    {
        TLanes v = default;
        return v.SelectIfLess(t, v.Create(0.5), t, v.Subtract(t, v.Create(1)));
    }

    [MethodImpl(Jit.Inline)]
    public static bool IsFinite(TVector x)
    {
        TLanes v = default;
        return v.AllAtMost(v.Abs(x), v.Create(v.IsSingle ? float.MaxValue : double.MaxValue));
    }
}
