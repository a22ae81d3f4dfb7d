using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Ranges;

/// <summary>
/// Interval analysis of one value. This part computes a value's range from its operands'; the other part narrows
/// operands from what a condition says of the result. Values are taken to be exact and not NaN.
/// </summary>
/// <param name="flow">The member that the values belong to.</param>
/// <param name="trustsGuards">Whether a test that cannot be read, or one against an unknown limit, is taken to do its job.</param>
internal sealed partial class RangeQuery(MethodFlow flow, bool trustsGuards = false)
{
    private readonly ValueTable values = flow.Values;
    private readonly SignFlips flips = new(flow.Values);
    private readonly QueryBudget budget = new();
    private readonly Dictionary<(Value, Bounds), Interval> ranges = [];
    private readonly HashSet<Value> openLoops = [];
    private HashSet<Value> queriedParts = [];

    /// <summary>Whether the budget ran out, so that the answer may be wider than the code allows.</summary>
    public bool GaveUp => budget.IsSpent;

    /// <summary>The interval that a scalar lies in where <paramref name="conditions"/> hold, leaving NaN aside.</summary>
    public static Interval Of(MethodFlow flow, Value value, PathConditions conditions) => new RangeQuery(flow).RangeOf(value, conditions);

    /// <summary>The range of a value where <paramref name="conditions"/> and <paramref name="premises"/> hold; empty if they cannot.</summary>
    public Interval RangeOf(Value value, PathConditions conditions, params (Value Value, Interval Range)[] premises)
    {
        queriedParts = [.. value.Parts()];
        Bounds? bounds = premises.Aggregate((Bounds?)Bounds.None, (current, premise) => Narrow(premise.Value, premise.Range, current));
        return Range(value, RelevantConditions(conditions).Aggregate(bounds, (current, condition) => Assume(condition, current)));
    }

    /// <summary>The conditions that share a part with the queried value, or with a later such condition.</summary>
    private List<Value> RelevantConditions(PathConditions conditions)
    {
        HashSet<Value> related = [.. queriedParts];
        List<Value> relevant = [];
        foreach (Value condition in conditions.Reverse())
        {
            if (condition.Parts().Any(part => part.Kind != ValueKind.Constant && related.Contains(part)))
            {
                related.UnionWith(condition.Parts());
                relevant.Insert(0, condition);
            }
        }

        return relevant;
    }

    private Interval Range(Value value, Bounds? bounds)
    {
        if (bounds is null)
        {
            return Interval.Empty;
        }

        if (value.Kind == ValueKind.Constant)
        {
            return Interval.Point(value.Number);
        }

        if (!ranges.TryGetValue((value, bounds), out Interval range))
        {
            ranges[(value, bounds)] = range = ComputeWithinBudget(value, bounds).Intersect(bounds.On(values.Expand(value)));
        }

        return range;
    }

    private Interval ComputeWithinBudget(Value value, Bounds bounds) => budget.Step(() => Compute(value, bounds), Interval.All);

    private Interval Compute(Value value, Bounds bounds) => value.Kind switch
    {
        _ when flips.Hoist(value) is { Kind: ValueKind.Choice } choice && choice != value => Range(choice, bounds),
        ValueKind.Negate => -Range(value[0], bounds),
        ValueKind.Add => Range(value[0], bounds) + Range(value[1], bounds),
        ValueKind.Subtract => Range(value[0], bounds) - Range(value[1], bounds),
        ValueKind.Multiply => Product(value[0], value[1], bounds),
        ValueKind.Divide => Quotient(value, bounds),
        ValueKind.Choice => Range(value[1], Assume(value[0], bounds)).Hull(Range(value[2], Assume(values.Not(value[0]), bounds))),
        ValueKind.Loop => OverLoop(value),
        ValueKind.Component when value[0].Function == MathFunction.Normalize => Interval.Unit,
        ValueKind.Call when value.Function == MathFunction.Dot && value.Operands.Any(operand => operand.Kind == ValueKind.Negate) =>
            Range(flips.Rebuild(value, value.Operands), bounds),
        ValueKind.Call when OfFunction(value, bounds) is { } range => range,
        _ when flow.LookInside(value) is { } inside => Range(inside, bounds),
        _ => OfOpaque(value),
    };

    private Interval Product(Value left, Value right, Bounds bounds)
    {
        bool isRatio = IsWithinLength(left, Norms.ComponentsOfReciprocal(flow, right))
            || IsWithinLength(right, Norms.ComponentsOfReciprocal(flow, left));
        Interval product = (left, right) switch
        {
            _ when left == right => Range(left, bounds).Square(),
            ({ Kind: ValueKind.Multiply }, _) when left[1] == right => Range(left[0], bounds) * Range(right, bounds).Square(),
            (_, { Function: MathFunction.Sign }) when right[0] == left => Range(left, bounds).Abs(),
            ({ Function: MathFunction.Sign }, _) when left[0] == right => Range(right, bounds).Abs(),
            _ => Range(left, bounds) * Range(right, bounds),
        };
        return isRatio ? product.Intersect(Interval.Unit) : product;
    }

    private Interval Quotient(Value quotient, Bounds bounds)
    {
        (Value dividend, Value divisor) = (quotient[0], quotient[1]);
        Interval range = Range(dividend, bounds) / Range(divisor, bounds);
        if (NumberTypes.IsInteger(quotient.Type))
        {
            return range.Map(Math.Truncate);
        }

        Value[]? components = divisor.Function == MathFunction.Abs ? divisor.Operands : Norms.ComponentsOfLength(flow, divisor);
        return IsWithinLength(dividend, components) ? range.Intersect(Interval.Unit) : range;
    }

    /// <summary>Whether a value is one of a vector's components or the length of some of them, and so no longer than the vector.</summary>
    private bool IsWithinLength(Value part, Value[]? components) =>
        components is not null && Norms.AreAmong(flow, Norms.ComponentsOfLength(flow, part) ?? [part], components);

    /// <summary>The range of a loop's variable. Bounds describe this iteration, so the previous one is computed without them.</summary>
    private Interval OverLoop(Value loop)
    {
        if (loop.BackEdgeValue is not { } next || !openLoops.Add(loop))
        {
            return Interval.All;
        }

        Interval range = OverIterations(loop, next);
        openLoops.Remove(loop);
        return range;
    }

    private Interval OverIterations(Value loop, Value next)
    {
        Interval start = Range(loop[0], Bounds.None);
        Polynomial step = values.Expand(next).Plus(values.Expand(loop).Times(-1));
        if (step.Degree == 0)
        {
            return start + (Interval.NonNegative * Interval.Point(step.Constant));
        }

        return start.Hull(Range(next, Bounds.None))
            .Intersect(Invariant(loop, start with { High = double.PositiveInfinity }))
            .Intersect(Invariant(loop, start with { Low = double.NegativeInfinity }));
    }

    /// <summary>The guess if it is a loop invariant, as "at least the start" is for a running maximum; otherwise all numbers.</summary>
    private Interval Invariant(Value loop, Interval guess) =>
        Range(loop.BackEdgeValue!, Bounds.None.With(values.Expand(loop), guess)).IsWithin(guess) ? guess : Interval.All;

    private Interval? OfFunction(Value call, Bounds bounds)
    {
        bool isLimited = trustsGuards && call.Function is MathFunction.Min or MathFunction.Max or MathFunction.Clamp;
        Interval Operand(int index) => isLimited && IsUnknownSetting(call[index], bounds) ? Interval.Unit : Range(call[index], bounds);
        return call.Function switch
        {
            MathFunction.Abs => Operand(0).Abs(),
            MathFunction.Min => Operand(0).Min(Operand(1)),
            MathFunction.Max => Operand(0).Max(Operand(1)),
            MathFunction.Clamp or MathFunction.Clamp01 when ReadableClamp(call) is { } inside => Range(inside, bounds),
            MathFunction.Clamp when call[0].Kind == ValueKind.Constant && call[2].Kind != ValueKind.Constant =>
                Operand(2).Max(Operand(0)).Min(Operand(1)),
            MathFunction.Clamp => Operand(0).Max(Operand(1)).Min(Operand(2)),
            MathFunction.Clamp01 => Operand(0).Max(Interval.Point(0)).Min(Interval.Point(1)),
            MathFunction.Sqrt => Operand(0).Sqrt(),
            MathFunction.Pow when call[1].Is(2) => Operand(0).Square(),
            MathFunction.Sin => Operand(0).Sin(),
            MathFunction.Cos => Operand(0).Cos(),
            MathFunction.Tanh => Operand(0).Map(Math.Tanh),
            MathFunction.Exp => Operand(0).Map(Math.Exp),
            MathFunction.Acos => Operand(0).Restrict(Interval.Unit).Map(Math.Acos),
            MathFunction.Asin => Operand(0).Restrict(Interval.Unit).Map(Math.Asin),
            MathFunction.Atan => Operand(0).Map(Math.Atan),
            MathFunction.Atan2 => Interval.Within(Math.PI),
            MathFunction.Sign => Interval.Unit,
            MathFunction.CopySign => Operand(0).Hull(-Operand(0)),
            MathFunction.Lerp when LibraryLookup.ClampsWeight(call.Symbol) || Operand(2).IsWithin(new(0, 1)) =>
                Operand(0).Hull(Operand(1)),
            MathFunction.Dot when call.Operands.Any(IsAxis) && call.Operands.Any(vector => vector.Function == MathFunction.Normalize) =>
                Interval.Unit,
            MathFunction.Length when call[0] is { Operands.Length: 2 } limited && LibraryLookup.Has(limited.Symbol, MemberRole.LimitsLength) =>
                new(0, Range(limited[1], bounds).Abs().High * (1 + KnownLibraries.Tolerance)),
            MathFunction.Length or MathFunction.LengthSquared or MathFunction.Distance or MathFunction.InverseSqrt => Interval.NonNegative,
            _ => null,
        };
    }

    /// <summary>
    /// What a project's own clamp computes, if its limits are constants and it only compares and chooses. It may limit one
    /// side only. Any other is taken by its name.
    /// </summary>
    private Value? ReadableClamp(Value call)
    {
        bool hasConstantLimits = call.Operands.Count(operand => operand.Kind != ValueKind.Constant) == 1;
        if (!hasConstantLimits || flow.LookInside(call) is not { } inside)
        {
            return null;
        }

        return inside.Parts().Except(call.Parts()).All(OnlyComparesOrChooses) ? inside : null;
    }

    private static bool OnlyComparesOrChooses(Value step) =>
        step.Kind is ValueKind.Constant or ValueKind.Choice or ValueKind.Less or ValueKind.LessOrEqual
        || step.Function is MathFunction.Min or MathFunction.Max;

    /// <summary>Whether a value is a parameter or a field of which nothing is known.</summary>
    private bool IsUnknownSetting(Value value, Bounds? bounds) =>
        value.Kind is ValueKind.Input or ValueKind.Member && NumberTypes.IsReal(value.Type) && Range(value, bounds) == Interval.All;

    /// <summary>A dot product with a coordinate axis picks out one component, with no rounding.</summary>
    private static bool IsAxis(Value vector)
    {
        if (vector.Kind == ValueKind.Negate)
        {
            return IsAxis(vector[0]);
        }

        if (vector.Kind == ValueKind.Tuple)
        {
            Value[] nonZero = [.. vector.Operands.Where(component => !component.Is(0))];
            return nonZero.Length == 1 && (nonZero[0].Is(1) || nonZero[0].Is(-1));
        }

        return vector is { Kind: ValueKind.Input, Symbol: { IsStatic: true } constant }
            && SymbolEqualityComparer.Default.Equals(constant.ContainingType, vector.Type)
            && AxisNames.Contains(constant.Name);
    }

    private static Interval OfOpaque(Value value) => value.Symbol switch
    {
        IMethodSymbol { Parameters.IsEmpty: false } => Interval.All,
        var member when LibraryLookup.Has(member, MemberRole.RandomFraction) => new(0, 1),
        var member when LibraryLookup.Has(member, MemberRole.SmallestFloat) => Interval.Point(float.Epsilon),
        IPropertySymbol { Name: "One", IsStatic: true } when NumberTypes.IsReal(value.Type) => Interval.Point(1),
        IPropertySymbol { Name: "NegativeOne", IsStatic: true } when NumberTypes.IsReal(value.Type) => Interval.Point(-1),
        _ => Interval.All,
    };
}
