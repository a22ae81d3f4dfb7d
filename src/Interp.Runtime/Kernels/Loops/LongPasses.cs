using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>The vectorised passes over one long tuple.</summary>
internal static unsafe class LongPasses<TScalar, TVector, TLanes>
    where TScalar : unmanaged
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>Terms that one lane adds up before they move to a compensated sum, which bounds the error at any length.</summary>
    private const int TermsPerLane = 32;

    /// <summary>a·a, b·b and a·b, in one pass.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static (double AA, double BB, double AB) Products(TScalar* a, TScalar* b, nint length)
    {
        TLanes v = default;
        CompensatedSum aa = default, bb = default, ab = default;
        nint i = 0, step = 2 * v.Count;
        while (i + step <= length)
        {
            // Two sets of sums, so that one multiply-add need not wait for the one before it.
            TVector aa0 = default, bb0 = default, ab0 = default, aa1 = default, bb1 = default, ab1 = default;
            for (nint last = (nint)Math.Min((long)length, i + (TermsPerLane * step)) - step; i <= last; i += step)
            {
                TVector a0 = v.Load(a + i), b0 = v.Load(b + i), a1 = v.Load(a + i + v.Count), b1 = v.Load(b + i + v.Count);
                aa0 = v.MultiplyAdd(a0, a0, aa0);
                bb0 = v.MultiplyAdd(b0, b0, bb0);
                ab0 = v.MultiplyAdd(a0, b0, ab0);
                aa1 = v.MultiplyAdd(a1, a1, aa1);
                bb1 = v.MultiplyAdd(b1, b1, bb1);
                ab1 = v.MultiplyAdd(a1, b1, ab1);
            }

            aa.Add(v.Sum(v.Add(aa0, aa1)));
            bb.Add(v.Sum(v.Add(bb0, bb1)));
            ab.Add(v.Sum(v.Add(ab0, ab1)));
        }

        double restAA = 0, restBB = 0, restAB = 0;
        for (; i < length; i++)
        {
            double x = ScalarConvert.Widen(a[i]), y = ScalarConvert.Widen(b[i]);
            restAA += x * x;
            restBB += y * y;
            restAB += x * y;
        }

        return (aa.Value + restAA, bb.Value + restBB, ab.Value + restAB);
    }

    /// <summary><c>weightA·a + weightB·b</c>.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static void Combine(TScalar* a, double weightA, TScalar* b, double weightB, TScalar* destination, nint length)
    {
        TLanes v = default;
        TVector wideA = v.Create(weightA), wideB = v.Create(weightB);
        nint i = 0;
        for (; i <= length - v.Count; i += v.Count)
        {
            v.Store(v.MultiplyAdd(v.Load(b + i), wideB, v.Multiply(v.Load(a + i), wideA)), destination + i);
        }

        for (; i < length; i++)
        {
            destination[i] = ScalarConvert.Narrow<TScalar>((ScalarConvert.Widen(a[i]) * weightA) + (ScalarConvert.Widen(b[i]) * weightB));
        }
    }

    public static void Lerp(TScalar* a, TScalar* b, double t, TScalar* destination, nint length)
    {
        for (nint i = 0; i < length;)
        {
            i = LerpWhileFinite(a, b, t, destination, i, length);
            for (nint end = i + (nint)Math.Min(default(TLanes).Count, (long)(length - i)); i < end; i++)
            {
                ScalarLerp.Lerp(a + i, b + i, t, destination + i);
            }
        }
    }

    /// <summary>
    /// Lerps whole vectors until a result is not finite, and returns the index reached. While four vectors are left, they share one
    /// check.
    /// </summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    private static nint LerpWhileFinite(TScalar* a, TScalar* b, double t, TScalar* destination, nint index, nint length)
    {
        TLanes v = default;
        AosLayout<TScalar, TVector, TLanes> layout = default;
        TVector wideT = v.Create(t);
        for (; t < 1 && index <= length - (4 * v.Count); index += 4 * v.Count)
        {
            TVector v0 = LerpBelowOne(a + index, b + index, 0, wideT), v1 = LerpBelowOne(a + index, b + index, 1, wideT);
            TVector v2 = LerpBelowOne(a + index, b + index, 2, wideT), v3 = LerpBelowOne(a + index, b + index, 3, wideT);
            if (!LaneLerp<TVector, TLanes>.AllFinite(v.Add(v.Add(v0, v1), v.Add(v2, v3))))
            {
                break;
            }

            layout.Store(new(v0, v1, v2, v3), destination + index);
        }

        for (; index <= length - v.Count; index += v.Count)
        {
            TVector lerped = LaneLerp<TVector, TLanes>.Lerp(v.Load(a + index), v.Load(b + index), wideT);
            if (!LaneLerp<TVector, TLanes>.AllFinite(lerped))
            {
                break;
            }

            v.Store(lerped, destination + index);
        }

        return index;
    }

    [MethodImpl(Jit.Inline)]
    private static TVector LerpBelowOne(TScalar* a, TScalar* b, int vector, TVector t)
    {
        TLanes v = default;
        TVector from = v.Load(a + (vector * v.Count));
        return v.MultiplyAdd(t, v.Subtract(v.Load(b + (vector * v.Count)), from), from);
    }
}
