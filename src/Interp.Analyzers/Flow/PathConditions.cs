using System.Collections;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Flow;

/// <summary>The conditions known to be true at a point in a method, as an immutable list that enumerates oldest first.</summary>
internal sealed class PathConditions : IEnumerable<Value>
{
    public static readonly PathConditions None = new(null, null);

    private readonly Value? last;

    private PathConditions(PathConditions? earlier, Value? last)
    {
        this.last = last;
        Earlier = earlier ?? this;
        Count = earlier is null ? 0 : earlier.Count + 1;
    }

    /// <summary>This list without its last condition.</summary>
    public PathConditions Earlier { get; }

    public int Count { get; }

    /// <summary>Whether the last condition cannot hold, as after a call that always throws.</summary>
    public bool IsUnreachable => last is not null && last.Is(0);

    public PathConditions And(Value condition) => condition.Is(1) ? this : new(this, condition);

    /// <summary>Whether this list was made by adding to <paramref name="start"/>, or is that list.</summary>
    public bool Extends(PathConditions start)
    {
        PathConditions list = this;
        while (list.Count > start.Count)
        {
            list = list.Earlier;
        }

        return list == start;
    }

    /// <summary>The conditions added to <paramref name="start"/> to make this list, oldest first.</summary>
    public Value[] Since(PathConditions start)
    {
        Value[] added = new Value[Count - start.Count];
        for (PathConditions list = this; list.Count > start.Count; list = list.Earlier)
        {
            added[list.Count - start.Count - 1] = list.last!;
        }

        return added;
    }

    public IEnumerator<Value> GetEnumerator() => Since(None).AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
