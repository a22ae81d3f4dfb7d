using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>Recognises the written-out formulas that yield a sine or a cosine.</summary>
internal static class Formulas
{
    /// <summary>Names a sum of products that is such a formula; null for any other value.</summary>
    public static string? DescribeSum(Value value)
    {
        List<Term> all = Sums.TermsOf(value);
        List<Term> terms = all.FindAll(term => term.Factors.Length > 0);
        if (terms.Count < 2 || terms.Any(term => term.Factors.Length < 2 || Math.Abs(term.Coefficient) != Math.Abs(terms[0].Coefficient)))
        {
            return null;
        }

        Value[] factors = [.. terms.SelectMany(term => term.Factors)];
        if (factors.All(IsSineOrCosine))
        {
            return all.Count == terms.Count && IsGreatCircleCosine(terms) ? "the spherical law of cosines" : null;
        }

        if (terms.Any(term => term.Factors.Length != 2))
        {
            return null;
        }

        bool isOfOneQuaternion =
            factors.All(factor => factor.Kind == ValueKind.Component && factor[0].IsQuaternion && factor[0] == factors[0][0]);
        bool isOfDistinctFactors = all.Count == terms.Count && factors.Distinct().Count() == factors.Length;
        return (isOfOneQuaternion, isOfDistinctFactors, Math.Abs(terms[0].Coefficient)) switch
        {
            (true, _, _) or (_, true, 2) => "a quaternion-to-Euler term",
            (_, true, 1) => "a dot product",
            _ => null,
        };
    }

    /// <summary>Whether a quotient is <c>(a² + b² - c²) / (2ab)</c>. The squares may have been computed elsewhere.</summary>
    public static bool IsLawOfCosines(Value dividend, Value divisor)
    {
        List<Term> terms = Sums.TermsOf(dividend);
        bool hasBothSigns = terms.Any(term => term.Coefficient > 0) && terms.Any(term => term.Coefficient < 0);
        bool areSquares = terms.All(term => term.Factors.Length == 0 || (term.Factors.Length == 2 && term.Factors[0] == term.Factors[1]));

        // Two sides of constant length fold into one term.
        return hasBothSigns && (areSquares
            ? terms.Count == 3 || (terms.Count == 2 && terms.Any(term => term.Factors.Length == 0))
            : terms.Count == 3 && Sums.FactorsOf(divisor) is { Coefficient: 2 or -2, Factors.Length: 2 });
    }

    /// <summary>
    /// Whether a value is made of sines and cosines alone. Such a formula turns one pair of angles into another, as astronomy
    /// does, and reaches ±1 only at an exact pole.
    /// </summary>
    public static bool IsTrigonometric(ValueTable values, Value value) =>
        values.Expand(value) is { Degree: > 0 } sum && sum.Terms.SelectMany(term => term.Factors).All(IsSineOrCosine);

    private static bool IsSineOrCosine(Value factor) => factor.Function is MathFunction.Sin or MathFunction.Cos;

    /// <summary>Whether terms are <c>sin a sin b + cos a cos b cos(x - y)</c>, which is 1 for two equal places.</summary>
    private static bool IsGreatCircleCosine(List<Term> terms)
    {
        if (terms.Count != 2 || terms[0].Coefficient != terms[1].Coefficient)
        {
            return false;
        }

        Value[][] products = [.. terms.Select(term => term.Factors).OrderBy(factors => factors.Length)];
        bool IsOfDifference(Value cosine) =>
            cosine.Function == MathFunction.Cos && cosine.Parts().Any(part => part.Kind == ValueKind.Subtract);
        bool IsPaired(Value factor) => products[0].Any(other => other[0] == factor[0] && other.Function != factor.Function);
        return products[0].Length == 2
            && products[1].Length == 3
            && products[1].Where(factor => !IsPaired(factor)).ToArray() is { Length: 1 } rest
            && IsOfDifference(rest[0]);
    }
}
