using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;
using Doubles = Interp.Kernels.Formulas.Block<double, Interp.Kernels.Simd.OneLane<double>>;
using Fast = Interp.Kernels.Formulas.Formulas<Interp.Kernels.Formulas.Block<double, Interp.Kernels.Simd.OneLane<double>>, double, Interp.Kernels.Simd.OneLane<double>>;

namespace Interp.Kernels.Formulas;

/// <summary>The scalar forms for two to four doubles, padded to four with zeros. <c>scalarPart</c> is the lane that holds a rotation's w.</summary>
internal static class PackedDoubles
{
    [MethodImpl(Jit.Inline)]
    public static Doubles Blend(Formula formula, in Doubles a, in Doubles b, double t, int scalarPart = Domain.LastLane) => formula switch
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
        new(Line.Lerp(a.V0, b.V0, t), Line.Lerp(a.V1, b.V1, t), Line.Lerp(a.V2, b.V2, t), Line.Lerp(a.V3, b.V3, t));

    [MethodImpl(Jit.Inline)]
    public static Doubles Normalize(Doubles value, Doubles ifZero) =>
        Fast.TryNormalize(value, out Doubles result) ? result : Careful.NormalizePacked<Doubles, double>(value, ifZero);

    [MethodImpl(Jit.Inline)]
    public static double Dot(Doubles a, Doubles b)
    {
        double dot = a.Dot(b);
        return Ieee754.IsFinite(dot) ? dot : Careful.DotPacked<Doubles, double>(a, b);
    }

    [MethodImpl(Jit.Optimized)]
    private static Doubles Call<TFormula>(Formula formula, in Doubles a, in Doubles b, double t, int scalarPart)
        where TFormula : struct, Fast.IFormula =>
        default(TFormula).TryBlend(a, b, t, out Doubles result) ? result : Declined(formula, a, b, t, scalarPart);

    [MethodImpl(Jit.Optimized)]
    private static Doubles Declined(Formula formula, in Doubles a, in Doubles b, double t, int scalarPart) =>
        Extrapolation<Doubles, double, OneLane<double>>.TrySlerp(formula, a, b, t, out Doubles result)
            ? result
            : Careful.BlendPacked<Doubles, double>(formula, a, b, t, scalarPart);
}
