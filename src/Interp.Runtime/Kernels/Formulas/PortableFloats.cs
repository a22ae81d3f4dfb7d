using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using static Interp.Kernels.Formulas.FastPathLimits;
using static Interp.Kernels.Formulas.SlerpCoefficients;
using Doubles = Interp.Kernels.Formulas.AosBlock<double, Interp.Kernels.Simd.OneLane<double>>;

namespace Interp.Kernels.Formulas;

/// <summary>
/// The commonest blends of two to four floats, without SIMD. Each is one flat method that works on the floats where they
/// lie, because Mono copies a struct through memory at every call, inlined or not. They compute in double, as Unity's
/// Mono does with floats anyway. The result may be one of the inputs.
/// </summary>
internal static unsafe class PortableFloats
{
    /// <summary>
    /// Lerp of three floats, written out because Mono does not optimise for a constant count. The result must not be one of the
    /// inputs.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static void LerpThree(Vector3* a, Vector3* b, double t, Vector3* result)
    {
        double ax = a->X, ay = a->Y, az = a->Z;
        double x = ax + (t * (b->X - ax)), y = ay + (t * (b->Y - ay)), z = az + (t * (b->Z - az));
        result->X = (float)x;
        result->Y = (float)y;
        result->Z = (float)z;
        if (!(((x + y + z) * 0) + t < 1)) // ScalarLerp.IsFiniteBelowOne
        {
            LerpEach((float*)a, (float*)b, t, (float*)result, 3);
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void Lerp(float* a, float* b, double t, float* result, int count)
    {
        // The first two floats and the last two, which overlap unless there are four.
        int last = count - 2;
        double ax = a[0], ay = a[1], az = a[last], aw = a[last + 1];
        double x = ax + (t * (b[0] - ax)), y = ay + (t * (b[1] - ay)), z = az + (t * (b[last] - az)), w = aw + (t * (b[last + 1] - aw));
        if ((((x + y) + (z + w)) * 0) + t < 1) // ScalarLerp.IsFiniteBelowOne
        {
            result[0] = (float)x;
            result[1] = (float)y;
            result[last] = (float)z;
            result[last + 1] = (float)w;
        }
        else
        {
            LerpEach(a, b, t, result, count);
        }
    }

    public static void Nlerp(float* a, float* b, double t, float* result, int count)
    {
        double s = 1 - t, x = (s * a[0]) + (t * b[0]), y = (s * a[1]) + (t * b[1]);
        double z = count > 2 ? (s * a[2]) + (t * b[2]) : 0;
        double w = count > 3 ? (s * a[3]) + (t * b[3]) : 0;
        double square = ((x * x) + (y * y)) + ((z * z) + (w * w));
        if (square is >= 1 / LargestSquare and <= LargestSquare)
        {
            double scale = 1 / Math.Sqrt(square);
            Store(result, x * scale, y * scale, z * scale, w * scale, count);
        }
        else
        {
            Fallback.Blend<float>(Formula.Nlerp, new(a, count), new(b, count), t, new(result, count));
        }
    }

    public static void NlerpRotation(float* a, float* b, double t, float* result, int scalarPart)
    {
        double ax = a[0], ay = a[1], az = a[2], aw = a[3], bx = b[0], by = b[1], bz = b[2], bw = b[3];
        double dot = ((ax * bx) + (ay * by)) + ((az * bz) + (aw * bw)), s = 1 - t, u = dot < 0 ? -t : t;
        double x = (s * ax) + (u * bx), y = (s * ay) + (u * by), z = (s * az) + (u * bz), w = (s * aw) + (u * bw);
        double square = ((x * x) + (y * y)) + ((z * z) + (w * w));
        if (dot != 0 && square is >= 1 / LargestSquare and <= LargestSquare)
        {
            double scale = 1 / Math.Sqrt(square);
            Store(result, x * scale, y * scale, z * scale, w * scale, 4);
        }
        else
        {
            BlendInDouble(Formula.NlerpRotation, a, b, t, result, scalarPart);
        }
    }

    /// <summary><see cref="SlerpWeights{TVector, TLanes}"/>'s float polynomials, written out in scalar arithmetic.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static void SlerpRotation(float* a, float* b, double t, float* result, int scalarPart)
    {
        double ax = a[0], ay = a[1], az = a[2], aw = a[3], bx = b[0], by = b[1], bz = b[2], bw = b[3];
        double dot = ((ax * bx) + (ay * by)) + ((az * bz) + (aw * bw)), cosine = Math.Abs(dot);
        if (!(cosine >= SmallestTrustedDot && cosine <= LargestUnitDot && t >= 0 && t <= 1))
        {
            BlendInDouble(Formula.SlerpRotation, a, b, t, result, scalarPart);
            return;
        }

        double x = 1 - cosine, x2 = x * x, x4 = x2 * x2;
        double p0 = P00 + (x * P01) + (x2 * (P02 + (x * P03))) + (x4 * (P04 + (x * P05) + (x2 * (P06 + (x * P07)))));
        double p1 = P10 + (x * P11) + (x2 * (P12 + (x * P13))) + (x4 * (P14 + (x * P15) + (x2 * P16)));
        double p2 = P20 + (x * P21) + (x2 * (P22 + (x * P23))) + (x4 * (P24 + (x * P25)));
        double p3 = P30 + (x * P31) + (x2 * (P32 + (x * P33)));

        double s = 1 - t, s2 = s * s, t2 = t * t;
        double weightA = s + (s * (1 - s2) * x * (p0 + (s2 * p1) + (s2 * s2 * (p2 + (s2 * p3)))));
        double weightB = (t + (t * (1 - t2) * x * (p0 + (t2 * p1) + (t2 * t2 * (p2 + (t2 * p3)))))) * (dot / cosine);
        result[0] = (float)((weightA * ax) + (weightB * bx));
        result[1] = (float)((weightA * ay) + (weightB * by));
        result[2] = (float)((weightA * az) + (weightB * bz));
        result[3] = (float)((weightA * aw) + (weightB * bw));
    }

    [MethodImpl(Jit.Inline)]
    public static void Store(float* destination, double x, double y, double z, double w, int count)
    {
        destination[0] = (float)x;
        destination[1] = (float)y;
        if (count > 2)
        {
            destination[2] = (float)z;
        }

        if (count > 3)
        {
            destination[3] = (float)w;
        }
    }

    [MethodImpl(Jit.NoInline)]
    private static void LerpEach(float* a, float* b, double t, float* result, int count)
    {
        for (int i = 0; i < count; i++)
        {
            result[i] = (float)ScalarLerp.Lerp(a[i], b[i], t);
        }
    }

    [MethodImpl(Jit.NoInline)]
    private static void BlendInDouble(Formula formula, float* a, float* b, double t, float* result, int scalarPart)
    {
        Doubles blended = PackedDoubles.Blend(formula, new(a[0], a[1], a[2], a[3]), new(b[0], b[1], b[2], b[3]), t, scalarPart);
        Store(result, blended.V0, blended.V1, blended.V2, blended.V3, 4);
    }
}
