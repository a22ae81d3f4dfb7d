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
    public (Value From, Value To)? PairIn(params Value[] values) =>
        Among(values) is { Length: 2 } ends
            && !budget.IsSpent
            && !ends[0].Contains(ends[1])
            && !ends[1].Contains(ends[0])
            && !ends.Any(MayBeAligned)
            ? (ends[0], ends[1])
            : null;

    /// <summary>An end may have been flipped before a step that cannot be followed, or by a call that was given two tuples.</summary>
    private static bool MayBeAligned(Value end) =>
        (end is { Kind: ValueKind.Call or ValueKind.Unknown, Function: MathFunction.None }
            && end.Operands.Count(operand => operand.Shape?.Dimension == end.Shape?.Dimension) > 1)
        || end.Parts().Any(part => part.Function is MathFunction.Sign or MathFunction.CopySign
            || (part.Kind == ValueKind.Choice && part.Operands.Any(branch => branch.Kind == ValueKind.Negate || branch.Is(-1))));

    private Value[] Among(IEnumerable<Value> values) => [.. values.SelectMany(In).Distinct()];

    private Value[] In(Value value)
    {
        if (!found.TryGetValue(value, out Value[] ends))
        {
            found[value] = ends = budget.Step(() => IsTuple(value) ? InTuple(value) : InPart(value), []);
        }

        return ends;
    }

    private bool IsTuple(Value value) => value.Shape?.Dimension == dimension;

    /// <summary>A scalar or a shorter vector holds an end only by its components.</summary>
    private Value[] InPart(Value value) => value.Kind switch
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

    /// <summary>A choice between two sources is one end. A flip, or a special case for how the two ends lie, is not.</summary>
    private bool IsBetweenUnrelated(Value choice) =>
        !In(choice[1]).Intersect(In(choice[2])).Any() && !(In(choice[1]).Any(choice[0].Contains) && In(choice[2]).Any(choice[0].Contains));

    /// <summary>Whether a helper is given a tuple, or as many scalars as a tuple has components.</summary>
    private bool IsMadeOfEnds(Value call) =>
        call.Operands.Any(IsTuple) || (call.Operands.Length == dimension && Among(call.Operands).Length > 0);
}
