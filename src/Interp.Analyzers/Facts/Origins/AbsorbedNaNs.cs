using Interp.Analyzers.Facts.Ranges;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>
/// Finds the angles whose NaN does no harm, because they are only compared, and NaN fails each comparison just as the true
/// angle would. <c>Acos(Abs(dot)) > limit</c> is false for equal directions either way.
/// </summary>
internal static class AbsorbedNaNs
{
    /// <summary>Whether that holds of <paramref name="angle"/>, when its argument lies in <paramref name="arguments"/>.</summary>
    public static bool IsHarmless(MethodFlow flow, Value angle, Interval arguments)
    {
        List<Value> tests = [.. flow.Sites.Select(site => site.Value).Where(value => IsComparison(value) && value.Contains(angle))];
        if (tests.Count == 0 || angle.Function is not (MathFunction.Acos or MathFunction.Asin) || IsUsedAsNumber(flow, angle))
        {
            return false;
        }

        Func<double, double> arc = angle.Function == MathFunction.Acos ? Math.Acos : Math.Asin;
        bool FailsEveryTest(double edge) => tests.TrueForAll(test => Fails(flow, test, angle, arc(edge)));
        return (arguments.High <= 1 || FailsEveryTest(1)) && (arguments.Low >= -1 || FailsEveryTest(-1));
    }

    private static bool IsComparison(Value value) => value.Kind is ValueKind.Less or ValueKind.LessOrEqual;

    private static bool IsUsedAsNumber(MethodFlow flow, Value angle)
    {
        Dictionary<Value, bool> holders = new() { [angle] = true };
        bool Holds(Value value) => holders.TryGetValue(value, out bool holds)
            ? holds
            : holders[value] = !IsComparison(value) && value.Operands.Any(Holds);

        return flow.Exits.Any(exit => Holds(exit.Value))
            || flow.Sites.Any(site => site.Value is { Kind: ValueKind.Call or ValueKind.Unknown, Function: MathFunction.None }
                && Holds(site.Value))
            || flow.Sites.Any(site => site.Value.BackEdgeValue is { } next && Holds(next));
    }

    private static bool Fails(MethodFlow flow, Value test, Value angle, double trueAngle)
    {
        Interval RangeOf(Value side) => new RangeQuery(flow).RangeOf(side, PathConditions.None, (angle, Interval.Point(trueAngle)));
        (Interval lower, Interval upper) = (RangeOf(test[0]), RangeOf(test[1]));

        // A limit on an angle whose value cannot be seen is taken to be positive.
        bool isBelowUnknownLimit = lower == Interval.All && !test[0].Contains(angle) && upper.High <= 0;
        return isBelowUnknownLimit || lower.Low > upper.High;
    }
}
