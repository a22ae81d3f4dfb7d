using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace Interp.Kernels.Simd;

/// <summary>
/// Moves a struct of two to four floats into a vector register and back. The JIT keeps a short struct's fields in
/// separate registers, so those go field by field: reading them as one would stall on a trip through memory.
/// </summary>
internal static class Packing
{
    private const string NotPackable = "Only a struct of two, three or four floats can be packed.";

    [MethodImpl(Jit.Inline)]
    public static Vector4 Pack<T>(T value)
        where T : struct
    {
#if NET
        if (typeof(T) == typeof(Vector3))
        {
            return ((Vector3)(object)value).AsVector128().AsVector4();
        }
#endif
        return Reinterpret.SizeOf<T>() == 4 * sizeof(float) ? Reinterpret.As<T, Vector4>(value)
            : Reinterpret.SizeOf<T>() == 3 * sizeof(float) ? Widen(Reinterpret.As<T, Three>(value))
            : Reinterpret.SizeOf<T>() == 2 * sizeof(float) ? Widen(Reinterpret.As<T, Two>(value))
            : throw new NotSupportedException(NotPackable);
    }

#if NET
    /// <summary>
    /// Like <see cref="Pack"/>, but the unused lanes may hold anything. The caller must not combine lanes, as a dot product does.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> PackUnzeroed<T>(T value)
        where T : struct =>
#if NET9_0_OR_GREATER
        typeof(T) == typeof(Vector3) ? ((Vector3)(object)value).AsVector128Unsafe() :
#endif
        Pack(value).AsVector128();
#endif

    [MethodImpl(Jit.Inline)]
    public static T Unpack<T>(Vector4 packed)
        where T : struct
    {
#if NET
        if (typeof(T) == typeof(Vector3))
        {
            return (T)(object)packed.AsVector128().AsVector3();
        }
#endif
        return Reinterpret.SizeOf<T>() == 4 * sizeof(float) ? Reinterpret.As<Vector4, T>(packed)
            : Reinterpret.SizeOf<T>() == 3 * sizeof(float) ? Reinterpret.As<Three, T>(new(packed.X, packed.Y, packed.Z))
            : Reinterpret.SizeOf<T>() == 2 * sizeof(float) ? Reinterpret.As<Two, T>(new(packed.X, packed.Y))
            : throw new NotSupportedException(NotPackable);
    }

    [MethodImpl(Jit.Inline)]
    public static Vector4 Create(float x, float y, float z, float w) =>
#if NET
        new(x, y, z, w);
#else
        // Burst does not document the constructor.
        new() { X = x, Y = y, Z = z, W = w };
#endif

    [MethodImpl(Jit.Inline)]
    private static Vector4 Widen(Three value) => Create(value.X, value.Y, value.Z, 0);

    [MethodImpl(Jit.Inline)]
    private static Vector4 Widen(Two value) => Create(value.X, value.Y, 0, 0);

    private readonly record struct Two(float X, float Y);

    private readonly record struct Three(float X, float Y, float Z);
}
