using System.Runtime.CompilerServices;

// Stack buffers are written before they are read, so they need no clearing.
[module: SkipLocalsInit]

namespace Interp.Kernels.Compilation;

/// <summary>Short names for the compilation choices that the kernels depend on.</summary>
internal static class Jit
{
    /// <summary>For the small methods that a formula is built from, which are fast only once they are inlined into one body.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For a rare path, whose code would otherwise use up its caller's inlining budget.</summary>
    public const MethodImplOptions NoInline = MethodImplOptions.NoInlining;

    /// <summary>
    /// For a method that a formula is inlined into. The JIT limits how much each method may inline, and a method that is never
    /// inlined itself starts with a full budget. It also skips tiered compilation, whose first tier would inline nothing.
    /// </summary>
    public const MethodImplOptions OptimizedNoInline = MethodImplOptions.NoInlining | AggressiveOptimization;

    /// <summary>netstandard lacks the name, and its runtimes ignore the flag.</summary>
    private const MethodImplOptions AggressiveOptimization = (MethodImplOptions)512;
}
