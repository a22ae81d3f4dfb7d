using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>The algorithms of a type that has a distance.</summary>
internal interface ITupleAlgorithms<T>
{
    double Distance(in T a, in T b);

    T MoveTowards(in T a, in T b, double maxDistance);
}

/// <summary>Shows a tuple of up to four components, such as a quaternion, as a point.</summary>
internal interface IQuadAccess<T>
{
    Precision Precision { get; }

    Quad Read(in T value);

    /// <summary>Any other state steps from a to b at t.</summary>
    T Write(Quad components, in T a, in T b, double t);
}

/// <summary>The algorithms of a tuple of any length, by way of rows.</summary>
internal class TupleAlgorithms<T, TShape, TKind>(TShape shape, InterpolationMethod[] handWritten, Precision precision)
    : ShapedAlgorithms<T, TShape>(shape, TypeTraits.OfTuple<TKind>(handWritten)), ITupleAlgorithms<T>, IQuadAccess<T>
    where TShape : struct, IShape<T>
    where TKind : struct, IKind
{
    public Precision Precision => precision;

    public virtual double Distance(in T a, in T b)
    {
        using Workspace.Scope scope = Workspace.Open();
        return default(TKind).Distance(ToRow(a), ToRow(b), precision);
    }

    public virtual T MoveTowards(in T a, in T b, double maxDistance)
    {
        double distance = Distance(a, b);
        if (distance <= maxDistance)
        {
            return b;
        }

        T moved = Interpolate(Traits.Natural, a, b, maxDistance / distance);
        if (maxDistance == 0)
        {
            return moved;
        }

        using Workspace.Scope scope = Workspace.Open();
        return FromRow(default(TKind).Finish(ToRow(moved), ToRow(b)), moved);
    }

    public virtual Quad Read(in T value)
    {
        using Workspace.Scope scope = Workspace.Open();
        return default(Quad).Load(ToRow(value));
    }

    public virtual T Write(Quad components, in T a, in T b, double t)
    {
        using Workspace.Scope scope = Workspace.Open();
        Row row = scope.NewRow(WidthOf(a));
        components.Store(row);
        return Load(new(row), 0, a, b, t);
    }
}
