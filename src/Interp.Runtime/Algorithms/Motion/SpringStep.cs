using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The exact solution of <c>x″ + 2ζx′ + x = 0</c> over some time, as the matrix that takes an offset and a velocity to the next.
/// Time is in units of 1/ω, so a velocity has the size of an offset, and no stiffness can make it overflow.
/// </summary>
internal readonly struct SpringStep(double offsetKept, double coupling, double velocityKept)
{
    /// <summary>The share of the velocity in the next offset.</summary>
    public double Coupling => coupling;

    /// <param name="phase">ω times the time that passes.</param>
    /// <param name="dampingRatio">ζ.</param>
    [MethodImpl(Jit.Inline)]
    public static SpringStep After(double phase, double dampingRatio)
    {
        if (dampingRatio != 1 || !(phase <= Gain.ShortExponent))
        {
            return AtAnyDamping(phase, dampingRatio);
        }

        return Critical(phase, decay: 1 - Gain.OfExponent(phase));
    }

    [MethodImpl(Jit.Inline)]
    public TPoint Offset<TPoint>(TPoint offset, TPoint velocity)
        where TPoint : struct, IPoint<TPoint> => velocity.ScaleAdd(coupling, offset.Scale(offsetKept));

    [MethodImpl(Jit.Inline)]
    public TPoint Velocity<TPoint>(TPoint offset, TPoint velocity)
        where TPoint : struct, IPoint<TPoint> => velocity.ScaleAdd(velocityKept, offset.Scale(-coupling));

    private static SpringStep AtAnyDamping(double phase, double dampingRatio)
    {
        if (double.IsInfinity(phase))
        {
            return new(0, 0, 0);
        }

        if (dampingRatio == 1)
        {
            return Critical(phase, Math.Exp(-phase));
        }

        return dampingRatio < 1 ? Underdamped(phase, dampingRatio) : Overdamped(phase, dampingRatio);
    }

    [MethodImpl(Jit.Inline)]
    private static SpringStep Critical(double phase, double decay)
    {
        double coupling = phase * decay;
        return new(decay + coupling, coupling, decay - coupling);
    }

    private static SpringStep Underdamped(double phase, double dampingRatio)
    {
        double frequency = Math.Sqrt((1 - dampingRatio) * (1 + dampingRatio)), decay = Math.Exp(-dampingRatio * phase);
        double cosine = decay * Math.Cos(frequency * phase), coupling = decay * Math.Sin(frequency * phase) / frequency;
        return new(cosine + (dampingRatio * coupling), coupling, cosine - (dampingRatio * coupling));
    }

    /// <summary>The sum of a slow and a fast decay, whose rates multiply to 1.</summary>
    private static SpringStep Overdamped(double phase, double dampingRatio)
    {
        double spread = Math.Sqrt(dampingRatio - 1) * Math.Sqrt(dampingRatio + 1), fastRate = dampingRatio + spread;
        double slow = Math.Exp(-phase / fastRate), fast = Math.Exp(-phase * fastRate);

        // The difference of two decays that are nearly equal would lose its digits.
        double coupling = spread * phase < 1 ? Math.Exp(-dampingRatio * phase) * Math.Sinh(spread * phase) / spread : 0.5 * (slow - fast) / spread;
        return new(slow + (coupling / fastRate), coupling, fast - (coupling / fastRate));
    }
}
