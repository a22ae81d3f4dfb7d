using Interp.Algorithms;

namespace Interp;

/// <summary>The interpolator of a direction or a rotation: a type whose distances are angles.</summary>
/// <typeparam name="T">The type that is interpolated.</typeparam>
public abstract class UnitInterpolator<T> : TupleInterpolator<T>
{
    private protected UnitInterpolator(AlgorithmSet<T> algorithms)
        : base(algorithms)
    {
    }

    /// <summary>
    /// A low-pass filter that smooths jitter hard and follows large moves quickly. Its gain rises in proportion to the
    /// angle to the new sample, from <c>bias − range/2</c> at 0 to <c>bias + range/2</c> at π, both clamped to [0, 1].
    /// </summary>
    /// <exception cref="ArgumentException">An argument is not finite, or the range is negative.</exception>
    public LowPassFilter<T> AdaptiveLowPass(double bias = 0.4, double range = 0.4)
    {
        Require.Finite(bias, nameof(bias));
        Require.FiniteAndNotNegative(range, nameof(range));
        double low = Math.Max(0, Math.Min(bias - (range / 2), 1));
        double high = Math.Max(0, Math.Min(bias + (range / 2), 1));
        return new(Algorithms, new(low, slope: (high - low) / Math.PI));
    }
}
