using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>The float loops for a processor without SIMD. They avoid the block structs, which Mono would copy at every step.</summary>
internal static unsafe class PortableLoops
{
    /// <summary>Building t into the coefficients pays for itself from about this many rotations.</summary>
    private const int MinimumForFixedT = 8;

    /// <summary>
    /// Blends a batch of floats. Returns false, having written nothing, for a formula that <see cref="PortableFloats"/> does not
    /// have.
    /// </summary>
    public static bool TryBlend(Formula formula, in Batch<float> batch, int dimension)
    {
        if (formula is Formula.SlerpVector or Formula.SlerpDirection)
        {
            return false;
        }

        if (formula == Formula.SlerpRotation && batch.OneT && batch.Count >= MinimumForFixedT && batch.TAt(0) is >= 0 and <= 1)
        {
            SlerpAtOneT(batch);
            return true;
        }

        float* a = batch.A, b = batch.B, result = batch.Destination;
        for (int i = 0; i < batch.Count; i++, a += dimension, b += dimension, result += dimension)
        {
            double t = batch.T[batch.OneT ? 0 : i];
            switch (formula)
            {
                case Formula.Lerp:
                    PortableFloats.Lerp(a, b, t, result, dimension);
                    break;
                case Formula.Nlerp:
                    PortableFloats.Nlerp(a, b, t, result, dimension);
                    break;
                case Formula.NlerpRotation:
                    PortableFloats.NlerpRotation(a, b, t, result, batch.ScalarPart);
                    break;
                default:
                    PortableFloats.SlerpRotation(a, b, t, result, batch.ScalarPart);
                    break;
            }
        }

        return true;
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static void SlerpAtOneT(in Batch<float> batch)
    {
        double t = batch.TAt(0);
        FixedTWeight<double, OneLane<double>> foldedA = new(1 - t, 1 - t), foldedB = new(t, t);
        float* a = batch.A, b = batch.B, result = batch.Destination;
        for (int left = batch.Count; left > 0; left--, a += 4, b += 4, result += 4)
        {
            double ax = a[0], ay = a[1], az = a[2], aw = a[3], bx = b[0], by = b[1], bz = b[2], bw = b[3];
            double dot = ((ax * bx) + (ay * by)) + ((az * bz) + (aw * bw)), cosine = Math.Abs(dot);
            if (cosine is >= FastPathLimits.SmallestTrustedDot and <= FastPathLimits.LargestUnitDot)
            {
                double x = 1 - cosine, x2 = x * x, weightA = foldedA.At(x, x2), weightB = foldedB.At(x, x2) * (dot / cosine);
                result[0] = (float)((weightA * ax) + (weightB * bx));
                result[1] = (float)((weightA * ay) + (weightB * by));
                result[2] = (float)((weightA * az) + (weightB * bz));
                result[3] = (float)((weightA * aw) + (weightB * bw));
            }
            else
            {
                PortableFloats.SlerpRotation(a, b, t, result, batch.ScalarPart);
            }
        }
    }
}
