using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Counts the numbers in a value, which is the width of a <see cref="Table"/> of such values.</summary>
internal struct Counting : IOperation
{
    public int Width { get; private set; }

    /// <summary>Whether a part can be null or vary in length, so that another value may have another width.</summary>
    public bool HasOptionalParts { get; private set; }

    /// <summary>Whether a member has an <c>[InterpolateWith]</c> method. A table holds nothing of it.</summary>
    public bool HasInterpolateWith { get; private set; }

    readonly bool IOperation.BuildsResult => false;

    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Width += count;
        return a;
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    double? IOperation.TimeForInterpolateWith(double t)
    {
        HasInterpolateWith = true;
        return null;
    }

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => HasOptionalParts = true;
}

/// <summary>Copies the two values of a walk into two rows of a table. If that is one row, it gets b.</summary>
internal struct Storing(Table table, int rowOfA, int rowOfB) : IOperation
{
    private Table table = table;

    /// <summary>Whether the two differ in a null or a length. The columns of that part are left as they were.</summary>
    public bool HasSkipped { get; private set; }

    readonly bool IOperation.BuildsResult => false;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column column = table.NextColumn(count);
        a.Store(column[rowOfA]);
        b.Store(column[rowOfB]);
        return a;
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth)
    {
        table.NextColumn(steppedWidth);
        HasSkipped |= steppedWidth > 0 || otherWidth > 0;
    }
}

/// <summary>Builds a value from a row of a table. The two values of the walk supply only what is stepped.</summary>
internal struct Loading(Table table, int row) : IOperation
{
    private Table table = table;

    readonly bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision) => table.NextColumn(count).Load<TPoint>(row);

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => table.NextColumn(steppedWidth);
}
