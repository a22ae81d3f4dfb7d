using Interp.Analyzers.Facts.Ranges;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>Recognises the guards that keep a cosine from ±1 by testing the figure that it is taken from.</summary>
internal static class GeometricGuards
{
    /// <summary>Whether the vectors of a dot product are known to have a cross product whose square exceeds the rounding.</summary>
    public static bool ExcludeParallel(MethodFlow flow, Value dot, PathConditions conditions, double rounding)
    {
        if (dot.Function != MathFunction.Dot)
        {
            return false;
        }

        double LeastSafe(Value length) => length.Function == MathFunction.Length ? Math.Sqrt(rounding) : rounding;
        return conditions.SelectMany(condition => condition.Parts())
            .Where(length => length.Function is MathFunction.Length or MathFunction.LengthSquared)
            .Where(length => length[0].Function == MathFunction.Cross && dot.Operands.All(length[0].Operands.Contains))
            .Any(length => RangeQuery.Of(flow, length, conditions).Low > LeastSafe(length));
    }

    /// <summary>
    /// Whether one side in the law of cosines lies between the difference and the sum of the others. A clamp needs a
    /// margin, since it puts the side exactly on the limit.
    /// </summary>
    public static bool ExcludeFlatTriangle(Value cosine, PathConditions conditions)
    {
        if (cosine.Kind != ValueKind.Divide || !Formulas.IsLawOfCosines(cosine[0], cosine[1]))
        {
            return false;
        }

        HashSet<Value> sides = [.. Sums.TermsOf(cosine[0]).SelectMany(term => term.Factors)];

        // The constant of a side such as "degrees * 3600" is in the coefficient of its term, so sides are compared without it.
        bool IsSide(Value value) => Sums.FactorsOf(value).Factors is { Length: 1 } only && sides.Contains(only[0]);
        bool Joins(Value value, ValueKind kind) => value.Kind == kind && value.Operands.All(IsSide);
        bool IsSum(Value value) => Joins(value, ValueKind.Add);
        bool IsDifference(Value value) => value.Function == MathFunction.Abs && Joins(value[0], ValueKind.Subtract);

        List<Value> tested = [.. conditions.Where(condition => condition.Kind != ValueKind.Or).SelectMany(condition => condition.Parts())
            .Where(test => test.Kind is ValueKind.Less or ValueKind.LessOrEqual && test.Operands.Any(IsSide))
            .SelectMany(test => test.Operands.Where(limit => !IsSide(limit)))
            .SelectMany(limit => limit.Parts())];
        bool isTested = tested.Exists(IsSum) && tested.Exists(IsDifference);
        bool isClampedWithMargin = sides.Where(side => side.Function == MathFunction.Clamp)
            .Any(clamp => clamp[1].Parts().Skip(1).Any(IsDifference) && clamp[2].Parts().Skip(1).Any(IsSum));
        return isTested || isClampedWithMargin;
    }
}
