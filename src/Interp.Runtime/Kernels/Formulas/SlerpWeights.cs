using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;
using static Interp.Kernels.Formulas.SlerpCoefficients;
#if NET
using Interp.Kernels.Arithmetic;
#endif

namespace Interp.Kernels.Formulas;

/// <summary>
/// <c>sin((1 − t)θ)/sin θ</c> and <c>sin(tθ)/sin θ</c> from <c>x = 1 − cos θ</c>, for x and t in [0, 1], by polynomials.
/// They are exactly 1 and 0 at the ends. tools/coefficients/derive.py explains the two forms.
/// </summary>
internal static class SlerpWeights<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>
    /// Computes both weights. a's is returned minus 1, for use as <c>a + (weightA − 1)·a</c>: rounding a weight close to 1 would bias
    /// every small step the same way, and the length of a filtered rotation would drift.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static void Compute(TVector x, TVector t, out TVector weightAMinusOne, out TVector weightB)
    {
        if (default(TLanes).IsSingle)
        {
            ComputeSingle(x, t, out weightAMinusOne, out weightB);
        }
        else
        {
            ComputeDouble(x, t, out weightAMinusOne, out weightB);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void ComputeSingle(TVector x, TVector t, out TVector weightAMinusOne, out TVector weightB)
    {
        TLanes v = default;
        TVector x2 = v.Multiply(x, x);
        TVector x4 = v.Multiply(x2, x2);
        TVector p0 = v.MultiplyAdd(x4, Cubic(x, P04, P05, P06, P07), Cubic(x, P00, P01, P02, P03));
        TVector p1 = v.MultiplyAdd(x4, Quadratic(x, P14, P15, P16), Cubic(x, P10, P11, P12, P13));
        TVector p2 = v.MultiplyAdd(x4, Linear(x, P24, P25), Cubic(x, P20, P21, P22, P23));
        TVector p3 = Cubic(x, P30, P31, P32, P33);
        weightAMinusOne = SingleWeight(v.Subtract(v.Create(1), t), v.Negate(t), x, p0, p1, p2, p3);
        weightB = SingleWeight(t, t, x, p0, p1, p2, p3);
    }

    [MethodImpl(Jit.Inline)]
    private static TVector SingleWeight(TVector s, TVector linearPart, TVector x, TVector p0, TVector p1, TVector p2, TVector p3)
    {
        TLanes v = default;
        TVector s2 = v.Multiply(s, s);
        TVector p = v.MultiplyAdd(s2, v.MultiplyAdd(s2, v.MultiplyAdd(s2, p3, p2), p1), p0);
        return v.MultiplyAdd(p, v.Multiply(x, v.MultiplyAdd(v.Negate(s), s2, s)), linearPart);
    }

    /// <summary><c>z = θ²</c> from x, to double precision.</summary>
    [MethodImpl(Jit.Inline)]
    public static TVector SquaredAngle(TVector x)
    {
        TLanes v = default;
        TVector x2 = v.Multiply(x, x);
        TVector x4 = v.Multiply(x2, x2);
        TVector low = v.MultiplyAdd(x4, Cubic(x, G4, G5, G6, G7), Cubic(x, G0, G1, G2, G3));
        TVector high = v.MultiplyAdd(x4, v.MultiplyAdd(x4, Linear(x, G16, G17), Cubic(x, G12, G13, G14, G15)), Cubic(x, G8, G9, G10, G11));
        return v.Multiply(x, v.MultiplyAdd(v.Multiply(x4, x4), high, low));
    }

    [MethodImpl(Jit.Inline)]
    private static void ComputeDouble(TVector x, TVector t, out TVector weightAMinusOne, out TVector weightB)
    {
        TLanes v = default;
#if NET
        if (v.Count == 1 && Lanes256<double>.IsSupported)
        {
            (double forA, double forB) = OneDoubleWeights.Compute(ScalarConvert.Widen(x), ScalarConvert.Widen(t));
            (weightAMinusOne, weightB) = (v.Create(forA), v.Create(forB));
            return;
        }
#endif
        TVector z = SquaredAngle(x);
        TVector wholeSinc = SincMinusOne(z);
        TVector reciprocal = v.Divide(v.Create(1), v.Add(v.Create(1), wholeSinc));
        weightAMinusOne = DoubleWeight(v.Subtract(v.Create(1), t), v.Negate(t), z, wholeSinc, reciprocal);
        weightB = DoubleWeight(t, t, z, wholeSinc, reciprocal);
    }

    [MethodImpl(Jit.Inline)]
    private static TVector DoubleWeight(TVector s, TVector linearPart, TVector z, TVector wholeSinc, TVector reciprocal)
    {
        TLanes v = default;
        TVector partSinc = SincMinusOne(v.Multiply(v.Multiply(s, s), z));
        return v.MultiplyAdd(v.Multiply(s, v.Subtract(partSinc, wholeSinc)), reciprocal, linearPart);
    }

    /// <summary><c>sin(θ)/θ − 1</c> from <c>z = θ²</c>.</summary>
    [MethodImpl(Jit.Inline)]
    public static TVector SincMinusOne(TVector z)
    {
        TLanes v = default;
        TVector z2 = v.Multiply(z, z);
        return v.Multiply(z, v.MultiplyAdd(v.Multiply(z2, z2), Quadratic(z, T4, T5, T6), Cubic(z, T0, T1, T2, T3)));
    }

    [MethodImpl(Jit.Inline)]
    private static TVector Cubic(TVector x, double c0, double c1, double c2, double c3)
    {
        TLanes v = default;
        return v.MultiplyAdd(Quadratic(x, c1, c2, c3), x, v.Create(c0));
    }

    [MethodImpl(Jit.Inline)]
    private static TVector Quadratic(TVector x, double c0, double c1, double c2)
    {
        TLanes v = default;
        return v.MultiplyAdd(Linear(x, c1, c2), x, v.Create(c0));
    }

    [MethodImpl(Jit.Inline)]
    private static TVector Linear(TVector x, double c0, double c1)
    {
        TLanes v = default;
        return v.MultiplyAdd(v.Create(c1), x, v.Create(c0));
    }
}
