using Interp.Analyzers.Facts.Ranges;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>Decides whether the rounding of an <see cref="Origin"/> can do harm at an arc cosine or sine.</summary>
internal static class Rounding
{
    /// <summary>How far past 1 a product of unit floats can round: four units in the last place (ulps).</summary>
    private const double FloatExcess = 5e-7;

    /// <summary>Four ulps of a double. It must exceed the gap that the range analysis leaves at a strict comparison.</summary>
    private const double DoubleExcess = 9e-16;

    /// <summary>Half an ulp of a float at 1. Ranges are computed in double, so a float bound this close to 1 is 1.</summary>
    private const double FloatSlack = 5e-8;

    /// <summary>A test such as <c>angle > 0.001</c>, with a limit below this, only tells the angle from zero.</summary>
    private const double SmallAngle = 0.01;

    public static bool IsInDomain(Interval range, ITypeSymbol? type) =>
        range.IsWithin(Interval.Within(IsDouble(type) ? 1 : 1 + FloatSlack));

    /// <summary>
    /// Whether the argument can leave [-1, 1] even if its origin is off by rounding alone, and if guards that cannot be
    /// read do their job. So a test for "within 1e-6 of 1" is enough here, although it proves no range.
    /// </summary>
    public static bool CanOverflow(MethodFlow flow, Value argument, Origin origin, PathConditions conditions)
    {
        double excess = IsDouble(origin.Value.Type) ? DoubleExcess : FloatExcess;
        Interval rounded = Interval.Within(1 + excess);
        Interval expected = IsScaledLength(argument, origin.Value) ? rounded with { Low = 0 } : rounded;
        RangeQuery query = new(flow, trustsGuards: true);
        Interval range = query.RangeOf(argument, conditions, (origin.Value, rounded), (argument, expected));
        if (query.GaveUp || IsInDomain(range, origin.Value.Type))
        {
            return false;
        }

        return !GeometricGuards.ExcludeParallel(flow, origin.Value, conditions, excess)
            && !GeometricGuards.ExcludeFlatTriangle(origin.Value, conditions);
    }

    /// <summary>
    /// Whether the member tests the angle for NaN, or uses it only once it has been found to exceed zero, which NaN does
    /// not.
    /// </summary>
    public static bool IsNaNHandled(MethodFlow flow, Value angle) => flow.Sites.Select(site => site.Value).Any(test =>
        IsNaNTest(test) ? test.Contains(angle) : IsAboveZero(flow, test, angle) && GuardsEveryUse(flow, test, angle));

    /// <summary>The unknown factors of a length, such as the indices in Snell's law, are taken to be positive.</summary>
    private static bool IsScaledLength(Value argument, Value origin)
    {
        if (origin.Function is not (MathFunction.Length or MathFunction.Sqrt))
        {
            return false;
        }

        Term product = Sums.FactorsOf(argument);
        bool mayChangeSign = product.Factors.Any(factor => factor.Function == MathFunction.Sign || factor.Kind == ValueKind.Choice);
        return product.Coefficient > 0 && product.Factors.Contains(origin) && !mayChangeSign;
    }

    private static bool IsNaNTest(Value test) => test.Kind switch
    {
        ValueKind.Not => IsNaNTest(test[0]),
        ValueKind.Equal => test[0] == test[1],
        _ => test.Function is MathFunction.IsNaN or MathFunction.IsFinite,
    };

    private static bool IsAboveZero(MethodFlow flow, Value test, Value angle)
    {
        if (test.Kind is not (ValueKind.Less or ValueKind.LessOrEqual))
        {
            return false;
        }

        Value tested = test[1].Function == MathFunction.Abs ? test[1][0] : test[1];
        return tested == angle && RangeQuery.Of(flow, test[0], PathConditions.None).IsWithin(new(0, SmallAngle));
    }

    private static bool GuardsEveryUse(MethodFlow flow, Value test, Value angle) => flow.Sites
        .Where(site => !test.Contains(site.Value))
        .Select(site => (site.Value, site.Conditions))
        .Concat(flow.Exits.Select(exit => (exit.Value, exit.Conditions)))
        .All(use => use.Conditions.Contains(test) || use.Value.Contains(test) || !use.Value.Contains(angle));

    private static bool IsDouble(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Double;
}
