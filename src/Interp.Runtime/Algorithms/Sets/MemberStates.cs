using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// What a stream remembers of each member from one value to the next, as <see cref="StateRows"/>. When a collection
/// changes its length or a null comes or goes, that part starts afresh, and every other member keeps its state.
/// </summary>
/// <param name="type">The type of the values.</param>
/// <param name="rows">How many numbers are kept for each number of a value.</param>
/// <param name="initial">What they are before a member has any state.</param>
internal sealed class MemberStates<T>(AlgorithmSet<T> type, int rows, double initial)
{
    private double[] numbers = [];
    private int width;
    private bool isStarted, hasFixedLayout;

    /// <summary>A copy of the value for which the state was laid out, for its lengths and nulls.</summary>
    private T layout = default!;

    /// <summary>Whether the latest value has a member with an <c>[InterpolateWith]</c> method, of which this state holds nothing.</summary>
    public bool HasInterpolateWith { get; private set; }

    /// <summary>A state of one row, as a table that is laid out for <paramref name="value"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public Table For(in T value)
    {
        RowsFor(value);
        return new(new Row(numbers, 0, width));
    }

    /// <summary>The state, laid out for a walk over <paramref name="value"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public StateCursor RowsFor(in T value)
    {
        if (!hasFixedLayout && !Fits(value))
        {
            Refit(value);
        }

        return new(numbers);
    }

    public void Reset() => numbers.AsSpan().Fill(initial);

    private bool Fits(in T value) => isStarted && type.PairUp(layout, value);

    private void Refit(in T value)
    {
        Counting counted = type.Count(value);
        using Workspace.Scope scope = Workspace.Open();
        Row refitted = scope.NewRow(checked(counted.Width * rows));
        refitted.Span.Fill(initial);
        if (isStarted)
        {
            Refitting operation = new(new(new Row(numbers, 0, width * rows)), new(refitted), rows);
            type.Walk(ref operation, value, layout, 0);
        }

        if (numbers.Length < refitted.Count)
        {
            numbers = new double[refitted.Count];
        }

        refitted.Span.CopyTo(numbers);
        width = counted.Width;
        HasInterpolateWith = counted.HasInterpolateWith;
        isStarted = true;
        hasFixedLayout = !counted.HasOptionalParts;
        layout = hasFixedLayout ? default! : type.Copy(value, layout);
    }
}
