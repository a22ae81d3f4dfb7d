using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;

namespace Interp.Algorithms;

/// <summary>The durations of a cubic segment's two neighbours, in units of its own. Zero stands for no neighbour.</summary>
internal readonly struct Spacing(double before, double after)
{
    public readonly double Before = before, After = after;

    public static Spacing Uniform
    {
        [MethodImpl(Jit.Inline)]
        get => new(1, 1);
    }
}
