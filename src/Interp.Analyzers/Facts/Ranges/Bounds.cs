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

        return new(first.intervals
            .Where(bound => second.intervals.ContainsKey(bound.Key))
            .ToImmutableDictionary(bound => bound.Key, bound => bound.Value.Hull(second.intervals[bound.Key])));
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

        return core.Map(end => (end * expression.Scale) + expression.Constant);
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
