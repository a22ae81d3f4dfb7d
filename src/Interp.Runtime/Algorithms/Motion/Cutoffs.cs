using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Algorithms;

/// <summary>The settings of a One Euro filter. They are given in hertz, and kept in radians per second.</summary>
internal readonly struct Cutoffs(double minCutoff, double beta, double derivativeCutoff)
{
    public readonly double OfVelocity = 2 * Math.PI * derivativeCutoff;

    private readonly double atRest = 2 * Math.PI * minCutoff, perSpeed = 2 * Math.PI * beta;

    [MethodImpl(Jit.Inline)]
    public double ShareOfVelocityKept(double elapsed) => 1 / Fused.MultiplyAdd(OfVelocity, elapsed, 1);

    /// <summary>The share of the way to a sample. It is written so that an endless wait gives 1.</summary>
    [MethodImpl(Jit.Inline)]
    public double Gain(double speed, double elapsed) => 1 - (1 / Fused.MultiplyAdd(Fused.MultiplyAdd(perSpeed, speed, atRest), elapsed, 1));
}
