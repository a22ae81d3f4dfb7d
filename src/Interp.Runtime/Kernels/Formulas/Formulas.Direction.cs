using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using static Interp.Kernels.Formulas.FastPathLimits;

namespace Interp.Kernels.Formulas;

internal static partial class Formulas<TTuples, TVector, TLanes>
{
    /// <summary>
    /// Splits the arc at its midpoint and slerps along the half that holds t. A half is at most 90°, so the polynomials
    /// serve every angle, and no weight exceeds 1 where the textbook formula divides by a vanishing sine.
    /// </summary>
    public readonly struct SlerpDirection : IFormula
    {
        [MethodImpl(Jit.Inline)]
        public bool TryBlend(TTuples a, TTuples b, TVector t, out TTuples result)
        {
            TLanes v = default;

            // When a and b differ in length, if only by rounding, a + b is tilted towards the longer. Near 180° that error would
            // dominate, so the part of the sum along b − a is removed.
            TTuples sum = a.Add(b);
            TTuples chord = b.Subtract(a);
            TTuples bisector = chord.ScaleAdd(v.Multiply(sum.Dot(chord), v.Create(-0.25)), sum);
            TVector square = bisector.Dot(bisector);
            if (!IsBetween(square, SmallestBisectorSquare, LargestBisectorSquare) || !IsBetween(t, 0, 1))
            {
                result = default;
                return false;
            }

            TVector length = v.Sqrt(square);
            TVector x = v.MultiplyAdd(length, v.Create(-0.5), v.Create(1));
            TVector fromEnd = v.SelectIfLess(t, v.Create(0.5), t, v.Subtract(v.Create(1), t));
            a.ComputeWeights(x, v.Add(fromEnd, fromEnd), out TVector weightEndMinusOne, out TVector weightMiddle);

            TTuples end = a.SelectNearerEnd(b, t);
            result = bisector.Divide(length).ScaleAdd(weightMiddle, end.ScaleAdd(weightEndMinusOne, end));
            return true;
        }
    }

    /// <summary>Slerps the direction and lerps the length.</summary>
    public readonly struct SlerpVector : IFormula
    {
        /// <summary>Normalising and scaling back would not return an end exactly, so the ends are declined.</summary>
        private const double JustAboveZero = 1e-37, JustBelowOne = 1 - 6e-8;

        [MethodImpl(Jit.Inline)]
        public bool TryBlend(TTuples a, TTuples b, TVector t, out TTuples result)
        {
            TLanes v = default;
            TVector squareA = a.Dot(a);
            TVector squareB = b.Dot(b);
            if (!IsWellScaled(squareA) || !IsWellScaled(squareB) || !IsBetween(t, JustAboveZero, JustBelowOne))
            {
                result = default;
                return false;
            }

            TVector lengthA = v.Sqrt(squareA);
            TVector lengthB = v.Sqrt(squareB);
            bool isAccurate = default(SlerpDirection).TryBlend(a.Divide(lengthA), b.Divide(lengthB), t, out TTuples direction);
            result = direction.Scale(LaneLerp<TVector, TLanes>.Lerp(lengthA, lengthB, t));
            return isAccurate;
        }
    }
}
