using Interp.Analyzers.Facts.Ranges;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>Recognises the guards that keep a cosine from ±1 by testing the figure that it is taken from.</summary>
internal static class GeometricGuards
{
    /// <summary>Whether the vectors of a dot product are known to have a cross product whose square exceeds the rounding.</summary>
    public static bool ExcludeParallel(MethodFlow flow, Value dot, PathConditions known, double rounding) =>
        dot.Function == MathFunction.Dot
        && known.SelectMany(condition => condition.Parts())
            .Where(size => size.Function is MathFunction.Length or MathFunction.LengthSquared
                && size[0].Function == MathFunction.Cross
                && dot.Operands.All(size[0].Operands.Contains))
            .Any(size => RangeQuery.Of(flow, size, known).Low > (size.Function == MathFunction.Length ? Math.Sqrt(rounding) : rounding));

    /// <summary>
    /// Whether one side in the law of cosines lies between the difference and the sum of the others. A clamp needs a
    /// margin, since it puts the side exactly on the limit.
    /// </summary>
    public static bool ExcludeFlatTriangle(Value cosine, PathConditions known)
    {
        if (cosine.Kind != ValueKind.Divide || !Formulas.IsLawOfCosines(cosine[0], cosine[1]))
        {
            return false;
        }

        HashSet<Value> sides = [.. Sums.TermsOf(cosine[0]).SelectMany(term => term.Factors)];

        // A side such as "degrees * 3600" has lost its constant among the terms.
        bool IsSide(Value value) => Sums.FactorsOf(value).Factors is { Length: 1 } only && sides.Contains(only[0]);
        bool Joins(Value value, ValueKind kind) => value.Kind == kind && value.Operands.All(IsSide);
        bool IsSum(Value value) => Joins(value, ValueKind.Add);
        bool IsDifference(Value value) => value.Function == MathFunction.Abs && Joins(value[0], ValueKind.Subtract);

        List<Value> tested = [.. known.Where(condition => condition.Kind != ValueKind.Or).SelectMany(condition => condition.Parts())
            .Where(test => test.Kind is ValueKind.Less or ValueKind.LessOrEqual && test.Operands.Any(IsSide))
            .SelectMany(test => test.Operands.Where(limit => !IsSide(limit)))
            .SelectMany(limit => limit.Parts())];
        return (tested.Exists(IsSum) && tested.Exists(IsDifference))
            || sides.Any(side => side.Function == MathFunction.Clamp
                && side[1].Parts().Skip(1).Any(IsDifference)
                && side[2].Parts().Skip(1).Any(IsSum));
    }
}
