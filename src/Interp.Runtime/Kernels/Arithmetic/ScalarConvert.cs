using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Interp.Kernels.Arithmetic;

/// <summary>Converts between double and a type parameter that is float or double, with no boxing on any runtime.</summary>
internal static unsafe class ScalarConvert
{
    [MethodImpl(Jit.Inline)]
    public static double Widen<TScalar>(TScalar value)
        where TScalar : unmanaged => sizeof(TScalar) == sizeof(float) ? *(float*)&value : *(double*)&value;

    /// <summary>
    /// Converts a float to a double without a false dependency. On x86 a plain cast waits for the last value of its destination
    /// register, which can make each iteration of a loop wait for the one before.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static double WidenIndependently(float value) =>
#if NET
        Sse2.IsSupported ? Sse2.ConvertToVector128Double(Vector128.CreateScalarUnsafe(value)).ToScalar() :
#endif
        value;

    [MethodImpl(Jit.Inline)]
    public static TScalar Narrow<TScalar>(double value)
        where TScalar : unmanaged
    {
        float single = (float)value;
        return sizeof(TScalar) == sizeof(float) ? *(TScalar*)&single : *(TScalar*)&value;
    }
}
