using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Kernels.Formulas;

/// <summary>
/// Lerp of one number: exact at both ends and when a equals b, monotonic in t, and finite whenever the true result fits.
/// It is <c>a + t(b − a)</c> below t = 1, where rounding cannot carry it past b, and <c>b + (t − 1)(b − a)</c> from there on.
/// </summary>
internal static class ScalarLerp
{
    [MethodImpl(Jit.Inline)]
    public static float Lerp(float a, float b, float t)
    {
        float result = Fused.MultiplyAdd(t, b - a, a);
        return IsFiniteBelowOne(result, t) ? result : LerpAny(a, b, t);
    }

    [MethodImpl(Jit.Inline)]
    public static double Lerp(double a, double b, double t)
    {
        double result = Fused.MultiplyAdd(t, b - a, a);
        return IsFiniteBelowOne(result, t) ? result : LerpAny(a, b, t);
    }

    /// <summary>Lerps in the precision in which the numbers are stored, so that the result agrees with the vector code to the last bit.</summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe void Lerp<TScalar>(TScalar* a, TScalar* b, double t, TScalar* destination)
        where TScalar : unmanaged
    {
        if (sizeof(TScalar) == sizeof(float))
        {
            *(float*)destination = Lerp(*(float*)a, *(float*)b, (float)t);
        }
        else
        {
            *(double*)destination = Lerp(*(double*)a, *(double*)b, t);
        }
    }

    /// <summary>
    /// Whether <c>a + t(b − a)</c> is the answer: t is below 1 and the result is finite. One comparison tests both, because
    /// <c>0·result</c> is NaN unless the result is finite. Passing the sum of several results checks them all.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsFiniteBelowOne(float result, float t) => Fused.MultiplyAdd(result, 0, t) < 1;

    /// <inheritdoc cref="IsFiniteBelowOne(float, float)" />
    [MethodImpl(Jit.Inline)]
    public static bool IsFiniteBelowOne(double result, double t) => Fused.MultiplyAdd(result, 0, t) < 1;

    [MethodImpl(Jit.NoInline)]
    private static float LerpAny(float a, float b, float t)
    {
        float result = t < 1 ? Fused.MultiplyAdd(t, b - a, a) : Fused.MultiplyAdd(t - 1, b - a, b);
        return Math.Abs(result) <= float.MaxValue ? result : (float)LerpAny((double)a, b, t);
    }

    [MethodImpl(Jit.NoInline)]
    private static double LerpAny(double a, double b, double t)
    {
        double result = FromNearEnd(a, b, t);
        if (Ieee754.IsFinite(result))
        {
            return result;
        }

        if (Ieee754.IsNaN(a) || Ieee754.IsNaN(b) || Ieee754.IsNaN(t))
        {
            return double.NaN;
        }

        if (t == 0 || a == b)
        {
            return a;
        }

        if (t == 1)
        {
            return b;
        }

        // An infinite end, as in `MaxDistance = float.PositiveInfinity`, outweighs a finite one.
        if (Ieee754.IsInfinity(a) || Ieee754.IsInfinity(b))
        {
            double fromA = Ieee754.IsInfinity(a) ? (1 - t) * a : 0;
            double fromB = Ieee754.IsInfinity(b) ? t * b : 0;
            return fromA + fromB;
        }

        // At half scale b − a cannot overflow. An infinite t needs no such care, and the halves of tiny ends may be equal.
        return Ieee754.IsInfinity(t) ? result : 2 * FromNearEnd(a / 2, b / 2, t);
    }

    private static double FromNearEnd(double a, double b, double t) => t < 1 ? Fused.MultiplyAdd(t, b - a, a) : Fused.MultiplyAdd(t - 1, b - a, b);
}
