namespace Interp.Analyzers.Values;

/// <summary>A constant times a product of values, which are ordered by <see cref="Value.Id"/> and may repeat.</summary>
internal readonly record struct Term(double Coefficient, Value[] Factors);

/// <summary>
/// A value multiplied out into a sum of products, so that <c>2 * (w * y - z * x)</c> equals <c>2 * y * w - 2 * x * z</c>.
/// A factor is any value that is not arithmetic, a product of two tuples, or a reciprocal <c>Divide(1, d)</c>.
/// </summary>
internal sealed class Polynomial : IEquatable<Polynomial>
{
    /// <summary>Coefficients that agree this closely are taken as equal, which absorbs the rounding of constants.</summary>
    private const double Tolerance = 1e-12;

    private static readonly Comparer<Value[]> FactorOrder = Comparer<Value[]>.Create((left, right) =>
        left.Length != right.Length
            ? left.Length - right.Length
            : left.Zip(right, (a, b) => a.Id - b.Id).FirstOrDefault(order => order != 0));

    private Polynomial? core;

    private Polynomial(IEnumerable<Term> terms)
    {
        SortedDictionary<Value[], double> sums = new(FactorOrder);
        foreach (Term term in terms)
        {
            sums.TryGetValue(term.Factors, out double sum);
            sums[term.Factors] = sum + term.Coefficient;
        }

        Terms = [.. sums.Where(sum => sum.Value != 0).Select(sum => new Term(sum.Value, sum.Key))];
    }

    /// <summary>The terms that are not zero, by rising degree, so the constant comes first.</summary>
    public Term[] Terms { get; }

    public double Constant => Terms.Length > 0 && Terms[0].Factors.Length == 0 ? Terms[0].Coefficient : 0;

    public int Degree => Terms.Length == 0 ? 0 : Terms[Terms.Length - 1].Factors.Length;

    /// <summary>The coefficient of the first term that is not constant.</summary>
    public double Scale => Terms.Where(term => term.Factors.Length > 0).Select(term => term.Coefficient).DefaultIfEmpty(1).First();

    /// <summary>This is <c>Scale * Core + Constant</c>; polynomials that differ only in scale and offset have equal cores.</summary>
    public Polynomial Core =>
        core ??= new(Terms.Where(term => term.Factors.Length > 0).Select(term => term with { Coefficient = term.Coefficient / Scale }));

    public static Polynomial Of(double constant) => new([new(constant, [])]);

    public static Polynomial OfFactor(Value factor) => new([new(1, [factor])]);

    public Polynomial Plus(Polynomial other) => new(Terms.Concat(other.Terms));

    public Polynomial Times(double scale) => new(Terms.Select(term => term with { Coefficient = term.Coefficient * scale }));

    public Polynomial Times(Polynomial other) => new(
        from left in Terms
        from right in other.Terms
        select new Term(left.Coefficient * right.Coefficient, [.. left.Factors.Concat(right.Factors).OrderBy(factor => factor.Id)]));

    public bool Equals(Polynomial? other) =>
        other is not null && Terms.Length == other.Terms.Length && Terms.Zip(other.Terms, AreAlike).All(alike => alike);

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode() =>
        Terms.SelectMany(term => term.Factors).Aggregate(0, (hash, factor) => (hash, factor.Id).GetHashCode());

    private static bool AreAlike(Term left, Term right) =>
        Math.Abs(left.Coefficient - right.Coefficient) <= Tolerance * Math.Abs(left.Coefficient)
            && left.Factors.SequenceEqual(right.Factors);
}
