using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Hardware;
using Interp.Kinds;

namespace Interp;

/// <summary>
/// The interpolator of a short vector without hand-written blends. Its cheapest algorithms cost less than a virtual call, so
/// it names them itself: the JIT knows the exact class of a generated <c>Interpolator</c>, and inlines them with no guard.
/// </summary>
internal sealed class VectorInterpolator<T, TTuple>(ShortTupleAlgorithms<T, TTuple, VectorKind> algorithms) : TupleInterpolator<T>(algorithms)
    where TTuple : struct, IShortTuple<T>
{
    [MethodImpl(Jit.Inline)]
    private protected override T DampOneFrame(in T current, in T target, double gain) =>
        ShortTupleAlgorithms<T, TTuple, VectorKind>.DampByKind(current, target, gain);

    [MethodImpl(Jit.Inline)]
    private protected override T NaturalCubic(in T before, in T a, in T b, in T after, double t) =>
        ShortTupleAlgorithms<T, TTuple, VectorKind>.SampleCubic(InterpolationMethod.Lerp, before, a, b, after, Spacing.Uniform, t);
}
