using System.Runtime.CompilerServices;

namespace Interp.Kernels.Hardware;

/// <summary>Converts between double and a type parameter that is float or double, with no boxing on any runtime.</summary>
internal static unsafe class Storage
{
    [MethodImpl(Jit.Inline)]
    public static double Widen<TScalar>(TScalar value)
        where TScalar : unmanaged => sizeof(TScalar) == sizeof(float) ? *(float*)&value : *(double*)&value;

    [MethodImpl(Jit.Inline)]
    public static TScalar Narrow<TScalar>(double value)
        where TScalar : unmanaged
    {
        float single = (float)value;
        return sizeof(TScalar) == sizeof(float) ? *(TScalar*)&single : *(TScalar*)&value;
    }

    [MethodImpl(Jit.Inline)]
    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

    // Burst does not document double.IsNaN, double.IsInfinity or BitConverter, so the kernels use these.
    [MethodImpl(Jit.Inline)]
    public static bool IsNaN(double value) => !(Math.Abs(value) >= 0);

    [MethodImpl(Jit.Inline)]
    public static bool IsInfinity(double value) => Math.Abs(value) > double.MaxValue;

    [MethodImpl(Jit.Inline)]
    public static long ToBits(double value) =>
#if NET
        BitConverter.DoubleToInt64Bits(value);
#else
        *(long*)&value;
#endif

    [MethodImpl(Jit.Inline)]
    public static double FromBits(long bits) =>
#if NET
        BitConverter.Int64BitsToDouble(bits);
#else
        *(double*)&bits;
#endif
}
