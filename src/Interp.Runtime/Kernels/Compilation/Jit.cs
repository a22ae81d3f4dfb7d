using System.Runtime.CompilerServices;

// Stack buffers are written before they are read, so they need no clearing.
[module: SkipLocalsInit]

namespace Interp.Kernels.Compilation;

/// <summary>Short names for the compilation choices that the kernels depend on.</summary>
internal static class Jit
{
    /// <summary>For the layers of a formula, which must melt into one body of straight-line code.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For rare paths, which must not weigh on their callers.</summary>
    public const MethodImplOptions NoInline = MethodImplOptions.NoInlining;

    /// <summary>
    /// For a method that a formula is inlined into: an inlining budget of its own, whoever calls it, and full
    /// optimisation from the first call, since unoptimised it would make a hundred calls.
    /// </summary>
    public const MethodImplOptions OptimizedNoInline = MethodImplOptions.NoInlining | AggressiveOptimization;

    /// <summary>netstandard lacks the name, and its runtimes ignore the flag.</summary>
    private const MethodImplOptions AggressiveOptimization = (MethodImplOptions)512;
}
