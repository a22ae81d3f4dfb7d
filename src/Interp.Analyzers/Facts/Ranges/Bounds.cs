using System.Collections.Immutable;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Ranges;

/// <summary>
/// The intervals that conditions have put on expressions. An expression is known by its polynomial, up to scale and
/// offset, so a test of <c>wy - zx</c> also bounds <c>2yw - 2xz</c>. Bounds that contradict each other are null.
/// </summary>
internal sealed class Bounds
{
    public static readonly Bounds None = new(ImmutableDictionary<Polynomial, Interval>.Empty);

    private readonly ImmutableDictionary<Polynomial, Interval> intervals;

    private Bounds(ImmutableDictionary<Polynomial, Interval> intervals) => this.intervals = intervals;

    /// <summary>What holds when one of the two does.</summary>
    public static Bounds? Either(Bounds? first, Bounds? second)
    {
        if (first is null || second is null || first == second)
        {
            return first ?? second;
        }

        // Both mostly come from the same earlier bounds, so changing only what differs keeps most of the tree.
        ImmutableDictionary<Polynomial, Interval> shared = first.intervals;
        foreach (KeyValuePair<Polynomial, Interval> bound in first.intervals)
        {
            if (!second.intervals.TryGetValue(bound.Key, out Interval other))
            {
                shared = shared.Remove(bound.Key);
            }
            else if (other != bound.Value)
            {
                shared = shared.SetItem(bound.Key, bound.Value.Hull(other));
            }
        }

        return new(shared);
    }

    public Interval On(Polynomial expression)
    {
        if (expression.Degree == 0)
        {
            return Interval.Point(expression.Constant);
        }

        if (!intervals.TryGetValue(expression.Core, out Interval core))
        {
            return Interval.All;
        }

        return core.Scaled(expression.Scale, expression.Constant);
    }

    public Bounds? With(Polynomial expression, Interval interval)
    {
        if (expression.Degree == 0)
        {
            return this;
        }

        Interval core = interval.Map(end => (end - expression.Constant) / expression.Scale).Intersect(On(expression.Core));
        return core.IsEmpty ? null : new(intervals.SetItem(expression.Core, core));
    }
}
