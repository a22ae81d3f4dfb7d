using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;

namespace Interp.Kinds;

/// <summary>How a member stores its numbers. The algorithms see them all as doubles.</summary>
internal enum Precision
{
    // These three are their sizes in bytes, so that the JIT knows the precision as soon as it sees a size.
    Half = 2,
    Single = 4,
    Double = 8,

    Integer = 100,
    Decimal,

    /// <summary>Worked out from stored floats, as a matrix's scale is, and so uncertain by several roundings.</summary>
    DerivedFromSingles,

    /// <summary>The same, from stored doubles.</summary>
    DerivedFromDoubles,
}

/// <summary>What follows from a <see cref="Precision"/>.</summary>
internal static class Precisions
{
    public const double SingleRelativeStep = JustOverHalf * SingleEpsilon;

    /// <summary>A step of just over half the gap to the next number is rounded up to that number.</summary>
    private const double JustOverHalf = 0.500001;

    private const double HalfEpsilon = 1.0 / (1 << 10), SingleEpsilon = 1.0 / (1 << 23), DoubleEpsilon = 1.0 / (1L << 52);
    private const double SmallestHalf = 1.0 / (1 << 24), SmallestDecimal = 1e-28;

    /// <summary>More than the roundings that taking a matrix apart and putting it together add.</summary>
    private const double DerivedRoundings = 4;

    [MethodImpl(Jit.Inline)]
    public static Precision OfSize(int bytes) => (Precision)bytes;

    /// <summary>Whether the two-point blends compute in float.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsFloat(this Precision precision) => precision <= Precision.Single;

    /// <summary>The least step that changes a stored number x is this times |x|, plus <see cref="AbsoluteStep"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static double RelativeStep(this Precision precision) => precision switch
    {
        Precision.Half => JustOverHalf * HalfEpsilon,
        Precision.Single => SingleRelativeStep,
        Precision.DerivedFromSingles => DerivedRoundings * SingleEpsilon,
        Precision.DerivedFromDoubles or Precision.Decimal => DerivedRoundings * DoubleEpsilon,

        // An integer of 64 bits has more digits than the double that stands for it.
        _ => JustOverHalf * DoubleEpsilon,
    };

    /// <summary>The smallest step that changes a stored number near zero.</summary>
    [MethodImpl(Jit.Inline)]
    public static double AbsoluteStep(this Precision precision) => precision switch
    {
        Precision.Half => SmallestHalf,
        Precision.Single or Precision.DerivedFromSingles => float.Epsilon,
        Precision.Integer => 1,
        Precision.Decimal => SmallestDecimal,

        // The smallest normal double: arithmetic on anything smaller is slow on some processors.
        _ => 2.2250738585072014e-308,
    };
}
