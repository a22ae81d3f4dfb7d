using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Counts the numbers in a value, which is the width of a <see cref="Table"/> of such values.</summary>
internal struct Counting : IOperation
{
    public int Width { get; private set; }

    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Width += count;
        return a;
    }

    T IOperation.Enter<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);
}

/// <summary>Copies the two values of a walk into two rows of a table.</summary>
internal struct Storing(Table table, int rowOfA, int rowOfB) : IOperation
{
    private Table table = table;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column column = table.NextColumn(count);
        a.Store(column[rowOfA]);
        b.Store(column[rowOfB]);
        return a;
    }

    T IOperation.Enter<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);
}

/// <summary>Builds a value from a row of a table. The two values of the walk supply only what is stepped.</summary>
internal struct Loading(Table table, int row) : IOperation
{
    private Table table = table;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision) => table.NextColumn(count).Load<TPoint>(row);

    T IOperation.Enter<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);
}
