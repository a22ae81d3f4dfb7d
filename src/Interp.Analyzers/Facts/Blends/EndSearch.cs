namespace Interp.Analyzers.Facts;

/// <summary>Finds the tuples that a value is a linear combination of, through signs, scales, choices, components and helpers.</summary>
internal sealed class EndSearch(MethodFacts facts, int dimension)
{
    private readonly QueryBudget budget = new();
    private readonly Dictionary<Value, Value[]> found = [];

    /// <summary>The two ends, in the order written; null unless there are just two and neither is worked out from the other.</summary>
    public (Value From, Value To)? PairIn(params Value[] values) =>
        Among(values) is { Length: 2 } ends && !budget.IsSpent && !ends[0].Contains(ends[1]) && !ends[1].Contains(ends[0]) && !ends.Any(MayBeAligned)
            ? (ends[0], ends[1])
            : null;

    /// <summary>A call that cannot be looked into, and that was given two tuples, may have put them in one hemisphere.</summary>
    private static bool MayBeAligned(Value end) => end.Kind is ValueKind.Call or ValueKind.Unknown
        && end.Function == MathFunction.None
        && end.Operands.Count(operand => operand.Shape?.Dimension == end.Shape?.Dimension) > 1;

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
        ValueKind.Call => value.Function is MathFunction.Lerp or MathFunction.None ? Among(value.Operands.Where(operand => !IsTuple(operand))) : [],
        ValueKind.Input or ValueKind.Member or ValueKind.Unknown or ValueKind.Loop or ValueKind.With => [],
        _ => Among(value.Operands),
    };

    private Value[] InTuple(Value value) => value switch
    {
        _ when LibraryModel.IsBroadcast(value) => [],
        { Kind: ValueKind.Multiply or ValueKind.Divide, IsQuaternion: true } when value.Operands.All(operand => operand.Shape is not null) => [value],
        { Kind: ValueKind.Choice } => In(value[1]).Intersect(In(value[2])).Any() ? Among(value.Operands.Skip(1)) : [value],
        { Kind: ValueKind.Tuple } => Among(value.Operands) is { Length: > 0 } ends ? ends : [value],
        { Kind: ValueKind.Negate or ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply or ValueKind.Divide } => Among(value.Operands),
        _ when value.Function == MathFunction.Normalize || LibraryModel.IsRawLerp(value) || LibraryModel.IsReinterpretation(value) => Among(value.Operands),
        { Function: MathFunction.None } when value.Operands.Any(IsTuple) && facts.LookInside(value) is { } inside => In(inside),
        _ => [value],
    };
}
