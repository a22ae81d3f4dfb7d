using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The algorithms for whole values of one type. Each arranges its inputs and walks the members with an operation.
/// A subclass is compiled for the type's shape. Arguments are already checked, and a method is never <c>Natural</c>.
/// </summary>
internal abstract partial class AlgorithmSet<T>(TypeTraits traits)
{
    public readonly TypeTraits Traits = traits;

    /// <summary>Whether smoothing must go through a hand-written blend.</summary>
    public readonly bool HasHandWrittenNaturalBlend = traits.IsHandWritten(traits.Natural);

    /// <summary>For a class, the members that a derived class inherits.</summary>
    public virtual IClassMembers<T>? ClassMembers => null;

    // One overload for each operation, where one generic virtual method would do, because AOT compilers handle those badly.
    public abstract T Walk(ref Counting operation, in T a, in T b, double t);

    public abstract T Walk(ref Pairing operation, in T a, in T b, double t);

    public abstract T Walk(ref Storing operation, in T a, in T b, double t);

    public abstract T Walk(ref Loading operation, in T a, in T b, double t);

    public abstract T Walk(ref Comparing operation, in T a, in T b, double t);

    public abstract T Walk(ref SignAligning operation, in T a, in T b, double t);

    public abstract T Walk(ref LowPassing operation, in T a, in T b, double t);

    public abstract T Walk(ref ZeroPhaseFiltering operation, in T a, in T b, double t);

    public abstract T Walk(ref CubicSampling operation, in T a, in T b, double t);

    public abstract T Walk(ref PatchSampling operation, in T a, in T b, double t);

    public abstract T Walk(ref Mixing operation, in T a, in T b, double t);

    public abstract T Walk(ref CallingInterpolateWith operation, in T a, in T b, double t);

    public abstract T Walk(ref Refitting operation, in T a, in T b, double t);

    public abstract T Walk(ref Springing operation, in T a, in T b, double t);

    public abstract T Walk(ref OneEuroFiltering operation, in T a, in T b, double t);

    public abstract T Walk(ref Extrapolating operation, in T a, in T b, double t);

    public abstract T Walk(ref Offsetting operation, in T a, in T b, double t);

    public abstract T Walk(ref MonotoneSampling operation, in T a, in T b, double t);

    public abstract T Walk(ref HermiteSampling operation, in T a, in T b, double t);

    public abstract T Interpolate(InterpolationMethod method, in T a, in T b, double t);

    /// <summary>
    /// The natural blend, through an out parameter. A returned struct would be copied just after its fields were stored, which stalls
    /// the processor.
    /// </summary>
    public abstract void InterpolateTo(out T result, in T a, in T b, double t);

    /// <summary>The two-point blend of the members, without the type's own clamp or hand-written method.</summary>
    public abstract T BlendMembers(InterpolationMethod method, in T a, in T b, double t);

    /// <inheritdoc cref="IPart{T}.Blend" />
    public virtual T InterpolateReusing(InterpolationMethod method, in T a, in T b, double t, in T old, Overwritten overwritten) => Interpolate(method, a, b, t);

    /// <inheritdoc cref="IPart{T}.Copy" />
    public virtual T Copy(in T value, in T old) => value;

    /// <summary>An equal value that shares no blended collection or object with this one, as is needed to keep it or hand it out.</summary>
    public T Copy(in T value) => Copy(value, default!);

    /// <summary>One step of smoothing, at a gain above 0 and below 1. Stepped members take the target's values.</summary>
    public abstract T Damp(in T current, in T target, double gain);

    /// <summary>Blends a block of pairs, few enough that their t fit on the stack, and leaves the results in <paramref name="a"/>.</summary>
    public virtual void InterpolateMany(InterpolationMethod method, Span<T> a, ReadOnlySpan<T> b, ReadOnlySpan<double> t)
    {
        for (int i = 0; i < a.Length; i++)
        {
            a[i] = Interpolate(method, a[i], b.At(i), t.At(i));
        }
    }

    public virtual T Cubic(InterpolationMethod method, in T before, in T a, in T b, in T after, Spacing spacing, double t)
    {
        if (t is 0 or 1)
        {
            return Interpolate(method, a, b, t);
        }

        return WalkCubic(method, before, a, b, after, spacing, t, t);
    }

    public virtual T Bilinear(InterpolationMethod method, in T p00, in T p10, in T p01, in T p11, double u, double v)
    {
        using Workspace.Scope scope = Workspace.Open();
        T near = Edge(method, p00, p10, u), far = Edge(method, p01, p11, u), layout = Stepping.Step(near, far, v);
        Table keys = new(scope, WidthOf(layout), 4);
        StoreEdge(keys, 0, layout, near, p00, p10);
        StoreEdge(keys, 2, layout, far, p01, p11);
        return SamplePatch(method, keys, near, far, u, v);
    }

    public virtual T Bicubic(InterpolationMethod method, ReadOnlySpan<T> grid, double u, double v)
    {
        using Workspace.Scope scope = Workspace.Open();
        T near = Edge(method, grid.At(5), grid.At(6), u), far = Edge(method, grid.At(9), grid.At(10), u), layout = Stepping.Step(near, far, v);
        Table keys = ToTable(scope, grid, layout);
        if (!isKnownRegular)
        {
            StoreEdge(keys, 5, layout, near, grid.At(5), grid.At(6));
            StoreEdge(keys, 9, layout, far, grid.At(9), grid.At(10));
        }

        return SamplePatch(method, keys, near, far, u, v);
    }

    public virtual T Mix(ReadOnlySpan<T> values, ReadOnlySpan<double> weights) => Combine(values, weights, isMean: false);

    public T Mean(ReadOnlySpan<T> values, ReadOnlySpan<double> weights) => Combine(values, weights, isMean: true);

    /// <summary>Blends the members that have an <c>[InterpolateWith]</c> method by a share. All others step at t.</summary>
    public T ApplyInterpolateWith(in T a, in T b, double share, double t)
    {
        CallingInterpolateWith operation = new(share, takesB: Stepping.HasStepped(t));
        return Walk(ref operation, a, b, t);
    }

    /// <summary>Like <see cref="Damp"/>. A gain that is NaN counts as 0.</summary>
    public T DampAtAnyGain(in T current, in T target, double gain)
    {
        if (gain >= 1)
        {
            return Interpolate(Traits.Natural, current, target, 1);
        }

        return gain > 0 ? Damp(current, target, gain) : Copy(current);
    }

    /// <summary>
    /// The index of the value with the largest weight. A tie is broken by comparing the values, so that the result does not depend on
    /// their order.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public int Heaviest(ReadOnlySpan<T> values, ReadOnlySpan<double> weights, MixWeights shares) =>
        shares.IsTied ? BreakTie(values, weights, shares.Heaviest) : shares.Heaviest;

    /// <summary>
    /// The index of the value that sorts last, among those that weigh as much as the one at <paramref name="first"/>. Empty weights
    /// count as all equal.
    /// </summary>
    [MethodImpl(Jit.NoInline)]
    public int BreakTie(ReadOnlySpan<T> values, ReadOnlySpan<double> weights, int first)
    {
        int greatest = first;
        for (int i = first + 1; i < values.Length; i++)
        {
            if (weights.IsEmpty || weights.At(i) == weights.At(first))
            {
                Comparing comparing = default;
                Walk(ref comparing, values.At(greatest), values.At(i), 0);
                if (comparing.Order > 0)
                {
                    greatest = i;
                }
            }
        }

        return greatest;
    }

    /// <summary>Removes sign jumps from every rotation in a sequence.</summary>
    public void AlignSigns(Span<T> values)
    {
        if (values.IsEmpty)
        {
            return;
        }

        if (!IsRegular(values[0]))
        {
            // The layout may change from one value to the next, and each rotation keeps its latest value through that.
            MemberStates<T> states = new(this, rows: 1, initial: 0);
            foreach (ref T value in values)
            {
                AlignSigns(ref value, states.For(value));
            }

            return;
        }

        using Workspace.Scope scope = Workspace.Open();
        Row latest = scope.NewRow(WidthOf(values[0]));
        latest.Span.Clear();
        foreach (ref T value in values)
        {
            AlignSigns(ref value, new Table(latest));
        }
    }

    private void AlignSigns(ref T value, Table latest)
    {
        SignAligning operation = new(latest);
        T aligned = Walk(ref operation, value, value, 0);
        if (operation.HasChanged)
        {
            value = aligned;
        }
    }

    private T Combine(ReadOnlySpan<T> values, ReadOnlySpan<double> weights, bool isMean)
    {
        MixWeights shares = MixWeights.Of(weights, values.Length);
        int index = Heaviest(values, weights, shares);
        T heaviest = values.At(index);

        using Workspace.Scope scope = Workspace.Open();
        Row keptWeights = scope.NewRow(weights.Length);
        weights.CopyTo(keptWeights.Span);
        Mixing operation = new(ToTable(scope, values, heaviest), keptWeights, shares, isMean);
        T mixed = Walk(ref operation, heaviest, heaviest, 0);
        if (isKnownRegular || !Count(heaviest).HasInterpolateWith)
        {
            return mixed;
        }

        return InterpolateWithMixer.Mix(this, mixed, values, weights, shares, index);
    }

    /// <summary>
    /// The members that a patch does not compute, along one edge of its cell. They come from the corner that u has stepped to, except
    /// for <c>[InterpolateWith]</c> members and parts that only this edge has, which are blended.
    /// </summary>
    private T Edge(InterpolationMethod method, in T a, in T b, double u) => IsRegular(a) ? ApplyInterpolateWith(a, b, u, u) : BlendMembers(method, a, b, u);

    /// <summary>Stepped members come from the cell's own corners: <paramref name="near"/> and <paramref name="far"/> have stepped by u already.</summary>
    private T SamplePatch(InterpolationMethod method, Table keys, in T near, in T far, double u, double v)
    {
        PatchSampling operation = new(keys, new(method, Traits.HasMembers), u, v);
        return Walk(ref operation, near, far, v);
    }
}
