using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Instantiates each operation for one shape, so that the JIT or AOT compiler can inline the walk into straight-line code.</summary>
internal class ShapedAlgorithms<T, TShape>(TShape shape, TypeTraits traits) : AlgorithmSet<T>(traits)
    where TShape : struct, IShape<T>
{
    public sealed override T Walk(ref Counting operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref Pairing operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref Storing operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref Loading operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref Comparing operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref SignAligning operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref LowPassing operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref ZeroPhaseFiltering operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref CubicSampling operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref PatchSampling operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref Mixing operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref CallingInterpolateWith operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref Refitting operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref Springing operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref OneEuroFiltering operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref Extrapolating operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref Offsetting operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref MonotoneSampling operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    public sealed override T Walk(ref HermiteSampling operation, in T a, in T b, double t) => shape.Walk(ref operation, a, b, t);

    [MethodImpl(Jit.Inline)]
    public sealed override T Interpolate(InterpolationMethod method, in T a, in T b, double t) =>
        Traits.NeedsDoubleTime && !Traits.IsHandWritten(method)
            ? BlendMembers(method, a, b, Traits.Clamps ? Stepping.Clamp(t) : t)
            : shape.Blend(method, a, b, t);

    public sealed override void InterpolateTo(out T result, in T a, in T b, double t)
    {
        // With the method a constant, only that one is inlined.
        if (Traits.Natural == InterpolationMethod.Slerp && !Traits.NeedsDoubleTime)
        {
            result = shape.Blend(InterpolationMethod.Slerp, a, b, t);
            return;
        }

        result = InterpolateNoInline(a, b, t);
    }

    public override T Damp(in T current, in T target, double gain)
    {
        if (HasHandWrittenNaturalBlend)
        {
            return HandWrittenApproach.Step(this, current, target, gain);
        }

        // Smoothing never reaches t = 1, where stepped members would change, so they are walked as if it had.
        Damping operation = new(gain);
        return shape.Walk(ref operation, current, target, 1);
    }

    [MethodImpl(Jit.NoInline)]
    public sealed override T BlendMembers(InterpolationMethod method, in T a, in T b, double t)
    {
        Blending operation = new(method, t);
        return shape.Walk(ref operation, a, b, t);
    }

    [MethodImpl(Jit.NoInline)]
    private T InterpolateNoInline(in T a, in T b, double t) => Interpolate(Traits.Natural, a, b, t);
}
