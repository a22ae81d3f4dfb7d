using System.Runtime.CompilerServices;

namespace Interp.Kernels;

/// <summary>Lerp, lane by lane: exact at both ends and when a equals b, and finite whenever the true result fits.</summary>
internal static class Line<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    [MethodImpl(Jit.Inline)]
    public static TVector Lerp(TVector a, TVector b, TVector t)
    {
        TLanes v = default;
        if (v.AllInRange(t, 0, 1))
        {
            return Between(a, b, t);
        }

        // Some lanes may still be inside, and their ends must stay exact. A NaN counts as outside.
        TVector outside = v.Multiply(t, v.Subtract(t, v.Create(1)));
        return v.SelectIfLess(outside, v.Create(float.Epsilon), Between(a, b, t), Beyond(a, b, t));
    }

    /// <summary>For t in [0, 1], as <c>(a − ta) + tb</c>. The usual <c>a + t(b − a)</c> can miss b, and overflow.</summary>
    [MethodImpl(Jit.Inline)]
    public static TVector Between(TVector a, TVector b, TVector t)
    {
        TLanes v = default;
        return v.SelectIfEqual(a, b, v.MultiplyAdd(t, b, v.MultiplyAdd(v.Negate(t), a, a)));
    }

    /// <summary>For any other t, where ta could overflow: the usual form at half scale. Adding <c>t − t</c> passes on a NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static TVector Beyond(TVector a, TVector b, TVector t)
    {
        TLanes v = default;
        TVector halfA = v.Multiply(a, v.Create(0.5));
        TVector half = v.MultiplyAdd(t, v.Subtract(v.Multiply(b, v.Create(0.5)), halfA), halfA);
        return v.Add(v.SelectIfEqual(a, b, v.Add(half, half)), v.Subtract(t, t));
    }
}
