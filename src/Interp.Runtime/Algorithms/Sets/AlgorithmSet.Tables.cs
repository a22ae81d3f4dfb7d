using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.Algorithms;

// Moves values into tables and back. A table is laid out for one value, its layout, whose nulls and lengths decide the columns.
internal abstract partial class AlgorithmSet<T>
{
    /// <summary>Zero until a value has been counted, and for a type whose values can differ in width.</summary>
    private int width;

    /// <summary>Caches <see cref="IsRegular"/> being true. One value decides that for the whole type.</summary>
    private bool isKnownRegular;

    /// <summary>Caches <see cref="IsRegular"/> being false. Both are false until a value has been counted.</summary>
    private bool isKnownIrregular;

    /// <summary>The number of doubles in a row of a <see cref="Table"/> that is laid out for this value.</summary>
    [MethodImpl(Jit.Inline)]
    public int WidthOf(in T value) => width > 0 ? width : Count(value).Width;

    /// <summary>
    /// Whether every value of the type is the same fixed row of numbers. A type is irregular if it has a part that can be null or
    /// vary in length, such as <c>Pose?</c> or <c>float[]</c>, or an <c>[InterpolateWith]</c> member, which a table cannot hold.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public bool IsRegular(in T value) => isKnownRegular || (!isKnownIrregular && Count(value) is { HasOptionalParts: false, HasInterpolateWith: false });

    public Counting Count(in T value)
    {
        Counting counting = default;
        Walk(ref counting, value, value, 0);
        isKnownIrregular = counting.HasOptionalParts || counting.HasInterpolateWith;
        if (!counting.HasOptionalParts)
        {
            width = counting.Width;
            isKnownRegular = !counting.HasInterpolateWith;
        }

        return counting;
    }

    /// <summary>Whether two values have the same layout, so that no part of their blend steps at a null or at unequal lengths.</summary>
    public bool PairUp(in T a, in T b)
    {
        Pairing pairing = default;
        Walk(ref pairing, a, b, 0);
        return !pairing.HasUnpairedPart;
    }

    /// <summary>A value's numbers, in the open workspace.</summary>
    public Row ToRow(in T value)
    {
        Row row = Workspace.NewRow(WidthOf(value));
        Store(new(row), 0, value, 0, value);
        return row;
    }

    /// <summary>A value's numbers in the layout of another, which supplies the parts that do not fit.</summary>
    public Row ToRow(in T value, in T layout)
    {
        Row row = Workspace.NewRow(WidthOf(layout));
        StoreAs(new(row), 0, layout, value);
        return row;
    }

    public T FromRow(Row row, in T stepped) => Load(new(row), 0, stepped, stepped, 1);

    /// <inheritdoc cref="ToRow(in T, in T)" />
    public Table ToTable(Workspace.Scope scope, ReadOnlySpan<T> values, in T layout)
    {
        Table table = new(scope, WidthOf(layout), values.Length);
        for (int i = 0; i + 1 < values.Length; i += 2)
        {
            StorePair(table, i, layout, values.At(i), values.At(i + 1));
        }

        if (values.Length % 2 == 1)
        {
            StoreAs(table, values.Length - 1, layout, values.At(values.Length - 1));
        }

        return table;
    }

    /// <summary>The value in a row of a table, with its other members stepped from a to b at t.</summary>
    public T Load(Table table, int row, in T a, in T b, double t)
    {
        Loading operation = new(table, row);
        return Walk(ref operation, a, b, t);
    }

    public void Store(Table table, int rowOfA, in T a, int rowOfB, in T b)
    {
        Storing operation = new(table, rowOfA, rowOfB);
        Walk(ref operation, a, b, 0);
    }

    /// <summary>Stores the parts of a value that fit a layout, and leaves the other columns. True if all of it fits.</summary>
    public bool StoreWhatFits(Table table, int row, in T layout, in T value)
    {
        Storing operation = new(table, row, row);
        Walk(ref operation, layout, value, 0);
        return !operation.HasSkipped;
    }

    private void StoreAs(Table table, int row, in T layout, in T value)
    {
        if (!StoreWhatFits(table, row, layout, value))
        {
            Store(table, row, layout, row, layout);
            StoreWhatFits(table, row, layout, value);
        }
    }

    /// <summary>Stores two values in a row and the next. One walk does both where they must fit.</summary>
    private void StorePair(Table table, int row, in T layout, in T first, in T second)
    {
        if (isKnownRegular)
        {
            Store(table, row, first, row + 1, second);
            return;
        }

        StoreAs(table, row, layout, first);
        StoreAs(table, row + 1, layout, second);
    }

    /// <summary>Stores the two corners of an edge. Where one does not fit, the edge's own value stands in, which has stepped there.</summary>
    private void StoreEdge(Table table, int row, in T layout, in T edge, in T first, in T second)
    {
        if (isKnownRegular)
        {
            Store(table, row, first, row + 1, second);
            return;
        }

        StorePair(table, row, layout, edge, edge);
        StoreWhatFits(table, row, layout, first);
        StoreWhatFits(table, row + 1, layout, second);
    }

    private Table ToTable(Workspace.Scope scope, in T first, in T second)
    {
        Table table = new(scope, WidthOf(first), 2);
        Store(table, 0, first, 1, second);
        return table;
    }

    /// <summary>Where a part of a neighbour does not fit, the key beside it stands in, as it does at the end of a track.</summary>
    private Table FitNeighbours(Workspace.Scope scope, in T before, in T a, in T b, in T after, double t)
    {
        T layout = Stepping.Step(a, b, t);
        Table neighbours = new(scope, WidthOf(layout), 2);
        StorePair(neighbours, 0, layout, a, b);
        StoreWhatFits(neighbours, 0, layout, before);
        StoreWhatFits(neighbours, 1, layout, after);
        return neighbours;
    }
}
