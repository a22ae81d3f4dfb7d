using System.Collections.Immutable;

namespace Interp.Analyzers.Facts;

/// <summary>What the variables hold at one point, and what is known to be true there.</summary>
internal sealed record FlowState(ImmutableDictionary<Variable, Value> Variables, Conditions Known)
{
    public static readonly FlowState Empty = new(ImmutableDictionary<Variable, Value>.Empty, Conditions.None);

    public FlowState Set(Variable variable, Value value) => this with { Variables = Variables.SetItem(variable, value) };

    public FlowState Assume(Value condition) => this with { Known = Known.And(condition) };
}
