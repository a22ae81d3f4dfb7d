using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels;
#if NET
using System.Runtime.Intrinsics;
using Fast = Interp.Kernels.Formulas<Interp.Kernels.Float4, System.Runtime.Intrinsics.Vector128<float>, Interp.Kernels.Lanes128<float>>;
#endif

namespace Interp.CompilerServices;

public static partial class PackedTuples
{
    /// <inheritdoc cref="TupleBlend.Lerp" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 Lerp(Vector4 a, Vector4 b, float t) =>
#if NET
        Vector128.IsHardwareAccelerated ? Float4Blends.Lerp(a.AsVector128(), b.AsVector128(), t).AsVector4() :
#endif
        Narrow(Lerp(Widen(a), Widen(b), t));

    /// <inheritdoc cref="TupleBlend.Nlerp" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 Nlerp(Vector4 a, Vector4 b, float t) =>
#if NET
        Vector128.IsHardwareAccelerated ? Float4Blends.Nlerp(a.AsVector128(), b.AsVector128(), t, TupleBlend.Nlerp).AsVector4() :
#endif
        Narrow(Nlerp(Widen(a), Widen(b), t));

    /// <inheritdoc cref="TupleBlend.SlerpVector" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 SlerpVector(Vector4 a, Vector4 b, float t) =>
#if NET
        Vector128.IsHardwareAccelerated ? Float4Blends.Call<Fast.SlerpVector>(TupleBlend.SlerpVector, a.AsVector128(), b.AsVector128(), t).AsVector4() :
#endif
        Narrow(SlerpVector(Widen(a), Widen(b), t));

    /// <inheritdoc cref="TupleBlend.SlerpDirection" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 SlerpDirection(Vector4 a, Vector4 b, float t) =>
#if NET
        Vector128.IsHardwareAccelerated ? Float4Blends.Call<Fast.SlerpDirection>(TupleBlend.SlerpDirection, a.AsVector128(), b.AsVector128(), t).AsVector4() :
#endif
        Narrow(SlerpDirection(Widen(a), Widen(b), t));

    /// <inheritdoc cref="TupleBlend.NlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 NlerpRotation(Vector4 a, Vector4 b, float t) =>
#if NET
        Vector128.IsHardwareAccelerated ? Float4Blends.Nlerp(a.AsVector128(), b.AsVector128(), t, TupleBlend.NlerpRotation).AsVector4() :
#endif
        Narrow(NlerpRotation(Widen(a), Widen(b), t));

    /// <inheritdoc cref="TupleBlend.SlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 SlerpRotation(Vector4 a, Vector4 b, float t) =>
#if NET
        Vector128.IsHardwareAccelerated ? Float4Blends.SlerpRotation(a.AsVector128(), b.AsVector128(), t).AsVector4() :
#endif
        PortableRotation.Slerp(a, b, t);

    /// <inheritdoc cref="Normalize(Double4)" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 Normalize(Vector4 value) => Normalize(value, Vector4.Zero);

    /// <inheritdoc cref="NormalizeRotation(Double4)" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 NormalizeRotation(Vector4 value) => Normalize(value, Vector4.UnitW);

    /// <inheritdoc cref="Dot(Double4, Double4)" />
    [MethodImpl(Jit.Inline)]
    public static float Dot(Vector4 a, Vector4 b)
    {
        float dot = Vector4.Dot(a, b);
        return Math.Abs(dot) <= float.MaxValue ? dot : (float)DotCarefully(Widen(a), Widen(b));
    }

    /// <summary>Reinterprets a struct that is exactly two, three or four floats.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector4 Pack<T>(in T value)
        where T : struct => Packing.Pack(value);

    /// <summary>The reverse of <see cref="Pack"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static T Unpack<T>(Vector4 packed)
        where T : struct => Packing.Unpack<T>(packed);

    [MethodImpl(Jit.Inline)]
    private static Vector4 Normalize(Vector4 value, Vector4 ifZero)
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            return (Fast.TryNormalize(new(value.AsVector128()), out Float4 result)
                ? result.Value
                : NormalizeCarefully<Vector128<float>, float>(value.AsVector128(), ifZero.AsVector128())).AsVector4();
        }
#endif
        return value == Vector4.Zero ? ifZero : Narrow(Normalize(Widen(value)));
    }

    [MethodImpl(Jit.Inline)]
    private static Double4 Widen(Vector4 value) => new(value.X, value.Y, value.Z, value.W);

    [MethodImpl(Jit.Inline)]
    private static Vector4 Narrow(Double4 value) => new((float)value.X, (float)value.Y, (float)value.Z, (float)value.W);
}
