using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Formulas;

/// <summary>
/// Slerp of one pair of unit tuples up to one step beyond an end, as in dead reckoning. The result is the mirror image,
/// in that end, of a slerp between the ends, so the polynomials for t in [0, 1] serve.
/// </summary>
internal static class Extrapolation<TTuples, TVector, TLanes>
    where TTuples : struct, ITuples<TTuples, TVector>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>An end with a smaller squared length than this is not a unit tuple, and may be zero, so nothing can be reflected in it.</summary>
    private const double SmallestSquare = 0.5;

    [MethodImpl(Jit.Inline)]
    public static bool TrySlerp(Formula formula, TTuples a, TTuples b, double t, out TTuples result)
    {
        TLanes v = default;
        result = default;
        TTuples end = t < 0 ? a : b, inside = default;
        TVector insideT = v.Create(t < 0 ? -t : 2 - t), square = end.Dot(end);
        bool isOneStepBeyond = t is (>= -1 and < 0) or (> 1 and <= 2);
        if (!isOneStepBeyond || !end.AllInRange(square, SmallestSquare, FastPathLimits.LargestUnitDot))
        {
            return false;
        }

        bool isAccurate = formula switch
        {
            Formula.SlerpRotation => default(Formulas<TTuples, TVector, TLanes>.SlerpRotation).TryBlend(a, b, insideT, out inside),
            Formula.SlerpDirection => default(Formulas<TTuples, TVector, TLanes>.SlerpDirection).TryBlend(a, b, insideT, out inside),
            _ => false,
        };
        result = end.ScaleAdd(v.Multiply(end.Dot(inside), v.Divide(v.Create(2), square)), inside.Scale(v.Create(-1)));
        return isAccurate;
    }
}
