using Interp.CompilerServices;

namespace Interp.Algorithms;

/// <summary>
/// Barry and Goldman's construction of the Catmull–Rom cubic from six two-point blends, which serves lines and arcs
/// alike, at any spacing. No step flips: inner points can be more than 90° apart, and a flip there would tear the curve.
/// </summary>
internal static class Pyramid
{
    /// <summary>Overwrites the four rows of keys, and leaves the point in the first.</summary>
    public static void Evaluate(TupleBlend blend, Rows keys, Spacing spacing, double t)
    {
        Flat.Blend(blend, keys[1], keys[0], -t / spacing.Before, keys[0]);
        Flat.Blend(blend, keys[1], keys[2], t, keys[1]);
        Flat.Blend(blend, keys[2], keys[3], (t - 1) / spacing.After, keys[2]);

        Flat.Blend(blend, keys[0], keys[1], (t + spacing.Before) / (1 + spacing.Before), keys[0]);
        Flat.Blend(blend, keys[1], keys[2], t / (1 + spacing.After), keys[1]);

        Flat.Blend(blend, keys[0], keys[1], t, keys[0]);
    }
}
