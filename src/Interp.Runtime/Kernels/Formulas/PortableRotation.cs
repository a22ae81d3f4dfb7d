using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.CompilerServices;
using static Interp.Kernels.Domain;
using static Interp.Kernels.SlerpCoefficients;

namespace Interp.Kernels;

/// <summary>Float rotation slerp without SIMD. It is one flat method, because Mono inlines far less than .NET does.</summary>
internal static class PortableRotation
{
    [MethodImpl(Jit.Whole)]
    public static Vector4 Slerp(in Vector4 a, in Vector4 b, double t)
    {
        double ax = a.X, ay = a.Y, az = a.Z, aw = a.W, bx = b.X, by = b.Y, bz = b.Z, bw = b.W;
        double dot = ((ax * bx) + (ay * by)) + ((az * bz) + (aw * bw)), cosine = Math.Abs(dot);
        if (!(cosine >= SmallestTrustedDot && cosine <= LargestUnitDot && t >= 0 && t <= 1))
        {
            return Careful.BlendPacked<Vector4, float>(TupleBlend.SlerpRotation, a, b, t);
        }

        double x = 1 - cosine, x2 = x * x, x4 = x2 * x2;
        double p0 = P00 + (x * P01) + (x2 * (P02 + (x * P03))) + (x4 * (P04 + (x * P05) + (x2 * (P06 + (x * P07)))));
        double p1 = P10 + (x * P11) + (x2 * (P12 + (x * P13))) + (x4 * (P14 + (x * P15) + (x2 * P16)));
        double p2 = P20 + (x * P21) + (x2 * (P22 + (x * P23))) + (x4 * (P24 + (x * P25)));
        double p3 = P30 + (x * P31) + (x2 * (P32 + (x * P33)));

        double s = 1 - t, s2 = s * s, t2 = t * t;
        double weightA = s + (s * (1 - s2) * x * (p0 + (s2 * p1) + (s2 * s2 * (p2 + (s2 * p3)))));
        double weightB = (t + (t * (1 - t2) * x * (p0 + (t2 * p1) + (t2 * t2 * (p2 + (t2 * p3)))))) * (dot / cosine);
        return new(
            (float)((weightA * ax) + (weightB * bx)),
            (float)((weightA * ay) + (weightB * by)),
            (float)((weightA * az) + (weightB * bz)),
            (float)((weightA * aw) + (weightB * bw)));
    }
}
