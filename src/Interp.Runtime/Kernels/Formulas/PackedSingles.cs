using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;
using Doubles = Interp.Kernels.Formulas.AosBlock<double, Interp.Kernels.Simd.OneLane<double>>;
#if NET
using System.Runtime.Intrinsics;
using Fast = Interp.Kernels.Formulas.Formulas<Interp.Kernels.Formulas.Float4, System.Runtime.Intrinsics.Vector128<float>, Interp.Kernels.Simd.Lanes128<float>>;
#endif

namespace Interp.Kernels.Formulas;

/// <summary>The scalar forms for two to four floats, padded to four with zeros. <c>scalarPart</c> is the lane that holds a rotation's w.</summary>
internal static class PackedSingles
{
    /// <summary>
    /// Blends by a formula that is chosen at run time. A caller that knows its formula calls that method, which costs less to inline.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Vector4 Blend(Formula formula, Vector4 a, Vector4 b, float t, int scalarPart) => formula switch
    {
        Formula.Lerp => Lerp(a, b, t),
        Formula.Nlerp => Nlerp(a, b, t),
        Formula.SlerpVector => SlerpVector(a, b, t),
        Formula.SlerpDirection => SlerpDirection(a, b, t),
        Formula.NlerpRotation => NlerpRotation(a, b, t, scalarPart),
        _ => SlerpRotation(a, b, t, scalarPart),
    };

    [MethodImpl(Jit.Inline)]
    public static Vector4 Lerp(Vector4 a, Vector4 b, float t)
    {
        FloatStructs.Lerp(a, b, t, out Vector4 result);
        return result;
    }

    [MethodImpl(Jit.Inline)]
    public static Vector4 Nlerp(Vector4 a, Vector4 b, float t)
    {
        FloatStructs.Nlerp(a, b, t, out Vector4 result);
        return result;
    }

    [MethodImpl(Jit.Inline)]
    public static Vector4 SlerpVector(Vector4 a, Vector4 b, float t) =>
#if NET
        Vector128.IsHardwareAccelerated ? Float4Blends.Call<Fast.SlerpVector>(Formula.SlerpVector, a.AsVector128(), b.AsVector128(), t).AsVector4() :
#endif
        Narrow(PackedDoubles.Blend(Formula.SlerpVector, Widen(a), Widen(b), t));

    [MethodImpl(Jit.Inline)]
    public static Vector4 SlerpDirection(Vector4 a, Vector4 b, float t) =>
#if NET
        Vector128.IsHardwareAccelerated ? Float4Blends.Call<Fast.SlerpDirection>(Formula.SlerpDirection, a.AsVector128(), b.AsVector128(), t).AsVector4() :
#endif
        Narrow(PackedDoubles.Blend(Formula.SlerpDirection, Widen(a), Widen(b), t));

    [MethodImpl(Jit.Inline)]
    public static Vector4 NlerpRotation(Vector4 a, Vector4 b, float t, int scalarPart)
    {
        FloatStructs.NlerpRotation(a, b, t, out Vector4 result, scalarPart);
        return result;
    }

    [MethodImpl(Jit.Inline)]
    public static Vector4 SlerpRotation(Vector4 a, Vector4 b, float t, int scalarPart)
    {
        FloatStructs.SlerpRotation(a, b, t, out Vector4 result, scalarPart);
        return result;
    }

    [MethodImpl(Jit.Inline)]
    public static Vector4 Normalize(Vector4 value, Vector4 ifZero)
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            return (Fast.TryNormalize(new(value.AsVector128()), out Float4 result)
                ? result.Value
                : Fallback.NormalizePacked<Vector128<float>, float>(value.AsVector128(), ifZero.AsVector128())).AsVector4();
        }
#endif
        return Narrow(PackedDoubles.Normalize(Widen(value), Widen(ifZero)));
    }

    [MethodImpl(Jit.Inline)]
    public static float Dot(Vector4 a, Vector4 b)
    {
#if NET
        float dot = Vector4.Dot(a, b);
#else
        float dot = ((a.X * b.X) + (a.Y * b.Y)) + ((a.Z * b.Z) + (a.W * b.W));
#endif
        return Math.Abs(dot) <= float.MaxValue ? dot : (float)Fallback.DotPacked<Doubles, double>(Widen(a), Widen(b));
    }

    [MethodImpl(Jit.Inline)]
    private static Doubles Widen(Vector4 value) => new(value.X, value.Y, value.Z, value.W);

    [MethodImpl(Jit.Inline)]
    private static Vector4 Narrow(Doubles value) => Packing.Create((float)value.V0, (float)value.V1, (float)value.V2, (float)value.V3);
}
