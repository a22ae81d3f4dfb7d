using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Moves state from a table laid out for b to one laid out for a, in a walk at t = 0. The columns of a part that has
/// appeared or changed its length are left as they are. Each column holds all the rows of its member's state, end to end.
/// </summary>
internal struct Refitting(Table from, Table to, int rows) : IOperation
{
    private Table from = from, to = to;

    readonly bool IOperation.BuildsResult => false;

    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        from.NextColumn(count * rows)[0].Store(to.NextColumn(count * rows)[0]);
        return a;
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth)
    {
        to.NextColumn(steppedWidth * rows);
        from.NextColumn(otherWidth * rows);
    }
}
