using System.Collections.Immutable;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Flow;

/// <summary>
/// Joins the states of paths that meet. A variable on which they differ becomes a choice on the condition that parted
/// them.
/// </summary>
internal sealed class StateJoiner(ValueTable values, Func<Variable, Value> initialValue)
{
    /// <summary>Retraces the paths' conditions, latest first, and joins each two paths at the branch where they parted.</summary>
    public FlowState Join(IReadOnlyList<FlowState> states)
    {
        List<(PathConditions Branch, FlowState State)> paths = [.. states.Select(state => (state.Conditions, state))];
        while (paths.Count > 1)
        {
            int deepest = paths.Max(path => path.Branch.Count);
            paths =
            [
                .. paths.GroupBy(path => path.Branch, path => path.State).Select(meeting => (
                    meeting.Key.Count == deepest ? meeting.Key.Earlier : meeting.Key,
                    meeting.Aggregate((first, second) => Join(first, second, meeting.Key)))),
            ];
        }

        return paths[0].State;
    }

    private FlowState Join(FlowState first, FlowState second, PathConditions shared)
    {
        (Value isFirst, Value either) = Part(first.Conditions.Since(shared), second.Conditions.Since(shared));
        if (first.Variables == second.Variables)
        {
            return new(first.Variables, shared.And(either));
        }

        ImmutableDictionary<Variable, Value>.Builder joined = first.Variables.ToBuilder();
        foreach (Variable variable in first.Variables.Keys.Union(second.Variables.Keys))
        {
            first.Variables.TryGetValue(variable, out Value? whenFirst);
            second.Variables.TryGetValue(variable, out Value? whenSecond);
            if (whenFirst != whenSecond)
            {
                joined[variable] = values.Choice(isFirst, whenFirst ?? initialValue(variable), whenSecond ?? initialValue(variable));
            }
        }

        return new(joined.ToImmutable(), shared.And(either));
    }

    /// <summary>The condition that tells the first path from the second, and the one that holds on both.</summary>
    private (Value IsFirst, Value Either) Part(IReadOnlyList<Value> first, IReadOnlyList<Value> second)
    {
        Value allFirst = All(first);
        Value allSecond = All(second);
        if (first.Count == 0 || second.Count == 0)
        {
            Value isFirst = first.Count > 0 ? allFirst : second.Count > 0 ? values.Not(allSecond) : values.Unknown(allFirst.Type);
            return (isFirst, values.Truth(true));
        }

        if (values.Not(allFirst) == allSecond)
        {
            return (allFirst, values.Truth(true));
        }

        if (values.Not(first[0]) != second[0])
        {
            return (allFirst, values.Or(allFirst, allSecond));
        }

        Value either = (first.Count, second.Count) switch
        {
            (1, _) => values.Or(allFirst, All(second.Skip(1))),
            (_, 1) => values.Or(allSecond, All(first.Skip(1))),
            _ => values.Or(allFirst, allSecond),
        };
        return (first[0], either);
    }

    private Value All(IEnumerable<Value> conditions) =>
        conditions.Reverse().Aggregate(values.Truth(true), (rest, condition) => values.And(condition, rest));
}
