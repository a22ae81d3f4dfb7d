namespace Interp.Algorithms;

/// <summary>The durations of a cubic segment's two neighbours, in units of its own. Zero stands for no neighbour.</summary>
internal readonly record struct Spacing(double Before, double After)
{
    public static Spacing Uniform => new(1, 1);
}
