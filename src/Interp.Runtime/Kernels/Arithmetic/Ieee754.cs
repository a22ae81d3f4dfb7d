using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;

namespace Interp.Kernels.Arithmetic;

/// <summary>
/// Classifies a double and reads its bits. Burst does not document <c>double.IsNaN</c>, <c>double.IsInfinity</c> or
/// <see cref="BitConverter"/>, so whatever a generated blend reaches calls these instead.
/// </summary>
internal static unsafe class Ieee754
{
    [MethodImpl(Jit.Inline)]
    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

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
