namespace Interp.Kernels.Formulas;

/// <summary>The range of inputs on which the fast formulas are accurate. Anything outside it goes to <see cref="Fallback"/>.</summary>
internal static class FastPathLimits
{
    /// <summary>Squared lengths between this and its reciprocal neither overflow nor lose bits to underflow, even in float.</summary>
    public const double LargestSquare = 1e30;

    /// <summary>Below this, rounding may have changed the sign of a float dot product, and with it the arc.</summary>
    public const double SmallestTrustedDot = 3e-7;

    /// <summary>The largest dot product of two rotations. It is above 1 because recorded quaternions are not exactly unit.</summary>
    public const double LargestUnitDot = 1.01;

    /// <summary>|a + b|² at about 178.9°. Nearer to opposite, the correction to the bisector is no longer enough.</summary>
    public const double SmallestBisectorSquare = 4e-4;

    /// <summary>|a + b|² for equal directions that are not quite unit.</summary>
    public const double LargestBisectorSquare = 4 * LargestUnitDot;
}
