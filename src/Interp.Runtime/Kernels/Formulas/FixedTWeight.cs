using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;
using static Interp.Kernels.Formulas.SlerpCoefficients;

namespace Interp.Kernels.Formulas;

/// <summary>
/// One end's float slerp weight, for a span that has a single t. The terms in s, which is 1 − t for a and t for b, are evaluated
/// once, leaving a polynomial of degree 8 in <c>x = 1 − cos θ</c> for each pair.
/// </summary>
internal readonly struct FixedTWeight<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    private readonly TVector c0, c1, c2, c3, c4, c5, c6, c7, c8;

    public FixedTWeight(double s, double linearPart)
    {
        TLanes v = default;
        double s2 = s * s;
        double factor = s * (1 - s2);
        c0 = v.Create(linearPart);
        c1 = v.Create(factor * (P00 + (s2 * (P10 + (s2 * (P20 + (s2 * P30)))))));
        c2 = v.Create(factor * (P01 + (s2 * (P11 + (s2 * (P21 + (s2 * P31)))))));
        c3 = v.Create(factor * (P02 + (s2 * (P12 + (s2 * (P22 + (s2 * P32)))))));
        c4 = v.Create(factor * (P03 + (s2 * (P13 + (s2 * (P23 + (s2 * P33)))))));
        c5 = v.Create(factor * (P04 + (s2 * (P14 + (s2 * P24)))));
        c6 = v.Create(factor * (P05 + (s2 * (P15 + (s2 * P25)))));
        c7 = v.Create(factor * (P06 + (s2 * P16)));
        c8 = v.Create(factor * P07);
    }

    [MethodImpl(Jit.Inline)]
    public TVector At(TVector x, TVector x2)
    {
        TLanes v = default;
        TVector odd = v.MultiplyAdd(v.MultiplyAdd(v.MultiplyAdd(c7, x2, c5), x2, c3), x2, c1);
        TVector even = v.MultiplyAdd(v.MultiplyAdd(v.MultiplyAdd(v.MultiplyAdd(c8, x2, c6), x2, c4), x2, c2), x2, c0);
        return v.MultiplyAdd(odd, x, even);
    }
}
