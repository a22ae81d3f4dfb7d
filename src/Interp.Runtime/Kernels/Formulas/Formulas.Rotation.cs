using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using static Interp.Kernels.Formulas.FastPathLimits;

namespace Interp.Kernels.Formulas;

internal static partial class Formulas<TTuples, TVector, TLanes>
{
    /// <summary>
    /// Gives <c>x = 1 − |a·b|</c>, the argument of the slerp polynomials. False if the dot product is outside the range in which they
    /// may be used.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryShortArc(TVector dot, out TVector x)
    {
        TLanes v = default;
        TVector cosine = v.Abs(dot);
        x = v.Subtract(v.Create(1), cosine);
        return IsBetween(cosine, SmallestTrustedDot, LargestUnitDot);
    }

    /// <summary><c>(1 − t)·a ± t·b</c>, normalised, with the sign of <c>a·b</c>.</summary>
    public readonly struct NlerpRotation : IFormula
    {
        [MethodImpl(Jit.Inline)]
        public bool TryBlend(TTuples a, TTuples b, TVector t, out TTuples result)
        {
            TLanes v = default;
            TVector dot = a.Dot(b);
            bool isWellScaled = TryNormalize(b.ScaleAdd(v.FlipSign(t, dot), a.Scale(v.Subtract(v.Create(1), t))), out result);

            // A dot product of zero may come from an all-zero rotation, or be -0, which must not flip.
            return isWellScaled && IsWellScaled(v.Abs(dot));
        }
    }

    /// <summary><c>(sin((1 − t)θ)·a ± sin(tθ)·b) / sin θ</c>, with the sign of <c>a·b</c>, for t in [0, 1].</summary>
    public readonly struct SlerpRotation : IFormula
    {
        [MethodImpl(Jit.Inline)]
        public bool TryBlend(TTuples a, TTuples b, TVector t, out TTuples result)
        {
            TVector dot = a.Dot(b);
            if (!TryShortArc(dot, out TVector x) || !IsBetween(t, 0, 1))
            {
                result = default;
                return false;
            }

            a.ComputeWeights(x, t, out TVector weightAMinusOne, out TVector weightB);
            result = b.ScaleAdd(default(TLanes).FlipSign(weightB, dot), a.ScaleAdd(weightAMinusOne, a));
            return true;
        }
    }
}
