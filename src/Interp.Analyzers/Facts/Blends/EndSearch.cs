using Interp.Analyzers.Facts.Probes;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>Finds the tuples that a value is a linear combination of, through signs, scales, choices, components and helpers.</summary>
internal sealed class EndSearch(MethodFlow flow, int dimension)
{
    private readonly QueryBudget budget = new();
    private readonly Dictionary<Value, Value[]> found = [];

    /// <summary>The two ends, in the order written; null unless there are just two and neither is worked out from the other.</summary>
    public (Value From, Value To)? PairIn(params Value[] values)
    {
        Value[] ends = Among(values);
        if (ends.Length != 2 || budget.IsSpent)
        {
            return null;
        }

        bool areIndependent = !ends[0].Contains(ends[1]) && !ends[1].Contains(ends[0]);
        return areIndependent && !ends.Any(MayBeAligned) ? (ends[0], ends[1]) : null;
    }

    /// <summary>Whether an end may be in the other's hemisphere already, as after <c>b = Align(a, b)</c> or <c>b * Sign(dot)</c>.</summary>
    private static bool MayBeAligned(Value end)
    {
        bool isOpaque = end is { Kind: ValueKind.Call or ValueKind.Unknown, Function: MathFunction.None };
        bool isMadeFromTwoTuples = end.Operands.Count(operand => operand.Shape?.Dimension == end.Shape?.Dimension) > 1;
        return (isOpaque && isMadeFromTwoTuples) || end.Parts().Any(ChoosesSign);
    }

    private static bool ChoosesSign(Value value)
    {
        if (value.Kind == ValueKind.Choice)
        {
            return value.Operands.Any(branch => branch.Kind == ValueKind.Negate || branch.Is(-1));
        }

        return value.Function is MathFunction.Sign or MathFunction.CopySign;
    }

    private Value[] Among(IEnumerable<Value> values) => [.. values.SelectMany(In).Distinct()];

    private Value[] In(Value value)
    {
        if (!found.TryGetValue(value, out Value[] ends))
        {
            found[value] = ends = budget.Step(() => IsTuple(value) ? InTuple(value) : InComponents(value), []);
        }

        return ends;
    }

    private bool IsTuple(Value value) => value.Shape?.Dimension == dimension;

    /// <summary>The ends whose components go into a scalar or a shorter vector, as <c>a</c> and <c>b</c> do in <c>a.X + b.X</c>.</summary>
    private Value[] InComponents(Value value) => value.Kind switch
    {
        ValueKind.Choice => Among(value.Operands.Skip(1)),
        ValueKind.Call =>
            value.Function is MathFunction.Lerp or MathFunction.None ? Among(value.Operands.Where(operand => !IsTuple(operand))) : [],
        ValueKind.Input or ValueKind.Member or ValueKind.Unknown or ValueKind.Loop or ValueKind.With => [],
        _ => Among(value.Operands),
    };

    private Value[] InTuple(Value value) => value switch
    {
        _ when CallResults.IsBroadcast(value) => [],
        { Kind: ValueKind.Multiply or ValueKind.Divide, IsQuaternion: true }
            when value.Operands.All(operand => operand.Shape is not null) => [value],
        { Kind: ValueKind.Choice } => IsBetweenUnrelated(value) ? [value] : Among(value.Operands.Skip(1)),
        { Kind: ValueKind.Tuple } => Among(value.Operands) is { Length: > 0 } ends ? ends : [value],
        { Kind: ValueKind.Negate or ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply or ValueKind.Divide } =>
            Among(value.Operands),
        _ when value.Function == MathFunction.Normalize || CallResults.IsRawLerp(value) || CallResults.IsReinterpretation(value) =>
            Among(value.Operands),
        { Function: MathFunction.None } when IsMadeOfEnds(value) && flow.LookInside(value) is { } inside => In(inside),
        _ => [value],
    };

    /// <summary>
    /// Whether a choice is itself one end, as <c>isLocal ? local : world</c> is. <c>dot &lt; 0 ? -b : b</c> has the same end in
    /// both branches, and <c>dot > 0.99f ? a : b</c> tests the ends that it chooses between.
    /// </summary>
    private bool IsBetweenUnrelated(Value choice)
    {
        (Value condition, Value[] whenTrue, Value[] whenFalse) = (choice[0], In(choice[1]), In(choice[2]));
        if (whenTrue.Intersect(whenFalse).Any())
        {
            return false;
        }

        bool testsBothEnds = whenTrue.Any(condition.Contains) && whenFalse.Any(condition.Contains);
        return !testsBothEnds;
    }

    /// <summary>Whether a helper is given a tuple, or as many scalars as a tuple has components.</summary>
    private bool IsMadeOfEnds(Value call) =>
        call.Operands.Any(IsTuple) || (call.Operands.Length == dimension && Among(call.Operands).Length > 0);
}
