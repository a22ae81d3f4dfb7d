using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp;

/// <summary>
/// The interpolator of a short vector without hand-written blends. Its cheapest algorithms cost less than a virtual call, so
/// it names them itself: the JIT knows the exact class of a generated <c>Interpolator</c>, and inlines them with no guard.
/// </summary>
internal sealed class VectorInterpolator<T, TTuple>(ShortTupleAlgorithms<T, TTuple, VectorKind> algorithms) : TupleInterpolator<T>(algorithms)
    where TTuple : struct, IShortTuple<T>
{
#if NET
    /// <summary>
    /// Returns false for the rare cases, so that the caller's half-life and delta time stay in their registers throughout. If this
    /// call reused those registers, on x86 the next call's float-to-double conversions would have a false dependency on it.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private protected override bool TryDampOneFrame(in T current, in T target, double gain, out T result)
    {
        TTuple tuple = default;
        bool hasMoved = Approach<VectorKind>.TryLerp(tuple.ReadUnzeroed(current), tuple.ReadUnzeroed(target), gain, tuple.Precision, out Quad moved);
        result = tuple.Write(moved, current, target, 1);
        return hasMoved;
    }
#endif

    [MethodImpl(Jit.Inline)]
    private protected override T NaturalCubic(in T before, in T a, in T b, in T after, double t)
    {
        TTuple tuple = default;
        Quad point = Cubic<VectorKind, Quad>.At(
            InterpolationMethod.Lerp, tuple.ReadUnzeroed(before), tuple.ReadUnzeroed(a), tuple.ReadUnzeroed(b), tuple.ReadUnzeroed(after), Spacing.Uniform, t);
        return tuple.Write(point, a, b, t);
    }
}
