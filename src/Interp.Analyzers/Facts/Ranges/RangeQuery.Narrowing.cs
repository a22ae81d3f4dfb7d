using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Ranges;

// From a condition back to the values that it tests.
internal sealed partial class RangeQuery
{
    /// <summary>Intervals are closed, so <c>x &lt; c</c> is taken as <c>x &lt;= c</c> less two ulps of a double near 1.</summary>
    private const double Gap = 4.5e-16;

    /// <summary>What an unknown tolerance or threshold is taken to be, when guards are trusted.</summary>
    private static readonly Interval TrustedLimit = new(KnownLibraries.Tolerance, 1 - KnownLibraries.Tolerance);

    private Bounds? Assume(Value condition, Bounds? bounds)
    {
        if (bounds is null || condition.Is(0))
        {
            return null;
        }

        if (condition.Kind == ValueKind.Constant)
        {
            return bounds;
        }

        return budget.Step(
            () => condition.Kind switch
            {
                ValueKind.And => Assume(condition[1], Assume(condition[0], bounds)),
                ValueKind.Or => Bounds.Either(Assume(condition[0], bounds), Assume(condition[1], bounds)),
                ValueKind.Not => AssumeTest(condition[0], holds: false, bounds.With(values.Expand(condition[0]), Interval.Point(0))),
                _ => AssumeTest(condition, holds: true, bounds.With(values.Expand(condition), Interval.Point(1))),
            },
            bounds);
    }

    private Bounds? AssumeTest(Value test, bool holds, Bounds? bounds)
    {
        Value Stated(Value condition) => holds ? condition : values.Not(condition);
        return test.Kind switch
        {
            ValueKind.Less or ValueKind.LessOrEqual when holds => AssumeBelow(test[0], test[1], test.Kind == ValueKind.Less, bounds),
            ValueKind.Less or ValueKind.LessOrEqual => AssumeBelow(test[1], test[0], test.Kind != ValueKind.Less, bounds),
            ValueKind.Equal when !NumberTypes.IsScalar(test[0].Type) => bounds,
            ValueKind.Equal when holds =>
                AssumeBelow(test[0], test[1], isStrict: false, AssumeBelow(test[1], test[0], isStrict: false, bounds)),
            ValueKind.Equal => AssumeApart(test[0], test[1], Gap, bounds),
            ValueKind.Choice => Bounds.Either(
                Assume(Stated(test[1]), Assume(test[0], bounds)),
                Assume(Stated(test[2]), Assume(values.Not(test[0]), bounds))),
            _ when test.Function == MathFunction.Approximately && holds => bounds,
            _ when test.Function == MathFunction.Approximately => AssumeApart(test[0], test[1], ToleranceOf(test, bounds), bounds),
            _ when flow.LookInside(test) is { } inside => Assume(Stated(inside), bounds),
            ValueKind.Call when trustsGuards => TrustUnknownTest(test, bounds),
            _ => bounds,
        };
    }

    /// <summary>Takes a test whose code cannot be read, such as <c>IsValid(dot)</c>, to keep its numbers within [-1, 1].</summary>
    private Bounds? TrustUnknownTest(Value call, Bounds? bounds)
    {
        if (call.Function != MathFunction.None || call.Symbol?.ContainingType?.SpecialType != SpecialType.None)
        {
            return bounds;
        }

        return call.Operands.Where(operand => NumberTypes.IsReal(operand.Type))
            .Aggregate(bounds, (current, tested) => Narrow(tested, Interval.Unit, current) ?? current);
    }

    /// <summary>How far apart two numbers are at least, when a test of near equality fails for them.</summary>
    private double ToleranceOf(Value test, Bounds? bounds) => LibraryLookup.LibraryOf(test.Symbol).HasRelativeTolerance
        ? KnownLibraries.Tolerance * test.Operands.Max(side => Range(side, bounds).Abs().Low)
        : KnownLibraries.Tolerance;

    private Bounds? AssumeBelow(Value lower, Value upper, bool isStrict, Bounds? bounds)
    {
        if (!NumberTypes.IsScalar(lower.Type) || !NumberTypes.IsScalar(upper.Type))
        {
            return bounds;
        }

        bool areIntegers = NumberTypes.IsInteger(lower.Type) && NumberTypes.IsInteger(upper.Type);
        double leastDifference = areIntegers ? 1 : Gap;
        double gap = isStrict ? leastDifference : 0;
        bounds = trustsGuards ? TrustLimit(upper, TrustLimit(lower, bounds)) : bounds;
        bounds = Narrow(lower, new(double.NegativeInfinity, Range(upper, bounds).High - gap), bounds);
        bounds = Narrow(upper, new(Range(lower, bounds).Low + gap, double.PositiveInfinity), bounds);
        if (lower.Kind == ValueKind.Constant || upper.Kind == ValueKind.Constant)
        {
            return bounds;
        }

        bounds = bounds?.With(values.Expand(upper).Plus(values.Expand(lower).Times(-1)), new(gap, double.PositiveInfinity));
        return AssumeRatio(values.Negate(upper), values.Negate(lower), AssumeRatio(lower, upper, bounds));
    }

    /// <summary>From <c>x &lt;= k * d</c> follows <c>x / d &lt;= k</c>, if the queried value divides by <c>d</c>, taken to be positive.</summary>
    private Bounds? AssumeRatio(Value lower, Value upper, Bounds? bounds)
    {
        foreach (Value divisor in queriedParts.Where(part => part.Kind == ValueKind.Divide).Select(quotient => quotient[1]).Distinct())
        {
            (Polynomial limit, Polynomial unit) = (values.Expand(upper), values.Expand(divisor));
            double multiple = limit.Scale / unit.Scale;
            if (unit.Degree > 0 && unit.Times(multiple).Equals(limit))
            {
                bool isMagnitude = lower.Function == MathFunction.Abs;
                Value ratio = values.Arithmetic(ValueKind.Divide, null, isMagnitude ? lower[0] : lower, divisor);
                bounds = bounds?.With(values.Expand(ratio), new(isMagnitude ? -multiple : double.NegativeInfinity, multiple));
            }
        }

        return bounds;
    }

    private Bounds? AssumeApart(Value left, Value right, double distance, Bounds? bounds)
    {
        (Value variable, Value fixedPoint) = left.Kind == ValueKind.Constant ? (right, left) : (left, right);
        Interval point = Range(fixedPoint, bounds);
        Interval range = Range(variable, bounds);
        Interval below = range.Intersect(new(double.NegativeInfinity, point.High - distance));
        Interval above = range.Intersect(new(point.Low + distance, double.PositiveInfinity));
        return Narrow(variable, below.Hull(above), bounds);
    }

    /// <summary>In a limit such as <c>1 - tolerance</c> or <c>0.499f * lengthSquared</c>, gives the unknown its usual value.</summary>
    private Bounds? TrustLimit(Value limit, Bounds? bounds)
    {
        if (SquaredQuaternionLengthIn(limit) is { } squaredLength)
        {
            return Narrow(squaredLength, Interval.Point(1), bounds) ?? bounds;
        }

        if (values.Expand(limit).Core.Terms is not { Length: 1 } terms || terms[0].Factors.Length != 1)
        {
            return bounds;
        }

        Value unknown = terms[0].Factors[0];
        if (queriedParts.Contains(unknown) || !IsUnknownSetting(unknown, Bounds.None))
        {
            return bounds;
        }

        return Narrow(unknown, TrustedLimit, bounds) ?? bounds;
    }

    private Value? SquaredQuaternionLengthIn(Value limit)
    {
        if (limit.Kind != ValueKind.Multiply || limit.Operands.All(operand => operand.Kind != ValueKind.Constant))
        {
            return null;
        }

        return limit.Operands.FirstOrDefault(operand => Norms.ComponentsOfSquare(flow, operand) is { Length: QuaternionTypes.Dimension });
    }

    /// <summary>Adds that a value lies in an interval, and what follows for its operands.</summary>
    private Bounds? Narrow(Value value, Interval interval, Bounds? bounds)
    {
        Interval before = Range(value, bounds);
        Interval after = before.Intersect(interval);
        if (bounds is null || after.IsEmpty)
        {
            return null;
        }

        if (after == before)
        {
            return bounds;
        }

        // The operands go first: one that differs only in scale or offset would otherwise seem narrowed already.
        return budget.Step(() => NarrowOperands(value, after, bounds), bounds)?.With(values.Expand(value), after);
    }

    private Bounds? NarrowOperands(Value value, Interval result, Bounds? bounds)
    {
        Interval Operand(int index) => Range(value[index], bounds);
        Bounds? Both(Interval left, Interval right) => Narrow(value[1], right, Narrow(value[0], left, bounds));
        Bounds? Magnitude(Interval size) => Narrow(value[0], Operand(0).Intersect(size).Hull(Operand(0).Intersect(-size)), bounds);
        Interval Factor(int other) => Operand(other).Contains(0) ? Interval.All : result / Operand(other);
        return (value.Kind, value.Function) switch
        {
            (ValueKind.Negate, _) => Narrow(value[0], -result, bounds),
            (ValueKind.Add, _) => Both(result - Operand(1), result - Operand(0)),
            (ValueKind.Subtract, _) => Both(result + Operand(1), Operand(0) - result),
            (ValueKind.Multiply, _) when value[0] == value[1] => Magnitude(result.Sqrt()),
            (ValueKind.Multiply, _) => Both(Factor(1), Factor(0)),
            (ValueKind.Divide, _) when !NumberTypes.IsInteger(value.Type) => Narrow(value[0], result * Operand(1), bounds),
            (ValueKind.Choice, _) => Bounds.Either(
                Narrow(value[1], result, Assume(value[0], bounds)),
                Narrow(value[2], result, Assume(values.Not(value[0]), bounds))),
            (_, MathFunction.Abs) => Magnitude(result),
            (_, MathFunction.Pow) when value[1].Is(2) => Magnitude(result.Sqrt()),
            (_, MathFunction.Sqrt) => Narrow(value[0], result.Square(), bounds),
            (_, MathFunction.LengthSquared) => queriedParts.Where(part => part.Function == MathFunction.Length && part[0] == value[0])
                .Aggregate(bounds, (current, length) => Narrow(length, result.Sqrt(), current)),
            (_, MathFunction.Min) => NarrowExtreme(value, result, result with { High = double.PositiveInfinity }, bounds),
            (_, MathFunction.Max) => NarrowExtreme(value, result, result with { Low = double.NegativeInfinity }, bounds),
            (ValueKind.Call or ValueKind.Component or ValueKind.Member, MathFunction.None) when flow.LookInside(value) is { } inside =>
                Narrow(inside, result, bounds),
            _ => bounds,
        };
    }

    /// <summary>One operand of a Min or Max is the result, and the other lies beyond it.</summary>
    private Bounds? NarrowExtreme(Value extreme, Interval result, Interval beyond, Bounds? bounds) => Bounds.Either(
        Narrow(extreme[1], beyond, Narrow(extreme[0], result, bounds)),
        Narrow(extreme[0], beyond, Narrow(extreme[1], result, bounds)));
}
