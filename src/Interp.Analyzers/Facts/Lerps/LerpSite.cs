using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>A call of Lerp, Slerp or their kin, or a lerp written out as <c>a + (b - a) * t</c> or <c>a * (1 - t) + b * t</c>.</summary>
/// <param name="Site">The call or the sum.</param>
/// <param name="From">The value at weight 0.</param>
/// <param name="To">The value at weight 1.</param>
/// <param name="Weight">The weight, as a product.</param>
internal sealed record LerpSite(Site Site, Value From, Value To, Term Weight)
{
    private const int CallOperands = 3;

    private static readonly string[] OtherLerps = ["lerpangle", "interpolatewith"];

    /// <summary>The most factors in a term that is multiplied out: enough for <c>x * speed * boost * deltaTime</c>.</summary>
    private const int MaxFactors = 4;

    /// <summary>Float constants such as 0.98f and 0.02f add up to 1 only this closely.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>Whether it moves along a straight line, unlike a slerp or an angle lerp.</summary>
    public bool IsLinear => Site.Value.Kind != ValueKind.Call || Site.Value.Function == MathFunction.Lerp;

    /// <summary>Whether it bends its weight first, as <c>SmoothStep</c> does.</summary>
    public bool IsEased => LibraryLookup.Has(Site.Value.Symbol, MemberRole.EasedLerp);

    /// <summary>The lerps of a member. One that is written out symmetrically is listed from each end.</summary>
    public static IReadOnlyList<LerpSite> In(MethodFlow flow) => flow.Get<List<LerpSite>>(_ =>
    [
        .. from site in flow.Sites
           where IsComputedAt(site)
           from lerp in site.Value.Kind == ValueKind.Call ? Called(site) : Written(flow.Values, site)
           select lerp,
    ]);

    public static bool IsLerp(ISymbol? method)
    {
        if (method is null)
        {
            return false;
        }

        return MathNames.Named(method.Name) is MathFunction.Lerp or MathFunction.Nlerp or MathFunction.Slerp
            || Words.Has(method, OtherLerps)
            || LibraryLookup.Has(method, MemberRole.EasedLerp);
    }

    /// <summary>Whether a value is one end minus the other.</summary>
    public bool IsDifference(Value value) =>
        value.Kind == ValueKind.Subtract && value.Operands.Contains(From) && value.Operands.Contains(To);

    /// <summary>True at <c>x = Lerp(a, b, t)</c>, and false at a later read of <c>x</c>, which has the same value.</summary>
    private static bool IsComputedAt(Site site) => site.Operation.Kind switch
    {
        OperationKind.Invocation => site.Value.Kind == ValueKind.Call,
        OperationKind.Binary or OperationKind.CompoundAssignment => site.Value.Kind is ValueKind.Add or ValueKind.Subtract,
        _ => false,
    };

    private static IEnumerable<LerpSite> Called(Site site)
    {
        Value call = site.Value;
        if (call is not { Operands.Length: CallOperands, Symbol: IMethodSymbol { Parameters.IsEmpty: false } method } || !IsLerp(method))
        {
            return [];
        }

        bool takesWeightFirst = method.Parameters[0].Name is "t" or "amount" or "weight";
        if (takesWeightFirst || !NumberTypes.IsScalar(call[2].Type))
        {
            return [];
        }

        return [new(site, call[0], call[1], Sums.FactorsOf(call[2]))];
    }

    private static IEnumerable<LerpSite> Written(ValueTable values, Site site)
    {
        Term left = Sums.FactorsOf(site.Value[0]);
        Term right = Sums.FactorsOf(site.Value.Kind == ValueKind.Add ? site.Value[1] : values.Negate(site.Value[1]));
        return StartPlusDifference(site, site.Value[0], WithReciprocals(values, right))
            .Concat(Weighted(values, site, left, right))
            .Concat(Weighted(values, site, right, left));
    }

    /// <summary>Splits each quotient into the factors of its numerator and a reciprocal.</summary>
    private static Term WithReciprocals(ValueTable values, Term product) => product.Factors
        .Where(factor => factor.Kind == ValueKind.Divide && !NumberTypes.IsInteger(factor.Type))
        .Aggregate(product, (rest, quotient) =>
        {
            Term numerator = Sums.FactorsOf(quotient[0]);
            Value reciprocal = values.Arithmetic(ValueKind.Divide, quotient[1].Type, values.Constant(1), quotient[1]);
            return new(rest.Coefficient * numerator.Coefficient, [.. Without(rest, quotient).Factors, .. numerator.Factors, reciprocal]);
        });

    /// <summary>Reads <c>start + (end - start) * t</c>, or <c>start - (start - end) * t</c>.</summary>
    private static IEnumerable<LerpSite> StartPlusDifference(Site site, Value start, Term step)
    {
        (int endSide, int startSide) = step.Coefficient > 0 ? (0, 1) : (1, 0);
        foreach (Value difference in step.Factors.Where(factor => factor.Kind == ValueKind.Subtract && factor[startSide] == start))
        {
            Term weight = Without(step, difference) with { Coefficient = Math.Abs(step.Coefficient) };
            bool reachesEndAtOnce = weight is { Factors.Length: 0, Coefficient: >= 1 };
            if (!reachesEndAtOnce)
            {
                yield return new(site, start, difference[endSide], weight);
            }
        }
    }

    /// <summary>Reads <c>start * u + end * t</c>, where <c>u + t</c> is 1.</summary>
    private static IEnumerable<LerpSite> Weighted(ValueTable values, Site site, Term first, Term second)
    {
        static bool MayBeWeightedEnd(Term term) => term.Factors.Length <= MaxFactors && term.Coefficient > Tolerance;
        if (!MayBeWeightedEnd(first) || !MayBeWeightedEnd(second))
        {
            return [];
        }

        Polynomial Expand(Term term) =>
            term.Factors.Aggregate(Polynomial.Of(term.Coefficient), (product, factor) => product.Times(values.Expand(factor)));
        return
            from start in first.Factors
            from end in second.Factors
            let total = Expand(Without(first, start)).Plus(Expand(Without(second, end)))
            where total.Degree == 0 && Math.Abs(total.Constant - 1) < Tolerance
            select new LerpSite(site, start, end, Without(second, end));
    }

    private static Term Without(Term product, Value factor) =>
        product with { Factors = [.. product.Factors.Where((_, index) => index != Array.IndexOf(product.Factors, factor))] };
}
