namespace Interp.Kernels.Formulas;

/// <summary>Values for a <c>scalarPart</c> argument: the index of a quaternion's w, which is set to 1 to turn an all-zero rotation into the identity.</summary>
internal static class ScalarPartIndex
{
    /// <summary>The order x, y, z, w. It is also passed for a tuple that is no rotation, where it is not read.</summary>
    public const int Last = 3;

    /// <summary>Code from Interp 0.1.0 does not say where w is, so there an all-zero rotation stays zero.</summary>
    public const int Unknown = 4;
}
