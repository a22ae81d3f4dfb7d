using System.Runtime.CompilerServices;

namespace Interp.Kernels.Hardware;

/// <summary><c>x·y + addend</c> on single numbers, rounded once wherever the vector code rounds it once.</summary>
internal static class Fused
{
    [MethodImpl(Jit.Inline)]
    public static float MultiplyAdd(float x, float y, float addend) =>
#if NET
        Lanes128<float>.CanFuse ? MathF.FusedMultiplyAdd(x, y, addend) :
#endif
        (x * y) + addend;

    [MethodImpl(Jit.Inline)]
    public static double MultiplyAdd(double x, double y, double addend) =>
#if NET
        Lanes128<double>.CanFuse ? Math.FusedMultiplyAdd(x, y, addend) :
#endif
        (x * y) + addend;
}
