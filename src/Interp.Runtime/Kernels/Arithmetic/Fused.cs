using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
#if NET
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace Interp.Kernels.Arithmetic;

/// <summary><c>x·y + addend</c> on single numbers, rounded once wherever the vector code rounds it once.</summary>
internal static class Fused
{
#if NET
    private static bool IsSupported => Fma.IsSupported || AdvSimd.Arm64.IsSupported;
#endif

    [MethodImpl(Jit.Inline)]
    public static float MultiplyAdd(float x, float y, float addend) =>
#if NET
        IsSupported ? MathF.FusedMultiplyAdd(x, y, addend) :
#endif
        (x * y) + addend;

    [MethodImpl(Jit.Inline)]
    public static double MultiplyAdd(double x, double y, double addend) =>
#if NET
        IsSupported ? Math.FusedMultiplyAdd(x, y, addend) :
#endif
        (x * y) + addend;
}
