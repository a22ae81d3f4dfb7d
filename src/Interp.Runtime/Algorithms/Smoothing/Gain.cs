using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Algorithms;

/// <summary>
/// The share of the way that a filter moves to a sample: <c>Lowest + Slope·angle</c>, where the angle to the sample is in radians.
/// </summary>
internal readonly struct Gain(double lowest, double slope)
{
    /// <summary>Up to here, <see cref="OfExponent"/> is off by less than 1e-14.</summary>
    public const double ShortExponent = 0.8;

    /// <summary>Up to this many half-lives, <see cref="OfHalfLives"/> is exact to double precision.</summary>
    private const double ShortTime = 0.5;

    /// <summary>A slerp rounds each component more than once, so its least step is that many times longer than a lerp's.</summary>
    private const double SlerpRoundings = 4;

    private const double Ln2 = 0.6931471805599453;

    public readonly double Lowest = lowest, Slope = slope;

    /// <summary>Whether a slerp by this gain, over a chord at least this long, changes the stored numbers.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool SurvivesRounding(double gain, double chord, double relativeStep) => gain * chord >= SlerpRoundings * relativeStep;

    /// <summary>The gain, raised if need be until a slerp over this chord changes the stored numbers.</summary>
    [MethodImpl(Jit.Inline)]
    public static double RaiseToSurviveRounding(double gain, double chord, double relativeStep) =>
        SurvivesRounding(gain, chord, relativeStep) ? gain : Math.Min(SlerpRoundings * relativeStep / chord, 1);

    /// <summary>
    /// Whether a time is above 0 and fit for <see cref="OfHalfLives"/>. Positive doubles sort as their bits do, so this is one
    /// integer comparison.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsShortTime(double halfLives) => (ulong)(Ieee754.ToBits(halfLives) - 1) < (ulong)Ieee754.ToBits(ShortTime);

    /// <summary><c>1 − 2^−halfLives</c> for the length of a frame, more quickly than by <see cref="Math.Pow"/> and with no digits lost.</summary>
    [MethodImpl(Jit.Inline)]
    public static double OfHalfLives(double halfLives) => OfExponent(Ln2 * halfLives);

    /// <summary><c>1 − e^−x</c>, for x from 0 to <see cref="ShortExponent"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static double OfExponent(double x)
    {
        // The [6/6] Padé approximant of eˣ is (even + odd)/(even − odd).
        double x2 = x * x;
        double even = Fused.MultiplyAdd(x2, Fused.MultiplyAdd(x2, Fused.MultiplyAdd(x2, 1.0 / 665280, 1.0 / 792), 5.0 / 44), 1);
        double odd = x * Fused.MultiplyAdd(x2, Fused.MultiplyAdd(x2, 1.0 / 15840, 1.0 / 66), 0.5);
        return (odd + odd) / (even + odd);
    }
}
