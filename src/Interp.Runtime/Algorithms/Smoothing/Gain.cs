using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;

namespace Interp.Algorithms;

/// <summary>The share of the way that a filter moves to a sample. It rises from the lowest by a slope per radian to the sample.</summary>
internal readonly struct Gain(double lowest, double slope)
{
    /// <summary>Up to this many half-lives, the series below is exact to double precision.</summary>
    private const double LongestForSeries = 0.5;

    private const double Ln2 = 0.6931471805599453;

    public readonly double Lowest = lowest, Slope = slope;

    /// <summary><c>1 − 2^−halfLives</c>. A frame is a small part of a half-life, where the series is quicker than <see cref="Math.Exp"/> and loses no digits.</summary>
    [MethodImpl(Jit.Inline)]
    public static double After(double halfLives)
    {
        double x = Ln2 * halfLives;
        if (!(halfLives <= LongestForSeries))
        {
            return 1 - Math.Pow(2, -halfLives);
        }

        // The [6/6] Padé approximant of eˣ is (even + odd)/(even − odd).
        double x2 = x * x;
        double even = Fused.MultiplyAdd(x2, Fused.MultiplyAdd(x2, Fused.MultiplyAdd(x2, 1.0 / 665280, 1.0 / 792), 5.0 / 44), 1);
        double odd = x * Fused.MultiplyAdd(x2, Fused.MultiplyAdd(x2, 1.0 / 15840, 1.0 / 66), 0.5);
        return (odd + odd) / (even + odd);
    }
}
