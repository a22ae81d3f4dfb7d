using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Loops;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>A tuple of up to four components is one member that fits in a register, so it reaches each algorithm without a table.</summary>
internal sealed class ShortTupleAlgorithms<T, TTuple, TKind>(InterpolationMethod[] handWritten)
    : TupleAlgorithms<T, ShortTupleShape<T, TTuple, TKind>, TKind>(default, handWritten, default(TTuple).Precision)
    where TTuple : struct, IShortTuple<T>
    where TKind : struct, IKind
{
    public override void InterpolateMany(InterpolationMethod method, Span<T> a, ReadOnlySpan<T> b, ReadOnlySpan<double> t)
    {
        if (Traits.IsHandWritten(method) || !default(TTuple).HasPackedLayout || KernelFor(method) is not { } formula)
        {
            base.InterpolateMany(method, a, b, t);
            return;
        }

        // The position of w matters only to an all-zero rotation, and a track has replaced those.
        if (Precision == Precision.Double)
        {
            TupleBatches.AtEachT(formula, a, b, t, a, ScalarPartIndex.Last);
            return;
        }

        Span<float> narrowed = stackalloc float[t.Length];
        for (int i = 0; i < t.Length; i++)
        {
            narrowed[i] = (float)t.At(i);
        }

        TupleBatches.AtEachT<T, float>(formula, a, b, narrowed, a, ScalarPartIndex.Last);
    }

    [MethodImpl(Jit.Inline)]
    public override T Damp(in T current, in T target, double gain) =>
        HasHandWrittenNaturalBlend ? HandWrittenApproach.Step(this, current, target, gain) : DampByKind(current, target, gain);

    [MethodImpl(Jit.OptimizedNoInline)]
    public override T Cubic(InterpolationMethod method, in T before, in T a, in T b, in T after, Spacing spacing, double t)
    {
        TTuple tuple = default;
        return tuple.Write(Cubic<TKind, Quad>.At(ForKind(method), tuple.Read(before), tuple.Read(a), tuple.Read(b), tuple.Read(after), spacing, t), a, b, t);
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    public override T Bilinear(InterpolationMethod method, in T p00, in T p10, in T p01, in T p11, double u, double v)
    {
        TTuple tuple = default;
        Quad result = Patches.Bilinear<TKind, Quad>(ForKind(method), tuple.Read(p00), tuple.Read(p10), tuple.Read(p01), tuple.Read(p11), u, v);
        return tuple.Write(result, Stepping.Step(p00, p10, u), Stepping.Step(p01, p11, u), v);
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    public override T Mix(ReadOnlySpan<T> values, ReadOnlySpan<double> weights)
    {
#if NET
        bool isFloatRotation = default(TKind).IgnoresSign && default(TTuple).HasPackedLayout && default(TTuple).Precision == Precision.Single;
        if (isFloatRotation && RotationMix.TryMix(values, weights, out T mixed))
        {
            return mixed;
        }
#endif
        return MixAny(values, weights);
    }

    [MethodImpl(Jit.Inline)]
    public override double Distance(in T a, in T b) => default(TKind).Distance(default(TTuple).Read(a), default(TTuple).Read(b), default(TTuple).Precision);

    [MethodImpl(Jit.Inline)]
    public override T MoveTowards(in T a, in T b, double maxDistance)
    {
        if (HasHandWrittenNaturalBlend)
        {
            return base.MoveTowards(a, b, maxDistance);
        }

        TTuple tuple = default;
        TKind kind = default;
        Quad from = tuple.Read(a), to = tuple.Read(b);
        double distance = kind.Distance(from, to, tuple.Precision);
        if (distance <= maxDistance)
        {
            return b;
        }

        Quad moved = kind.Blend(TypeTraits.ForMember(kind.IsUnit, InterpolationMethod.Slerp), from, to, maxDistance / distance, Precision.Double);
        return tuple.Write(maxDistance == 0 ? moved : kind.Finish(moved, to), a, b, 0);
    }

    public override Quad Read(in T value) => default(TTuple).Read(value);

    public override T Write(Quad components, in T a, in T b, double t) => default(TTuple).Write(components, a, b, t);

    [MethodImpl(Jit.Inline)]
    private static T DampByKind(in T current, in T target, double gain)
    {
        Damping operation = new(gain);
        return default(TTuple).Walk<Damping, TKind>(ref operation, current, target, 1);
    }

    [MethodImpl(Jit.Inline)]
    private static InterpolationMethod ForKind(InterpolationMethod method) => new MemberMethod(method, inComposite: false).For<TKind>();

    /// <summary>The span kernel's formula for this kind, or null if there is none, as for angles.</summary>
    private static Formula? KernelFor(InterpolationMethod method)
    {
        TKind kind = default;
        if (kind.IsUnit)
        {
            return kind.IgnoresSign ? RotationKind.FormulaFor(method) : DirectionKind.FormulaFor(method);
        }

        return kind.IsLinear ? VectorKind.FormulaFor(method) : null;
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private T MixAny(ReadOnlySpan<T> values, ReadOnlySpan<double> weights)
    {
        TTuple tuple = default;
        MixWeights shares = MixWeights.Of(weights, values.Length);
        T heaviest = values.At(Heaviest(values, weights, shares));
        return tuple.Write(Mixer<TKind, Quad>.Mix(values, default(Reader), weights, shares, tuple.Read(heaviest)), heaviest, heaviest, 0);
    }

    private readonly struct Reader : IPointReader<T, Quad>
    {
        [MethodImpl(Jit.Inline)]
        public Quad Read(ReadOnlySpan<T> values, int index) => default(TTuple).Read(values.At(index));
    }
}
