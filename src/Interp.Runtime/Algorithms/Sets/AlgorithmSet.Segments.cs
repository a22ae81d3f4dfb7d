using Interp.Kinds;

namespace Interp.Algorithms;

// The curves of one segment of a track. A share is the eased t, which may overshoot; stepped members wait for the segment's end all the same.
internal abstract partial class AlgorithmSet<T>
{
    /// <summary>
    /// Blends the members by a share that may lie outside [0, 1], ignoring the type's clamp and hand-written blend. Stepped and
    /// <c>[InterpolateWith]</c> members go by <paramref name="t"/> instead.
    /// </summary>
    public T Extrapolate(InterpolationMethod method, in T a, in T b, double share, double t)
    {
        Extrapolating operation = new(new(method, Traits.HasMembers), share);
        return Walk(ref operation, a, b, t);
    }

    /// <summary>The Catmull–Rom cubic at any share. Stepped and <c>[InterpolateWith]</c> members go by <paramref name="t"/>.</summary>
    public T WalkCubic(InterpolationMethod method, in T before, in T a, in T b, in T after, Spacing spacing, double share, double t)
    {
        using Workspace.Scope scope = Workspace.Open();
        CubicSampling operation = new(Neighbours(scope, before, a, b, after, t), new(method, Traits.HasMembers), spacing, share);
        return Walk(ref operation, a, b, t);
    }

    public virtual T Monotone(InterpolationMethod method, in T before, in T a, in T b, in T after, Spacing spacing, double share)
    {
        using Workspace.Scope scope = Workspace.Open();
        double t = Stepping.WithinSegment(share);
        MonotoneSampling operation = new(Neighbours(scope, before, a, b, after, t), new(method, Traits.HasMembers), spacing, share);
        return Walk(ref operation, a, b, t);
    }

    /// <summary>The tangents are per second, and have the nulls and lengths of their keys.</summary>
    public T Hermite(in T a, in T startTangent, in T endTangent, in T b, double duration, double t)
    {
        using Workspace.Scope scope = Workspace.Open();
        Table tangentTerms = new(scope.NewRow(WidthOf(a)));
        HermiteWeights weights = new(t, duration);
        HermiteSampling overTangents = new(tangentTerms, weights, isOverKeys: false), overKeys = new(tangentTerms, weights, isOverKeys: true);
        Walk(ref overTangents, startTangent, endTangent, 0);
        return Walk(ref overKeys, a, b, Stepping.WithinSegment(t));
    }

    /// <summary><c>value + (to − from)</c>, as each member's kind adds and subtracts.</summary>
    public T Shift(in T value, in T from, in T to)
    {
        MemberStates<T> offsets = new(this, Offsetting.Rows, initial: double.NaN);
        Offsetting.Measure(this, offsets.RowsFor(from), from, to);
        return Offsetting.Apply(this, offsets.RowsFor(value), value, share: 1);
    }

    private Table Neighbours(Workspace.Scope scope, in T before, in T a, in T b, in T after, double t) =>
        IsRegular(a) ? ToTable(scope, before, after) : FitNeighbours(scope, before, a, b, after, t);
}
