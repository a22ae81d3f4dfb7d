using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;
using Doubles = Interp.Kernels.Formulas.AosBlock<double, Interp.Kernels.Simd.OneLane<double>>;
using Fast = Interp.Kernels.Formulas.Formulas<Interp.Kernels.Formulas.AosBlock<double, Interp.Kernels.Simd.OneLane<double>>, double, Interp.Kernels.Simd.OneLane<double>>;

namespace Interp.Kernels.Formulas;

/// <summary>The scalar forms for two to four doubles, padded to four with zeros. <c>scalarPart</c> is the lane that holds a rotation's w.</summary>
internal static class PackedDoubles
{
    [MethodImpl(Jit.Inline)]
    public static Doubles Blend(Formula formula, in Doubles a, in Doubles b, double t, int scalarPart = ScalarPartIndex.Last) => formula switch
    {
        Formula.Lerp => Lerp(a, b, t),
        Formula.Nlerp => Call<Fast.Nlerp>(formula, a, b, t, scalarPart),
        Formula.SlerpVector => Call<Fast.SlerpVector>(formula, a, b, t, scalarPart),
        Formula.SlerpDirection => Call<Fast.SlerpDirection>(formula, a, b, t, scalarPart),
        Formula.NlerpRotation => Call<Fast.NlerpRotation>(formula, a, b, t, scalarPart),
        _ => Call<Fast.SlerpRotation>(formula, a, b, t, scalarPart),
    };

    [MethodImpl(Jit.Inline)]
    public static Doubles Lerp(in Doubles a, in Doubles b, double t) =>
        new(ScalarLerp.Lerp(a.V0, b.V0, t), ScalarLerp.Lerp(a.V1, b.V1, t), ScalarLerp.Lerp(a.V2, b.V2, t), ScalarLerp.Lerp(a.V3, b.V3, t));

    [MethodImpl(Jit.Inline)]
    public static Doubles Normalize(Doubles value, Doubles ifZero) =>
        Fast.TryNormalize(value, out Doubles result) ? result : Fallback.NormalizePacked<Doubles, double>(value, ifZero);

    [MethodImpl(Jit.Inline)]
    public static double Dot(Doubles a, Doubles b)
    {
        double dot = a.Dot(b);
        return Ieee754.IsFinite(dot) ? dot : Fallback.DotPacked<Doubles, double>(a, b);
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static Doubles Call<TFormula>(Formula formula, in Doubles a, in Doubles b, double t, int scalarPart)
        where TFormula : struct, Fast.IFormula =>
        default(TFormula).TryBlend(a, b, t, out Doubles result) ? result : ExtrapolateOrFallBack(formula, a, b, t, scalarPart);

    [MethodImpl(Jit.OptimizedNoInline)]
    private static Doubles ExtrapolateOrFallBack(Formula formula, in Doubles a, in Doubles b, double t, int scalarPart) =>
        Extrapolation<Doubles, double, OneLane<double>>.TrySlerp(formula, a, b, t, out Doubles result)
            ? result
            : Fallback.BlendPacked<Doubles, double>(formula, a, b, t, scalarPart);
}
