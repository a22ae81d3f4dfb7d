using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace Interp.Kernels.Formulas;

/// <summary>
/// The commonest blends of a struct that is exactly two, three or four floats: in a vector register where there is
/// one, and otherwise where the floats lie.
/// </summary>
internal static class FloatStructs
{
    [MethodImpl(Jit.Inline)]
    public static T Lerp<T>(T a, T b, float t)
        where T : struct =>
#if NET
        Vector128.IsHardwareAccelerated ? Store<T>(Float4Blends.Lerp(Load(a), Load(b), t)) :
#endif
        PortableFloats.Lerp(a, b, t);

    [MethodImpl(Jit.Inline)]
    public static T Nlerp<T>(T a, T b, float t)
        where T : struct =>
#if NET
        Vector128.IsHardwareAccelerated ? Store<T>(Float4Blends.Nlerp(Load(a), Load(b), t)) :
#endif
        PortableFloats.Nlerp(a, b, t);

    [MethodImpl(Jit.Inline)]
    public static T NlerpRotation<T>(T a, T b, float t, int scalarPart)
        where T : struct =>
#if NET
        Vector128.IsHardwareAccelerated ? Store<T>(Float4Blends.NlerpRotation(Load(a), Load(b), t, scalarPart)) :
#endif
        PortableFloats.NlerpRotation(a, b, t, scalarPart);

    [MethodImpl(Jit.Inline)]
    public static T SlerpRotation<T>(T a, T b, float t, int scalarPart)
        where T : struct =>
#if NET
        Vector128.IsHardwareAccelerated ? Store<T>(Float4Blends.SlerpRotation(Load(a), Load(b), t, scalarPart)) :
#endif
        PortableFloats.SlerpRotation(a, b, t, scalarPart);
#if NET

    [MethodImpl(Jit.Inline)]
    private static Vector128<float> Load<T>(T value)
        where T : struct => Packing.Pack(value).AsVector128();

    [MethodImpl(Jit.Inline)]
    private static T Store<T>(Vector128<float> packed)
        where T : struct => Packing.Unpack<T>(packed.AsVector4());
#endif
}
