using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Probes;

/// <summary>Which ends of a blend a value is computed from.</summary>
[Flags]
internal enum Dependence
{
    None = 0,
    From = 1,
    To = 2,
    Both = From | To,
}

/// <summary>The values that a <see cref="Probe"/> sets, so that the two ends of a blend have a chosen dot product.</summary>
internal sealed class Ends
{
    private readonly Func<Value, double, double[]?> numbersOf;
    private readonly Dictionary<Value, Dependence> dependences;
    private readonly HashSet<Value> members;

    private Ends(Dictionary<Value, Dependence> members, Func<Value, double, double[]?> numbersOf)
    {
        this.members = [.. members.Keys];
        this.numbersOf = numbersOf;
        dependences = members;
    }

    /// <summary>Two unit tuples. Their dot product is exact at 0 and ±1, in whatever order it is summed.</summary>
    public static Ends Pair(Value from, Value to, int dimension)
    {
        // Code may test W in place of the dot product when one end is the identity.
        (Value first, Value second) = IsIdentity(to) ? (to, from) : (from, to);
        bool isGeneral = dimension == QuaternionTypes.Dimension && !IsIdentity(first);
        double[] start = isGeneral ? [0.5, -0.5, 0.5, 0.5] : Tuples.Axis(dimension - 1, dimension);
        double[] perpendicular = isGeneral ? [0.5, 0.5, -0.5, 0.5] : Tuples.Axis(0, dimension);
        return new(
            new() { [from] = Dependence.From, [to] = Dependence.To },
            (end, dot) => end == second ? Rotate(start, perpendicular, dot) : start);
    }

    /// <summary>The rotation from one end to the other, whose W is their dot product.</summary>
    public static Ends Relative(Value rotation) => new(
        new() { [rotation] = Dependence.Both },
        (_, dot) => Rotate([0, 0, 0, 1], [1, 0, 0, 0], dot));

    /// <summary>The dot product alone. Any other use of what it is computed from has no known value.</summary>
    public static Ends Cosine(Value cosine, IEnumerable<Value> sources)
    {
        Dictionary<Value, Dependence> members = [];
        foreach (Value source in sources.Distinct())
        {
            // Each array counts as one end, so that "a.Length > 0" is not taken for a comparison of the two.
            Dependence end = members.Count == 0 ? Dependence.From : Dependence.To;
            members[source] = NumberTypes.IsScalar(source.Type) ? Dependence.Both : end;
        }

        members[cosine] = Dependence.Both;
        return new(members, (value, dot) => value == cosine ? [dot] : null);
    }

    public bool Sets(Value value) => members.Contains(value);

    /// <summary>The numbers for a value that this sets, when the ends have the given dot product.</summary>
    public double[]? NumbersOf(Value value, double dot) => numbersOf(value, dot);

    public Dependence DependenceOf(Value value)
    {
        if (!dependences.TryGetValue(value, out Dependence dependence))
        {
            // A dot product may be summed in a loop.
            IEnumerable<Value> sources = value is { BackEdgeValue: { } backEdge, Shape: null } && NumberTypes.IsScalar(value.Type)
                ? backEdge.Parts().Where(Sets).Concat(value.Operands)
                : value.Operands;
            dependences[value] = dependence = sources.Aggregate(Dependence.None, (all, source) => all | DependenceOf(source));
        }

        return dependence;
    }

    /// <summary>Whether some test in a condition looks at both ends, as a hemisphere check or a small-angle guard must.</summary>
    public bool AreComparedBy(Value condition) => DependenceOf(condition) == Dependence.Both && condition.Parts().Any(part =>
        part.Kind is not (ValueKind.And or ValueKind.Or or ValueKind.Not) && DependenceOf(part) == Dependence.Both);

    /// <summary>Whether a value is scaled by a number that does not come from the ends, as <c>t * angle</c> is.</summary>
    public bool HasWeightIn(Value value) => value.Parts()
        .Where(part => part.Kind is ValueKind.Multiply or ValueKind.Divide && DependenceOf(part) == Dependence.Both)
        .Any(product => product.Operands.Any(IsWeight));

    private bool IsWeight(Value factor) =>
        factor.Kind != ValueKind.Constant && NumberTypes.IsScalar(factor.Type) && DependenceOf(factor) == Dependence.None;

    private static bool IsIdentity(Value end) => Words.Has(end.Symbol, "identity");

    private static double[] Rotate(double[] start, double[] perpendicular, double cosine) =>
        Tuples.Sum(Tuples.Scale(start, cosine), Tuples.Scale(perpendicular, Math.Sqrt(1 - (cosine * cosine))));
}
