using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;

namespace Interp.Algorithms;

/// <summary>Decides which collections and objects of a destination may be written to.</summary>
internal static class Reuse
{
    /// <summary>Which of the inputs are the same object as <paramref name="destination"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static Overwritten InputsOf(object? destination, object? a, object? b) => Inputs(destination == a, destination == b);

    [MethodImpl(Jit.Inline)]
    public static Overwritten Inputs(bool isA, bool isB) => (isA ? Overwritten.A : Overwritten.None) | (isB ? Overwritten.B : Overwritten.None);

    /// <summary>
    /// <paramref name="old"/>, or null if an input that must not change holds it too. That is so after <c>destination = a</c>
    /// for a struct, which copies the references to its arrays.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static T? UnlessShared<T>(T? old, T? a, T? b, Overwritten overwritten)
        where T : class => (InputsOf(old, a, b) & ~overwritten) == Overwritten.None ? old : null;
}
