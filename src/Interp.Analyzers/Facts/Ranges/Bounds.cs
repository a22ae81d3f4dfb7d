using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Ranges;

/// <summary>
/// The intervals that conditions have put on expressions. An expression is known by its polynomial, up to scale and
/// offset, so a test of <c>wy - zx</c> also bounds <c>2yw - 2xz</c>. Bounds that contradict each other are null.
/// </summary>
/// <remarks>A query makes thousands of these, so each is one link in a list. A later link narrows an earlier one.</remarks>
internal sealed class Bounds
{
    public static readonly Bounds None = new(null, null, Interval.All);

    private readonly Bounds? earlier;
    private readonly int length;
    private readonly Polynomial? core;
    private readonly int coreHash;
    private readonly Interval interval;

    private Bounds(Bounds? earlier, Polynomial? core, Interval interval)
    {
        this.earlier = earlier;
        this.core = core;
        this.interval = interval;
        length = earlier is null ? 0 : earlier.length + 1;
        coreHash = core?.GetHashCode() ?? 0;
    }

    /// <summary>What holds when one of the two does.</summary>
    public static Bounds? Either(Bounds? first, Bounds? second)
    {
        if (first is null || second is null || first == second)
        {
            return first ?? second;
        }

        Bounds shared = SharedStart(first, second);
        Bounds either = new(shared, null, Interval.All);
        for (Bounds link = first; link != shared; link = link.earlier!)
        {
            if (link.core is { } core && first.Find(core, shared) == link && second.Find(core, shared) is { } other)
            {
                either = new(either, core, link.interval.Hull(other.interval));
            }
        }

        return either;
    }

    public Interval On(Polynomial expression)
    {
        if (expression.Degree == 0)
        {
            return Interval.Point(expression.Constant);
        }

        return Find(expression.Core, None)?.interval.Scaled(expression.Scale, expression.Constant) ?? Interval.All;
    }

    public Bounds? With(Polynomial expression, Interval range)
    {
        if (expression.Degree == 0)
        {
            return this;
        }

        Interval narrowed = range.Map(end => (end - expression.Constant) / expression.Scale).Intersect(On(expression.Core));
        return narrowed.IsEmpty ? null : new(this, expression.Core, narrowed);
    }

    private static Bounds SharedStart(Bounds first, Bounds second)
    {
        while (first != second)
        {
            (first, second) = first.length >= second.length ? (first.earlier!, second) : (first, second.earlier!);
        }

        return first;
    }

    /// <summary>The latest link after <paramref name="start"/> that bounds an expression.</summary>
    private Bounds? Find(Polynomial wanted, Bounds start)
    {
        int hash = wanted.GetHashCode();
        for (Bounds link = this; link != start; link = link.earlier!)
        {
            if (link.coreHash == hash && wanted.Equals(link.core))
            {
                return link;
            }
        }

        return null;
    }
}
