using Interp.Kernels.Arithmetic;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>
/// Blends one tuple of any length in two passes: one for the three dot products, and one for a weighted sum.
/// What that cannot do accurately goes to <see cref="Fallback"/>.
/// </summary>
internal static unsafe class LongBlend<TScalar, TVector, TLanes>
    where TScalar : unmanaged
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>Squared lengths between this and its reciprocal leave a float room for every product and weight.</summary>
    private const double LargestSquare = 1e24;

    /// <summary>Past 120° the weights exceed 1 and cancel, which magnifies the rounding of the dot products.</summary>
    private const double SmallestCosine = -0.5;

    public static void Blend(Formula formula, TScalar* a, TScalar* b, double t, TScalar* destination, nint length)
    {
        if (formula == Formula.Lerp)
        {
            LongPasses<TScalar, TVector, TLanes>.Lerp(a, b, t, destination, length);
        }
        else if (TryComputeWeights(formula, a, b, t, length, out double weightA, out double weightB))
        {
            LongPasses<TScalar, TVector, TLanes>.Combine(a, weightA, b, weightB, destination, length);
        }
        else
        {
            Fallback.Blend<TScalar>(formula, new(a, (int)length), new(b, (int)length), t, new(destination, (int)length));
        }
    }

    public static void Normalize(TScalar* value, TScalar* destination, int length)
    {
        double square = LongPasses<TScalar, TVector, TLanes>.Products(value, value, length).AA;
        if (IsWellScaled(square))
        {
            LongPasses<TScalar, TVector, TLanes>.Combine(value, 1 / Math.Sqrt(square), value, 0, destination, length);
        }
        else
        {
            Fallback.Normalize<TScalar>(new(value, length), new(destination, length));
        }
    }

    public static double Dot(TScalar* a, TScalar* b, int length)
    {
        double dot = LongPasses<TScalar, TVector, TLanes>.Products(a, b, length).AB;
        return Ieee754.IsFinite(dot) ? dot : Fallback.Dot<TScalar>(new(a, length), new(b, length));
    }

    private static bool TryComputeWeights(Formula formula, TScalar* a, TScalar* b, double t, nint length, out double weightA, out double weightB)
    {
        weightA = weightB = 0;
        if (t is not (> 0 and < 1) || formula is Formula.NlerpRotation or Formula.SlerpRotation)
        {
            return false;
        }

        (double aa, double bb, double ab) = LongPasses<TScalar, TVector, TLanes>.Products(a, b, length);
        double lengthA = Math.Sqrt(aa), lengthB = Math.Sqrt(bb);
        double cosine = ab / (lengthA * lengthB);
        if (!IsWellScaled(aa) || !IsWellScaled(bb) || cosine < SmallestCosine)
        {
            return false;
        }

        if (formula == Formula.Nlerp)
        {
            double lerpedLength = Math.Sqrt(((1 - t) * (1 - t) * aa) + (2 * (1 - t) * t * ab) + (t * t * bb));
            weightA = (1 - t) / lerpedLength;
            weightB = t / lerpedLength;
            return true;
        }

        // Along the half of the arc that holds t. Its midpoint is the sum of the two directions over 2·cos(θ/2).
        double halfCosine = Math.Sqrt((1 + cosine) / 2);
        SlerpWeights<double, OneLane<double>>.Compute(1 - halfCosine, 2 * Math.Min(t, 1 - t), out double endMinusOne, out double middle);
        double end = 1 + endMinusOne;
        middle /= 2 * halfCosine;
        double resultLength = ScalarLerp.Lerp(lengthA, lengthB, t);
        weightA = (t < 0.5 ? end + middle : middle) * (resultLength / lengthA);
        weightB = (t < 0.5 ? middle : end + middle) * (resultLength / lengthB);
        return true;
    }

    private static bool IsWellScaled(double square) => square is > 1 / LargestSquare and < LargestSquare;
}
