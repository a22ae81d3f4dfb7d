using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;
using static Interp.Kernels.Formulas.FastPathLimits;

namespace Interp.Kernels.Formulas;

/// <summary>
/// The fast formulas, written once for every precision and vector width. Each returns false for an input that it cannot blend as
/// accurately as docs/numerics.md promises, and its caller hands that input to <see cref="Fallback"/>.
/// </summary>
internal static partial class Formulas<TTuples, TVector, TLanes>
    where TTuples : struct, ITuples<TTuples, TVector>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>A formula as a type, so that a loop can be compiled for it.</summary>
    public interface IFormula
    {
        bool TryBlend(TTuples a, TTuples b, TVector t, out TTuples result);
    }

    [MethodImpl(Jit.Inline)]
    public static bool TryNormalize(TTuples value, out TTuples result)
    {
        TLanes v = default;
        TVector square = value.Dot(value);
        result = value.Divide(v.Sqrt(square));
        return IsWellScaled(square);
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsWellScaled(TVector square) => IsBetween(square, 1 / LargestSquare, LargestSquare);

    [MethodImpl(Jit.Inline)]
    private static bool IsBetween(TVector value, double low, double high) => default(TTuples).AllInRange(value, low, high);

    public readonly struct Lerp : IFormula
    {
        [MethodImpl(Jit.Inline)]
        public bool TryBlend(TTuples a, TTuples b, TVector t, out TTuples result) => a.TryLerp(b, t, out result);
    }

    public readonly struct Nlerp : IFormula
    {
        [MethodImpl(Jit.Inline)]
        public bool TryBlend(TTuples a, TTuples b, TVector t, out TTuples result)
        {
            TLanes v = default;
            return TryNormalize(b.ScaleAdd(t, a.Scale(v.Subtract(v.Create(1), t))), out result);
        }
    }
}
