using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Probes;

/// <summary>The values that a member returns, stores or passes to a call, and what they are computed from.</summary>
internal sealed class EscapingValues
{
    private readonly ValueTable values;
    private readonly List<(Value Value, PathConditions Conditions, Exit? Exit)> uses;
    private readonly List<Value> assertions;
    private readonly Dictionary<Value, Value?> regrouped = [];

    private EscapingValues(MethodFlow flow)
    {
        values = flow.Values;
        uses = [.. flow.Exits.Select(exit => (exit.Value, exit.Conditions, (Exit?)exit))];
        HashSet<Value> leaving = [.. Walk(uses.Select(use => use.Value), value => value.Operands)];
        uses.AddRange(flow.Sites
            .Where(site => site.Value is { Kind: ValueKind.Call, Function: MathFunction.None or MathFunction.Slerp }
                && !leaving.Contains(site.Value))
            .Select(site => (site.Value, site.Conditions, (Exit?)null)));
        uses.RemoveAll(use => use.Value.IsInvalid || use.Conditions.Any(condition => condition.IsInvalid));
        assertions =
        [
            .. flow.Sites.Where(site => site.Value.Kind == ValueKind.Call && Words.Has(site.Value.Symbol, "assert*", "require*"))
                .SelectMany(site => site.Value.Operands.Where(operand => NumberTypes.IsBoolean(operand.Type))),
        ];
        Values = [.. Walk(uses.Select(use => use.Value), PartsOf)];
    }

    /// <summary>Everything that goes into a use, apart from conditions.</summary>
    public IReadOnlyList<Value> Values { get; }

    public static EscapingValues Of(MethodFlow flow) => flow.Get(key => new EscapingValues(key));

    /// <summary>Whether the probe's run passes the member's assertions, computes the value and then puts it to use.</summary>
    public bool Uses(Value value, Probe probe) => assertions.All(probe.Allows) && Walk(
        uses.Where(use => use.Conditions.All(probe.Allows)).Select(use => use.Value),
        part => part.Kind == ValueKind.Choice ? BranchesTaken(part, probe) : PartsOf(part)).Contains(value);

    /// <summary>The exits by which the value leaves in the probe's run, unchanged or as a member of something else.</summary>
    public IEnumerable<Exit> ExitsOf(Value value, Probe probe) => uses.Select(use => use.Exit).OfType<Exit>().Where(exit =>
        exit.Conditions.All(probe.Allows) && Walk([exit.Value], part => part.Kind switch
        {
            ValueKind.Choice => BranchesTaken(part, probe),
            ValueKind.Tuple when Regroup(part) is { } whole => [whole],
            _ => CallResults.IsReinterpretation(part) ? part.Operands : [],
        }).Contains(value));

    /// <summary>The exits that a tuple goes into by way of numbers and tuples of its own size, and not inside a matrix, say.</summary>
    public IEnumerable<Exit> ExitsFedBy(Value tuple)
    {
        bool KeepsDimension(Value part) => NumberTypes.IsScalar(part.Type) || part.Shape?.Dimension == tuple.Shape!.Dimension;
        return uses.Select(use => use.Exit).OfType<Exit>()
            .Where(exit => Walk([exit.Value], part => PartsOf(part).Where(KeepsDimension)).Contains(tuple));
    }

    /// <summary>
    /// A tuple whose components are all chosen by one test, or all scaled by one factor, as that choice or product of
    /// tuples.
    /// </summary>
    public Value? Regroup(Value tuple)
    {
        if (!regrouped.TryGetValue(tuple, out Value? whole))
        {
            bool isUniform = tuple.Kind == ValueKind.Tuple && tuple.Operands.All(component => component.Kind == tuple[0].Kind);
            regrouped[tuple] = whole = isUniform ? Factor(tuple) : null;
        }

        return whole;
    }

    private static IEnumerable<Value> Walk(IEnumerable<Value> roots, Func<Value, IEnumerable<Value>> next)
    {
        HashSet<Value> seen = [];
        Queue<Value> pending = new(roots.Where(seen.Add));
        while (pending.Count > 0)
        {
            Value value = pending.Dequeue();
            yield return value;
            foreach (Value part in next(value).Where(seen.Add))
            {
                pending.Enqueue(part);
            }
        }
    }

    private Value? Factor(Value tuple)
    {
        bool IsShared(int operand) => tuple.Operands.All(component => component[operand] == tuple[0][operand]);
        Value Gather(int operand) => values.Tuple(tuple.Type, [.. tuple.Operands.Select(component => component[operand])]);

        ValueKind kind = tuple[0].Kind;
        return kind switch
        {
            ValueKind.Choice when IsShared(0) => values.Choice(tuple[0][0], Gather(1), Gather(2)),
            ValueKind.Multiply or ValueKind.Divide when IsShared(1) => values.Arithmetic(kind, tuple.Type, Gather(0), tuple[0][1]),
            ValueKind.Multiply when IsShared(0) => values.Arithmetic(kind, tuple.Type, Gather(1), tuple[0][0]),
            _ => null,
        };
    }

    private IEnumerable<Value> PartsOf(Value value) => value switch
    {
        { Kind: ValueKind.Choice } => value.Operands.Skip(1),
        { BackEdgeValue: { } backEdge } => [value[0], backEdge],
        { Kind: ValueKind.Tuple } when Regroup(value) is { } whole => [whole, .. whole.Kind == ValueKind.Choice ? [] : value.Operands],
        _ => value.Operands,
    };

    private IEnumerable<Value> BranchesTaken(Value choice, Probe probe) =>
        choice.Operands.Skip(1).Where((_, branch) => probe.Allows(branch == 0 ? choice[0] : values.Not(choice[0])));
}
