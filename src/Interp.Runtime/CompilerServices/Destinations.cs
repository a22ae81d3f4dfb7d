using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;

namespace Interp.CompilerServices;

/// <summary>What generated code asks when it writes into an existing value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Destinations
{
    /// <summary>The inputs that are the same variable as the destination.</summary>
    [MethodImpl(Jit.Inline)]
    public static Overwritten Inputs<T>(in T a, in T b, in T destination) =>
        Reuse.Inputs(Reinterpret.AreSame(in a, in destination), Reinterpret.AreSame(in b, in destination));

    /// <summary>Whether neither end is null, and both have their nulls in the same places and collections of the same lengths.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool PairUp<T, TMembers>(in T a, in T b)
        where TMembers : struct, IPart<T>
    {
        if (a is null || b is null)
        {
            return false;
        }

        Pairing pairing = default;
        default(TMembers).Walk(ref pairing, a, b, 0);
        return !pairing.HasUnpairedPart;
    }

    /// <summary>Whether a read-only member already has the value that it should get.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool AreEqual<T>(T first, T second) => EqualityComparer<T>.Default.Equals(first, second);

    /// <summary>
    /// What an <c>[InterpolateWith]</c> method has returned, or a copy if that is one of its inputs and <paramref name="isKept"/> in
    /// a result.
    /// </summary>
    public static T Unshared<T, TPart>(T result, T a, T b, bool isKept = true)
        where T : class
        where TPart : struct, IPart<T> => isKept && Reuse.InputsOf(result, a, b) != Overwritten.None ? default(TPart).Copy(result, null!) : result;

    /// <summary>The members that a derived class inherits.</summary>
    [MethodImpl(Jit.Inline)]
    public static IClassMembers<T> Inherited<T>(Interpolator<T> interpolator) => interpolator.Algorithms.ClassMembers!;
}
