using System.Collections.Immutable;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Flow;

/// <summary>
/// Joins the states of paths that meet. A variable on which they differ becomes a choice on the condition at which they
/// branched.
/// </summary>
internal sealed class StateJoiner(ValueTable values, Func<Variable, Value> initialValue)
{
    /// <summary>Retraces the paths' conditions, latest first, and joins each two paths at the branch where they split.</summary>
    public FlowState Join(IReadOnlyList<FlowState> states)
    {
        if (states.Count == 1)
        {
            return states[0];
        }

        // The paths that have been retraced as far as each branch, in the order of their arrival.
        List<(PathConditions Branch, FlowState State)> paths = new(states.Count);
        foreach (FlowState state in states)
        {
            paths.Add((state.Conditions, state));
        }

        for (int depth = states.Max(state => state.Conditions.Count); paths.Count > 1; depth--)
        {
            RetraceFrom(depth, paths);
        }

        return paths[0].State;
    }

    /// <summary>Joins the paths that are at one branch of this depth, and moves each up to the branch before.</summary>
    private void RetraceFrom(int depth, List<(PathConditions Branch, FlowState State)> paths)
    {
        for (int first = 0; first < paths.Count; first++)
        {
            (PathConditions branch, FlowState state) = paths[first];
            if (branch.Count != depth)
            {
                continue;
            }

            for (int other = first + 1; other < paths.Count; other++)
            {
                if (paths[other].Branch == branch)
                {
                    state = Join(state, paths[other].State, branch);
                    paths.RemoveAt(other--);
                }
            }

            paths[first] = (branch.Earlier, state);
        }
    }

    private FlowState Join(FlowState first, FlowState second, PathConditions shared)
    {
        (Value isFirst, Value either) = Distinguish(first.Conditions.Since(shared), second.Conditions.Since(shared));
        if (first.Variables == second.Variables)
        {
            return new(first.Variables, shared.And(either));
        }

        ImmutableDictionary<Variable, Value>.Builder joined = first.Variables.ToBuilder();
        foreach (KeyValuePair<Variable, Value> onFirst in first.Variables)
        {
            second.Variables.TryGetValue(onFirst.Key, out Value? onSecond);
            if (onFirst.Value != onSecond)
            {
                joined[onFirst.Key] = values.Choice(isFirst, onFirst.Value, onSecond ?? initialValue(onFirst.Key));
            }
        }

        foreach (KeyValuePair<Variable, Value> onSecond in second.Variables)
        {
            if (!first.Variables.ContainsKey(onSecond.Key))
            {
                joined[onSecond.Key] = values.Choice(isFirst, initialValue(onSecond.Key), onSecond.Value);
            }
        }

        return new(joined.ToImmutable(), shared.And(either));
    }

    /// <summary>The condition that tells the first path from the second, and the one that holds on both.</summary>
    private (Value IsFirst, Value Either) Distinguish(Value[] first, Value[] second)
    {
        Value allFirst = Conjunction(first);
        Value allSecond = Conjunction(second);
        if (first.Length == 0)
        {
            return (second.Length == 0 ? values.Unknown(allFirst.Type) : values.Not(allSecond), values.Truth(true));
        }

        if (second.Length == 0 || values.Not(allFirst) == allSecond)
        {
            return (allFirst, values.Truth(true));
        }

        if (values.Not(first[0]) != second[0])
        {
            return (allFirst, values.Or(allFirst, allSecond));
        }

        // The paths took the two sides of one test, and "c || (!c && d)" is "c || d".
        Value either = (first.Length, second.Length) switch
        {
            (1, _) => values.Or(allFirst, Conjunction(second, start: 1)),
            (_, 1) => values.Or(allSecond, Conjunction(first, start: 1)),
            _ => values.Or(allFirst, allSecond),
        };
        return (first[0], either);
    }

    private Value Conjunction(Value[] conditions, int start = 0)
    {
        Value all = values.Truth(true);
        for (int index = conditions.Length - 1; index >= start; index--)
        {
            all = values.And(conditions[index], all);
        }

        return all;
    }
}
