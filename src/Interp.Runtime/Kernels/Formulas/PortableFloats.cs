using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;
using static Interp.Kernels.Formulas.Domain;
using static Interp.Kernels.Formulas.SlerpCoefficients;
using Doubles = Interp.Kernels.Formulas.Block<double, Interp.Kernels.Hardware.OneLane<double>>;

#pragma warning disable CS8500 // T holds nothing but floats.

namespace Interp.Kernels.Formulas;

/// <summary>
/// The commonest blends of a struct of two to four floats, without SIMD. Each is one flat method that works on the
/// floats where they lie, because Mono inlines little and copies a struct through memory at every call.
/// </summary>
internal static unsafe class PortableFloats
{
    [MethodImpl(Jit.Inline)]
    public static T Lerp<T>(T a, T b, float t)
    {
        Lerp((float*)&a, (float*)&b, t, sizeof(T) / sizeof(float));
        return a;
    }

    [MethodImpl(Jit.Inline)]
    public static T Nlerp<T>(T a, T b, float t)
    {
        Nlerp((float*)&a, (float*)&b, t, sizeof(T) / sizeof(float));
        return a;
    }

    [MethodImpl(Jit.Inline)]
    public static T NlerpRotation<T>(T a, T b, float t, int scalarPart)
    {
        NlerpRotation((float*)&a, (float*)&b, t, scalarPart);
        return a;
    }

    [MethodImpl(Jit.Inline)]
    public static T SlerpRotation<T>(T a, T b, float t, int scalarPart)
    {
        SlerpRotation((float*)&a, (float*)&b, t, scalarPart);
        return a;
    }

    /// <summary>Leaves the result in <paramref name="a"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Lerp(float* a, float* b, float t, int count)
    {
        float x = Fused.MultiplyAdd(t, b[0] - a[0], a[0]), y = Fused.MultiplyAdd(t, b[1] - a[1], a[1]), z = 0, w = 0;
        float sum = x + y;
        if (count > 2)
        {
            sum += z = Fused.MultiplyAdd(t, b[2] - a[2], a[2]);
        }

        if (count > 3)
        {
            sum += w = Fused.MultiplyAdd(t, b[3] - a[3], a[3]);
        }

        if (Line.Serves(sum, t))
        {
            Store(a, x, y, z, w, count);
        }
        else
        {
            LerpEach(a, b, t, count);
        }
    }

    /// <summary>Leaves the result in <paramref name="a"/>.</summary>
    public static void Nlerp(float* a, float* b, float t, int count)
    {
        float s = 1 - t;
        float x = (s * a[0]) + (t * b[0]), y = (s * a[1]) + (t * b[1]);
        float z = count > 2 ? (s * a[2]) + (t * b[2]) : 0, w = count > 3 ? (s * a[3]) + (t * b[3]) : 0;
        float square = ((x * x) + (y * y)) + ((z * z) + (w * w));
        if (square >= SmallestUncancelledSquare && square <= (float)LargestSquare)
        {
            float scale = (float)(1 / Math.Sqrt(square));
            Store(a, x * scale, y * scale, z * scale, w * scale, count);
        }
        else
        {
            Careful.Blend<float>(Formula.Nlerp, new(a, count), new(b, count), t, new(a, count));
        }
    }

    /// <summary>Leaves the result in <paramref name="a"/>.</summary>
    public static void NlerpRotation(float* a, float* b, float t, int scalarPart)
    {
        float dot = ((a[0] * b[0]) + (a[1] * b[1])) + ((a[2] * b[2]) + (a[3] * b[3]));
        float s = 1 - t, u = dot < 0 ? -t : t;
        float x = (s * a[0]) + (u * b[0]), y = (s * a[1]) + (u * b[1]), z = (s * a[2]) + (u * b[2]), w = (s * a[3]) + (u * b[3]);
        float square = ((x * x) + (y * y)) + ((z * z) + (w * w));
        if (dot * dot > (float)(SmallestTrustedDot * SmallestTrustedDot) && square >= SmallestUncancelledSquare && square <= (float)LargestSquare)
        {
            float scale = (float)(1 / Math.Sqrt(square));
            Store(a, x * scale, y * scale, z * scale, w * scale, 4);
        }
        else
        {
            BlendInDouble(Formula.NlerpRotation, a, b, t, scalarPart);
        }
    }

    /// <summary>Leaves the result in <paramref name="a"/>.</summary>
    [MethodImpl(Jit.Whole)]
    public static void SlerpRotation(float* a, float* b, double t, int scalarPart)
    {
        double ax = a[0], ay = a[1], az = a[2], aw = a[3], bx = b[0], by = b[1], bz = b[2], bw = b[3];
        double dot = ((ax * bx) + (ay * by)) + ((az * bz) + (aw * bw)), cosine = Math.Abs(dot);
        if (!(cosine >= SmallestTrustedDot && cosine <= LargestUnitDot && t >= 0 && t <= 1))
        {
            BlendInDouble(Formula.SlerpRotation, a, b, t, scalarPart);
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
        a[0] = (float)((weightA * ax) + (weightB * bx));
        a[1] = (float)((weightA * ay) + (weightB * by));
        a[2] = (float)((weightA * az) + (weightB * bz));
        a[3] = (float)((weightA * aw) + (weightB * bw));
    }

    [MethodImpl(Jit.Separate)]
    private static void LerpEach(float* a, float* b, float t, int count)
    {
        for (int i = 0; i < count; i++)
        {
            a[i] = Line.Lerp(a[i], b[i], t);
        }
    }

    [MethodImpl(Jit.Separate)]
    private static void BlendInDouble(Formula formula, float* a, float* b, double t, int scalarPart)
    {
        Doubles result = PackedDoubles.Blend(formula, new(a[0], a[1], a[2], a[3]), new(b[0], b[1], b[2], b[3]), t, scalarPart);
        Store(a, (float)result.V0, (float)result.V1, (float)result.V2, (float)result.V3, 4);
    }

    [MethodImpl(Jit.Inline)]
    public static void Store(float* destination, float x, float y, float z, float w, int count)
    {
        destination[0] = x;
        destination[1] = y;
        if (count > 2)
        {
            destination[2] = z;
        }

        if (count > 3)
        {
            destination[3] = w;
        }
    }
}
