using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Moves state from a table laid out for b to one laid out for a, in a walk at t = 0. The columns of a part that has
/// appeared or changed its length are left as they are.
/// </summary>
internal struct Refitting(Table from, Table to) : IOperation
{
    private Table from = from, to = to;

    readonly bool IOperation.BuildsResult => false;

    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column source = from.NextColumn(count), destination = to.NextColumn(count);
        for (int row = 0; row < source.Count; row++)
        {
            source[row].Store(destination[row]);
        }

        return a;
    }

    T IOperation.Enter<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.ShareForRule(double t) => null;

    void IOperation.PassOver(int inStepped, int inOther)
    {
        to.NextColumn(inStepped);
        from.NextColumn(inOther);
    }
}
