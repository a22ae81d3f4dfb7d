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
        List<Term> products = all.FindAll(term => term.Factors.Length > 0);
        if (products.Count < 2)
        {
            return null;
        }

        double scale = Math.Abs(products[0].Coefficient);
        if (products.Any(term => term.Factors.Length < 2 || Math.Abs(term.Coefficient) != scale))
        {
            return null;
        }

        bool hasConstantTerm = all.Count != products.Count;
        Value[] factors = [.. products.SelectMany(term => term.Factors)];
        if (factors.All(IsSineOrCosine))
        {
            return !hasConstantTerm && IsGreatCircleCosine(products) ? "the spherical law of cosines" : null;
        }

        if (products.Any(term => term.Factors.Length != 2))
        {
            return null;
        }

        bool isOfOneQuaternion =
            factors.All(factor => factor.Kind == ValueKind.Component && factor[0].IsQuaternion && factor[0] == factors[0][0]);
        bool isOfDistinctFactors = !hasConstantTerm && factors.Distinct().Count() == factors.Length;
        if (isOfOneQuaternion || (isOfDistinctFactors && scale == 2))
        {
            return "a quaternion-to-Euler term";
        }

        return isOfDistinctFactors && scale == 1 ? "a dot product" : null;
    }

    /// <summary>Whether a quotient is <c>(a² + b² - c²) / (2ab)</c>. The squares may have been computed elsewhere.</summary>
    public static bool IsLawOfCosines(Value dividend, Value divisor)
    {
        List<Term> terms = Sums.TermsOf(dividend);
        bool hasBothSigns = terms.Any(term => term.Coefficient > 0) && terms.Any(term => term.Coefficient < 0);
        if (!hasBothSigns)
        {
            return false;
        }

        if (!terms.TrueForAll(term => IsConstant(term) || IsSquare(term)))
        {
            return terms.Count == 3 && Sums.FactorsOf(divisor) is { Coefficient: 2 or -2, Factors.Length: 2 };
        }

        // Two sides of constant length fold into one term.
        return terms.Count == 3 || (terms.Count == 2 && terms.Exists(IsConstant));
    }

    /// <summary>
    /// Whether a value is made of sines and cosines alone. Such a formula turns one pair of angles into another, as astronomy
    /// does, and reaches ±1 only at an exact pole.
    /// </summary>
    public static bool IsTrigonometric(ValueTable values, Value value) =>
        values.Expand(value) is { Degree: > 0 } sum && sum.Terms.SelectMany(term => term.Factors).All(IsSineOrCosine);

    private static bool IsSineOrCosine(Value factor) => factor.Function is MathFunction.Sin or MathFunction.Cos;

    private static bool IsConstant(Term term) => term.Factors.Length == 0;

    private static bool IsSquare(Term term) => term.Factors.Length == 2 && term.Factors[0] == term.Factors[1];

    /// <summary>Whether terms are <c>sin a sin b + cos a cos b cos(x - y)</c>, which is 1 for two equal places.</summary>
    private static bool IsGreatCircleCosine(List<Term> terms)
    {
        if (terms.Count != 2 || terms[0].Coefficient != terms[1].Coefficient)
        {
            return false;
        }

        Value[][] products = [.. terms.Select(term => term.Factors).OrderBy(factors => factors.Length)];
        if (products[0].Length != 2 || products[1].Length != 3)
        {
            return false;
        }

        bool IsOfLatitude(Value factor) => products[0].Any(other => other[0] == factor[0] && other.Function != factor.Function);
        Value[] rest = [.. products[1].Where(factor => !IsOfLatitude(factor))];
        return rest.Length == 1 && IsCosineOfDifference(rest[0]);
    }

    private static bool IsCosineOfDifference(Value factor) =>
        factor.Function == MathFunction.Cos && factor.Parts().Any(part => part.Kind == ValueKind.Subtract);
}
