using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
#if NET
using System.Runtime.Intrinsics;
using Interp.Kernels.Simd;
#endif

#pragma warning disable CS8500 // T holds nothing but floats.

namespace Interp.Kernels.Formulas;

/// <summary>
/// The commonest blends of a struct that is exactly two, three or four floats: in a vector register where there is
/// one, and otherwise where the floats lie. Passing references costs .NET nothing once it is inlined, and saves Mono
/// copying each struct and converting t to double and back.
/// </summary>
internal static unsafe class FloatStructs
{
    [MethodImpl(Jit.Inline)]
    public static void Lerp<T>(in T a, in T b, in float t, out T result)
        where T : struct
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            result = Store<T>(Float4Blends.Lerp(Packing.PackUnzeroed(a), Packing.PackUnzeroed(b), t));
            return;
        }
#endif
        fixed (T* from = &a, to = &b, destination = &result)
        {
            if (sizeof(T) == 3 * sizeof(float))
            {
                PortableFloats.LerpThree((Vector3*)from, (Vector3*)to, t, (Vector3*)destination);
            }
            else
            {
                PortableFloats.Lerp((float*)from, (float*)to, t, (float*)destination, sizeof(T) / sizeof(float));
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void Nlerp<T>(in T a, in T b, in float t, out T result)
        where T : struct
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            result = Store<T>(Float4Blends.Nlerp(Load(a), Load(b), t));
            return;
        }
#endif
        fixed (T* from = &a, to = &b, destination = &result)
        {
            PortableFloats.Nlerp((float*)from, (float*)to, t, (float*)destination, sizeof(T) / sizeof(float));
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void NlerpRotation<T>(in T a, in T b, in float t, out T result, int scalarPart)
        where T : struct
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            result = Store<T>(Float4Blends.NlerpRotation(Load(a), Load(b), t, scalarPart));
            return;
        }
#endif
        fixed (T* from = &a, to = &b, destination = &result)
        {
            PortableFloats.NlerpRotation((float*)from, (float*)to, t, (float*)destination, scalarPart);
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void SlerpRotation<T>(in T a, in T b, in float t, out T result, int scalarPart)
        where T : struct
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            result = Store<T>(Float4Blends.SlerpRotation(Load(a), Load(b), t, scalarPart));
            return;
        }
#endif
        fixed (T* from = &a, to = &b, destination = &result)
        {
            PortableFloats.SlerpRotation((float*)from, (float*)to, t, (float*)destination, scalarPart);
        }
    }
#if NET

    [MethodImpl(Jit.Inline)]
    private static Vector128<float> Load<T>(T value)
        where T : struct => Packing.Pack(value).AsVector128();

    [MethodImpl(Jit.Inline)]
    private static T Store<T>(Vector128<float> packed)
        where T : struct => Packing.Unpack<T>(packed.AsVector4());
#endif
}
