#if !NET
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>The ordinary cases of <see cref="Approach{TKind}"/> on floats where they lie, because Mono copies a point at every step.</summary>
internal static unsafe class PortableApproach
{
    /// <summary>False for any other operation, kind or case. The result is not one of the inputs.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryStep<TOperation, TKind>(ref TOperation operation, float* current, float* target, float* result, int count)
        where TOperation : struct, IOperation
        where TKind : struct, IKind
    {
        if (typeof(TOperation) != typeof(Damping))
        {
            return false;
        }

        TKind kind = default;
        double gain = Reinterpret.As<TOperation, Damping>(operation).Gain;
        return kind.IgnoresSign ? TrySlerp(current, target, gain, result) : kind.IsLinear && TryLerp(current, target, gain, result, count);
    }

    private static bool TryLerp(float* current, float* target, double gain, float* result, int count)
    {
        for (int i = 0; i < count; i++)
        {
            if (!Points.TryLerpWithoutStall(current[i], target[i], gain, Precisions.SingleRelativeStep, float.Epsilon, out double lerped))
            {
                return false;
            }

            result[i] = (float)lerped;
        }

        return true;
    }

    private static bool TrySlerp(float* a, float* b, double gain, float* result)
    {
        // As in Approach, the change in w alone is usually enough.
        double aw = a[3], bw = b[3];
        if (Gain.SurvivesRounding(gain, Math.Abs(Math.Abs(aw) - Math.Abs(bw)), Precisions.SingleRelativeStep))
        {
            PortableFloats.SlerpRotation(a, b, gain, result, ScalarPartIndex.Last);
            return true;
        }

        double ax = a[0], ay = a[1], az = a[2], bx = b[0], by = b[1], bz = b[2];
        double dot = ((ax * bx) + (ay * by)) + ((az * bz) + (aw * bw));
        if (dot == 0)
        {
            return false;
        }

        double sign = dot / Math.Abs(dot), x = (sign * bx) - ax, y = (sign * by) - ay, z = (sign * bz) - az, w = (sign * bw) - aw;
        double share = Gain.RaiseToSurviveRounding(gain, Math.Sqrt(((x * x) + (y * y)) + ((z * z) + (w * w))), Precisions.SingleRelativeStep);
        PortableFloats.SlerpRotation(a, b, share, result, ScalarPartIndex.Last);
        return true;
    }
}
#endif
