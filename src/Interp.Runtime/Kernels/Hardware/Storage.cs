using System.Runtime.CompilerServices;

namespace Interp.Kernels;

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
}
