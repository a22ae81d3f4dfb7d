using System.Runtime.CompilerServices;
using Interp.Kernels.Formulas;
using Interp.Kernels.Hardware;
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
        if (Traits.IsHandWritten(method) || KernelFor(method) is not { } formula || !default(TTuple).TryBlendMany(formula, a, b, t))
        {
            base.InterpolateMany(method, a, b, t);
        }
    }

    public override T Damp(T current, T target, double gain)
    {
        TTuple tuple = default;
        return HasOwnSmoothing
            ? DampByOwnBlend(current, target, gain)
            : tuple.Write(Approach<TKind>.Step(tuple.Read(current), tuple.Read(target), gain, tuple.Precision), current, target, 1);
    }

    public override T Cubic(InterpolationMethod method, T before, T a, T b, T after, Spacing spacing, double t) =>
        SampleCubic(method, before, a, b, after, spacing, t);

    public override T UniformCubic(InterpolationMethod method, T before, T a, T b, T after, double t) =>
        SampleCubic(method, before, a, b, after, Spacing.Uniform, t);

    public override T Bilinear(InterpolationMethod method, T p00, T p10, T p01, T p11, double u, double v)
    {
        TTuple tuple = default;
        Quad result = Patches.Bilinear<TKind, Quad>(ForKind(method), tuple.Read(p00), tuple.Read(p10), tuple.Read(p01), tuple.Read(p11), u, v);
        return tuple.Write(result, Stepping.Step(p00, p10, u), Stepping.Step(p01, p11, u), v);
    }

    public override T Mix(ReadOnlySpan<T> values, ReadOnlySpan<double> weights)
    {
        TTuple tuple = default;
        Shares shares = Shares.Of(weights, values.Length);
        T heaviest = values.At(Heaviest(values, weights, shares));
        return tuple.Write(Mixer<TKind, Quad>.Mix(values, default(Reader), weights, shares, tuple.Read(heaviest)), heaviest, heaviest, 0);
    }

    public override double Distance(T a, T b) => default(TKind).Distance(default(TTuple).Read(a), default(TTuple).Read(b), default(TTuple).Precision);

    public override T MoveTowards(T a, T b, double maxDistance)
    {
        if (HasOwnSmoothing)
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
    private static InterpolationMethod ForKind(InterpolationMethod method) => new CurveMethod(method, inComposite: false).For<TKind>();

    /// <summary>Null for a kind that the span kernels do not serve.</summary>
    private static Formula? KernelFor(InterpolationMethod method)
    {
        TKind kind = default;
        if (kind.IsUnit)
        {
            return kind.IgnoresSign ? RotationKind.FormulaFor(method) : DirectionKind.FormulaFor(method);
        }

        return kind.IsLinear ? VectorKind.FormulaFor(method) : null;
    }

    [MethodImpl(Jit.Inline)]
    private T SampleCubic(InterpolationMethod method, T before, T a, T b, T after, Spacing spacing, double t)
    {
        TTuple tuple = default;
        return t is 0 or 1
            ? AtKey(method, a, b, t)
            : tuple.Write(Cubic<TKind, Quad>.At(ForKind(method), tuple.Read(before), tuple.Read(a), tuple.Read(b), tuple.Read(after), spacing, t), a, b, t);
    }

    [MethodImpl(Jit.Separate)]
    private T AtKey(InterpolationMethod method, T a, T b, double t) => Interpolate(method, a, b, t);

    [MethodImpl(Jit.Separate)]
    private T DampByOwnBlend(T current, T target, double gain) => OwnApproach.Step(this, current, target, gain);

    private readonly struct Reader : IPointReader<T, Quad>
    {
        [MethodImpl(Jit.Inline)]
        public Quad Read(ReadOnlySpan<T> values, int index) => default(TTuple).Read(values.At(index));
    }
}
