using System.Runtime.CompilerServices;
using static Interp.Kernels.Domain;

namespace Interp.Kernels;

internal static partial class Formulas<TTuples, TVector, TLanes>
{
    /// <summary>Gives <c>x = 1 − |a·b|</c>, and whether the polynomials hold there.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryShortArc(TVector dot, out TVector x)
    {
        TLanes v = default;
        TVector cosine = v.Abs(dot);
        x = v.Subtract(v.Create(1), cosine);
        return IsBetween(cosine, SmallestTrustedDot, LargestUnitDot);
    }

    public readonly struct NlerpRotation : IFormula
    {
        [MethodImpl(Jit.Inline)]
        public bool TryBlend(TTuples a, TTuples b, TVector t, out TTuples result)
        {
            TLanes v = default;

            // Adding zero turns a dot product of -0 into +0, which does not flip.
            TVector weightB = v.FlipSign(t, v.Add(a.Dot(b), default));
            return TryNormalize(b.ScaleAdd(weightB, a.Scale(v.Subtract(v.Create(1), t))), out result);
        }
    }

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

            a.Weigh(x, t, out TVector weightAMinusOne, out TVector weightB);
            result = b.ScaleAdd(default(TLanes).FlipSign(weightB, dot), a.ScaleAdd(weightAMinusOne, a));
            return true;
        }
    }
}
