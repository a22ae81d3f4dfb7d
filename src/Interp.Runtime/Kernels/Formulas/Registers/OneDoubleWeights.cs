#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Interp.Kernels.Compilation;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Formulas;

/// <summary>The double slerp weights of a single pair, with its three sines side by side in one AVX register.</summary>
internal static class OneDoubleWeights
{
    [MethodImpl(Jit.Inline)]
    public static (double AMinusOne, double B) Compute(double x, double t)
    {
        Vector256<double> z = Vector256.Create(SlerpWeights<double, OneLane<double>>.SquaredAngle(x));
        Vector256<double> linear = Vector256.Create(t) * Vector256.Create(-1.0, 1, 0, 0);
        Vector256<double> shares = linear + Vector256.Create(1.0, 0, 1, 1);
        Vector256<double> sincs = SlerpWeights<Vector256<double>, Lanes256<double>>.SincMinusOne(shares * shares * z);
        Vector128<double> wholeSinc = sincs.GetUpper();
        Vector128<double> weights = linear.GetLower() + (shares.GetLower() * (sincs.GetLower() - wholeSinc) / (Vector128.Create(1.0) + wholeSinc));
        return (weights[0], weights[1]);
    }
}
#endif
