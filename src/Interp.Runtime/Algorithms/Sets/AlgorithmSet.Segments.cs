using Interp.Kinds;

namespace Interp.Algorithms;

// The curves of one segment of a track. A share is the eased t, which may overshoot; stepped members wait for the segment's end all the same.
internal abstract partial class AlgorithmSet<T>
{
    /// <summary>The members blended by any share, whatever the type's clamp or hand-written blend. Everything else is as at <paramref name="t"/>.</summary>
    public T Extrapolate(InterpolationMethod method, in T a, in T b, double share, double t)
    {
        Extrapolating operation = new(new(method, Traits.HasMembers), share);
        return Walk(ref operation, a, b, t);
    }

    /// <summary>The Catmull–Rom cubic at any share. Everything that it does not compute is as at <paramref name="t"/>.</summary>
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

    /// <summary>A value moved by the way from one value to another.</summary>
    public T Shift(in T value, in T from, in T to)
    {
        MemberStates<T> offsets = new(this, Offsetting.Rows, initial: double.NaN);
        Offsetting.Measure(this, offsets.RowsFor(from), from, to);
        return Offsetting.Apply(this, offsets.RowsFor(value), value, share: 1);
    }

    private Table Neighbours(Workspace.Scope scope, in T before, in T a, in T b, in T after, double t) =>
        IsRegular(a) ? ToTable(scope, before, after) : FitNeighbours(scope, before, a, b, after, t);
}
