using System.Collections.Immutable;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Flow;

/// <summary>What the variables hold at one point, and what is known to be true there.</summary>
internal sealed record FlowState(ImmutableDictionary<Variable, Value> Variables, PathConditions Conditions)
{
    public static readonly FlowState Empty = new(ImmutableDictionary<Variable, Value>.Empty, PathConditions.None);

    public FlowState Set(Variable variable, Value value) => this with { Variables = Variables.SetItem(variable, value) };

    public FlowState Assume(Value condition) => condition.Is(1) ? this : this with { Conditions = Conditions.And(condition) };
}
