namespace Interp.Analyzers.Values;

/// <summary>A constant times a product of values, which are ordered by <see cref="Value.Id"/> and may repeat.</summary>
internal readonly record struct Term(double Coefficient, Value[] Factors);

/// <summary>
/// A value multiplied out into a sum of products, so that <c>2 * (w * y - z * x)</c> equals <c>2 * y * w - 2 * x * z</c>.
/// A factor is any value that is not arithmetic, a product of two tuples, or a reciprocal <c>Divide(1, d)</c>.
/// </summary>
/// <remarks>The interval analysis makes and compares these in its innermost loop, so they use plain loops and no LINQ.</remarks>
internal sealed class Polynomial : IEquatable<Polynomial>
{
    /// <summary>Coefficients that agree this closely are taken as equal, which absorbs the rounding of constants.</summary>
    private const double Tolerance = 1e-12;

    private const int HashMultiplier = 31;

    private Polynomial? core;

    /// <param name="sorted">Terms in the order of <see cref="CompareFactors"/>, no two with the same factors.</param>
    private Polynomial(Term[] sorted) =>
        Terms = Array.Exists(sorted, term => term.Coefficient == 0) ? Array.FindAll(sorted, term => term.Coefficient != 0) : sorted;

    /// <summary>The terms that are not zero, by rising degree, so the constant comes first.</summary>
    public Term[] Terms { get; }

    public double Constant => HasConstant ? Terms[0].Coefficient : 0;

    public int Degree => Terms.Length == 0 ? 0 : Terms[Terms.Length - 1].Factors.Length;

    /// <summary>The coefficient of the first term that is not constant.</summary>
    public double Scale => Degree == 0 ? 1 : Terms[FirstVariableTerm].Coefficient;

    /// <summary>This is <c>Scale * Core + Constant</c>; polynomials that differ only in scale and offset have equal cores.</summary>
    public Polynomial Core => core ??= FindCore();

    private bool HasConstant => Terms.Length > 0 && Terms[0].Factors.Length == 0;

    private int FirstVariableTerm => HasConstant ? 1 : 0;

    public static Polynomial Of(double constant) => new([new(constant, [])]);

    public static Polynomial OfFactor(Value factor) => new([new(1, [factor])]);

    public Polynomial Plus(Polynomial other)
    {
        Term[] terms = new Term[Terms.Length + other.Terms.Length];
        Terms.CopyTo(terms, 0);
        other.Terms.CopyTo(terms, Terms.Length);
        return Collect(terms);
    }

    public Polynomial Times(double scale)
    {
        Term[] terms = new Term[Terms.Length];
        for (int index = 0; index < terms.Length; index++)
        {
            terms[index] = Terms[index] with { Coefficient = Terms[index].Coefficient * scale };
        }

        return new(terms);
    }

    public Polynomial Times(Polynomial other)
    {
        Term[] terms = new Term[Terms.Length * other.Terms.Length];
        int count = 0;
        foreach (Term left in Terms)
        {
            foreach (Term right in other.Terms)
            {
                terms[count++] = new(left.Coefficient * right.Coefficient, Merge(left.Factors, right.Factors));
            }
        }

        return Collect(terms);
    }

    public bool Equals(Polynomial? other)
    {
        if (other is null || Terms.Length != other.Terms.Length)
        {
            return false;
        }

        for (int index = 0; index < Terms.Length; index++)
        {
            if (!AreEqual(Terms[index], other.Terms[index]))
            {
                return false;
            }
        }

        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode()
    {
        int hash = 0;
        foreach (Term term in Terms)
        {
            foreach (Value factor in term.Factors)
            {
                hash = unchecked((hash * HashMultiplier) + factor.Id);
            }
        }

        return hash;
    }

    private static bool AreEqual(Term left, Term right) =>
        Math.Abs(left.Coefficient - right.Coefficient) <= Tolerance * Math.Abs(left.Coefficient)
        && CompareFactors(left.Factors, right.Factors) == 0;

    /// <summary>Orders products by their degree, and then by their factors.</summary>
    private static int CompareFactors(Value[] left, Value[] right)
    {
        int order = left.Length - right.Length;
        for (int index = 0; order == 0 && index < left.Length; index++)
        {
            order = left[index].Id - right[index].Id;
        }

        return order;
    }

    /// <summary>The factors of two products, in order.</summary>
    private static Value[] Merge(Value[] left, Value[] right)
    {
        if (left.Length == 0 || right.Length == 0)
        {
            return left.Length == 0 ? right : left;
        }

        Value[] merged = new Value[left.Length + right.Length];
        int nextLeft = 0;
        int nextRight = 0;
        for (int index = 0; index < merged.Length; index++)
        {
            bool takesLeft = nextRight == right.Length || (nextLeft < left.Length && left[nextLeft].Id <= right[nextRight].Id);
            merged[index] = takesLeft ? left[nextLeft++] : right[nextRight++];
        }

        return merged;
    }

    /// <summary>Collects like terms, by an insertion sort in place.</summary>
    private static Polynomial Collect(Term[] terms)
    {
        int count = 0;
        foreach (Term term in terms)
        {
            int position = count;
            while (position > 0 && CompareFactors(terms[position - 1].Factors, term.Factors) >= 0)
            {
                position--;
            }

            if (position < count && CompareFactors(terms[position].Factors, term.Factors) == 0)
            {
                terms[position] = term with { Coefficient = terms[position].Coefficient + term.Coefficient };
            }
            else
            {
                Array.Copy(terms, position, terms, position + 1, count - position);
                terms[position] = term;
                count++;
            }
        }

        Array.Resize(ref terms, count);
        return new(terms);
    }

    private Polynomial FindCore()
    {
        if (!HasConstant && Scale == 1)
        {
            return this;
        }

        Term[] terms = new Term[Terms.Length - FirstVariableTerm];
        for (int index = 0; index < terms.Length; index++)
        {
            Term term = Terms[FirstVariableTerm + index];
            terms[index] = term with { Coefficient = term.Coefficient / Scale };
        }

        return new(terms);
    }
}
