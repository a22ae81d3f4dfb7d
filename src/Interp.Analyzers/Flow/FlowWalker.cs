using System.Collections.Immutable;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Interp.Analyzers.Flow;

/// <summary>
/// Takes an <see cref="Evaluator"/> through one flow graph, each block once and in order. A loop is not iterated: at its
/// header, each variable that it changes becomes a <see cref="ValueKind.Loop"/> value.
/// </summary>
internal sealed class FlowWalker(ControlFlowGraph graph, Evaluator evaluator, ValueTable values, CompilationCache compilation)
{
    private readonly StateJoiner joiner = new(values, evaluator.InitialValue);
    private readonly List<FlowState>?[] arrivals = new List<FlowState>?[graph.Blocks.Length];
    private readonly Dictionary<int, List<(Variable Variable, Value Loop)>> loops = [];

    /// <summary>For the header of each loop, the joined state of the paths that have led back to it.</summary>
    private readonly FlowState?[] backEdgeStates = new FlowState?[graph.Blocks.Length];

    /// <summary>Returns the state in which the function ends, or null if it never does.</summary>
    public FlowState? Walk(FlowState entry, CancellationToken cancellation)
    {
        arrivals[0] = [entry];
        foreach (BasicBlock block in graph.Blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            if (arrivals[block.Ordinal] is not { } states)
            {
                continue;
            }

            evaluator.State = EnterLoop(block, joiner.Join(states));
            if (block.Kind == BasicBlockKind.Exit)
            {
                return evaluator.State;
            }

            EnterHandlers(block);
            Run(block);
        }

        return null;
    }

    private void Run(BasicBlock block)
    {
        foreach (IOperation operation in block.Operations)
        {
            evaluator.Evaluate(operation);
        }

        Value fallsThrough = values.Truth(true);
        if (block.BranchValue is { } branch)
        {
            Value value = evaluator.Evaluate(branch);
            if (block.ConditionalSuccessor is { } jump)
            {
                fallsThrough = block.ConditionKind == ControlFlowConditionKind.WhenFalse ? value : values.Not(value);
                Follow(jump, values.Not(fallsThrough));
            }
            else if (block.FallThroughSuccessor?.Semantics == ControlFlowBranchSemantics.Return)
            {
                evaluator.Return(branch, value);
            }
        }

        Follow(block.FallThroughSuccessor, fallsThrough);
    }

    private void Follow(ControlFlowBranch? branch, Value condition)
    {
        if (branch?.Destination is not { } destination || condition.Is(0) || evaluator.State.Conditions.IsUnreachable)
        {
            return;
        }

        FlowState state = evaluator.State.Assume(condition);
        foreach (ControlFlowRegion handler in branch.FinallyRegions)
        {
            state = Forget(state, handler);
        }

        if (destination.Ordinal > branch.Source.Ordinal)
        {
            (arrivals[destination.Ordinal] ??= []).Add(LeaveScopes(branch, state));
        }
        else
        {
            FollowBackEdge(destination.Ordinal, state);
        }
    }

    /// <summary>Drops the locals and temporaries that end at a branch, so that later joins need not look at them.</summary>
    private static FlowState LeaveScopes(ControlFlowBranch branch, FlowState state)
    {
        ImmutableDictionary<Variable, Value> variables = state.Variables;
        foreach (ControlFlowRegion scope in branch.LeavingRegions)
        {
            foreach (ILocalSymbol local in scope.Locals)
            {
                variables = variables.Remove(new(local, null));
            }

            foreach (CaptureId temporary in scope.CaptureIds)
            {
                variables = variables.Remove(new(temporary, null));
            }
        }

        return variables == state.Variables ? state : state with { Variables = variables };
    }

    private void FollowBackEdge(int header, FlowState state)
    {
        if (!loops.TryGetValue(header, out List<(Variable Variable, Value Loop)> changed))
        {
            return;
        }

        FlowState joined = backEdgeStates[header] is { } earlier ? joiner.Join([earlier, state]) : state;
        backEdgeStates[header] = joined;
        foreach ((Variable variable, Value loop) in changed)
        {
            loop.BackEdgeValue = evaluator.Read(joined, variable);
        }
    }

    /// <summary>Turns each variable that a loop changes into a loop value, if the block is the header of one.</summary>
    private FlowState EnterLoop(BasicBlock block, FlowState state)
    {
        int last = -1;
        foreach (ControlFlowBranch branch in block.Predecessors)
        {
            last = Math.Max(last, branch.Source.Ordinal);
        }

        if (last < block.Ordinal)
        {
            return state;
        }

        List<(Variable Variable, Value Loop)> changed = loops[block.Ordinal] = [];
        foreach (Variable variable in WrittenBetween(block.Ordinal, last))
        {
            bool isDeclaredInside = variable.IsLocal && !state.Variables.ContainsKey(variable);
            if (!isDeclaredInside)
            {
                Value loop = values.Loop(evaluator.Read(state, variable));
                changed.Add((variable, loop));
                state = state.Set(variable, loop);
            }
        }

        return state;
    }

    /// <summary>No branch leads to a catch or a finally, which may start from any point of their try.</summary>
    private void EnterHandlers(BasicBlock block)
    {
        for (ControlFlowRegion? region = block.EnclosingRegion; region?.FirstBlockOrdinal == block.Ordinal; region = region.EnclosingRegion)
        {
            if (region.Kind is ControlFlowRegionKind.TryAndCatch or ControlFlowRegionKind.TryAndFinally)
            {
                FlowState interrupted = Forget(evaluator.State, region.NestedRegions[0]);
                foreach (ControlFlowRegion handler in region.NestedRegions.Skip(1))
                {
                    arrivals[handler.FirstBlockOrdinal] = [interrupted.Assume(values.Unknown(values.Truth(true).Type))];
                }
            }
        }
    }

    private FlowState Forget(FlowState state, ControlFlowRegion region) =>
        evaluator.Forget(state, WrittenBetween(region.FirstBlockOrdinal, region.LastBlockOrdinal));

    private HashSet<Variable> WrittenBetween(int first, int last) =>
        new WriteScanner(compilation).Scan(WriteScanner.OperationsOf(graph.Blocks.Skip(first).Take(last - first + 1)));
}
