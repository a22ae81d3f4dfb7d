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
        if (angle.Function is not (MathFunction.Acos or MathFunction.Asin))
        {
            return false;
        }

        List<Value> tests = [.. flow.Sites.Select(site => site.Value).Where(value => IsComparison(value) && value.Contains(angle))];
        if (tests.Count == 0 || IsUsedAsNumber(flow, angle))
        {
            return false;
        }

        Func<double, double> arc = angle.Function == MathFunction.Acos ? Math.Acos : Math.Asin;
        bool FailsEveryTest(double edge) => tests.TrueForAll(test => Fails(flow, test, angle, arc(edge)));
        bool isHarmlessAbove = arguments.High <= 1 || FailsEveryTest(1);
        bool isHarmlessBelow = arguments.Low >= -1 || FailsEveryTest(-1);
        return isHarmlessAbove && isHarmlessBelow;
    }

    private static bool IsComparison(Value value) => value.Kind is ValueKind.Less or ValueKind.LessOrEqual;

    /// <summary>Whether the NaN leaves the member, goes into an unknown call or is carried round a loop.</summary>
    private static bool IsUsedAsNumber(MethodFlow flow, Value angle)
    {
        Dictionary<Value, bool> verdicts = new() { [angle] = true };
        bool PropagatesNaN(Value value)
        {
            if (!verdicts.TryGetValue(value, out bool propagates))
            {
                verdicts[value] = propagates = !IsComparison(value) && value.Operands.Any(PropagatesNaN);
            }

            return propagates;
        }

        IEnumerable<Value> values = flow.Sites.Select(site => site.Value);
        return flow.Exits.Select(exit => exit.Value)
            .Concat(values.Where(value => value is { Kind: ValueKind.Call or ValueKind.Unknown, Function: MathFunction.None }))
            .Concat(values.Select(value => value.BackEdgeValue).OfType<Value>())
            .Any(PropagatesNaN);
    }

    private static bool Fails(MethodFlow flow, Value test, Value angle, double trueAngle)
    {
        Interval RangeOf(Value side) => new RangeQuery(flow).RangeOf(side, PathConditions.None, (angle, Interval.Point(trueAngle)));
        (Interval lower, Interval upper) = (RangeOf(test[0]), RangeOf(test[1]));

        // In "angle > limit", a limit whose value cannot be seen is taken to be positive.
        bool isBelowUnknownLimit = lower == Interval.All && !test[0].Contains(angle) && upper.High <= 0;
        return isBelowUnknownLimit || lower.Low > upper.High;
    }
}
