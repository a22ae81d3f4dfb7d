using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Interp.Analyzers.Flow;

/// <summary>
/// Takes an <see cref="Evaluator"/> through one flow graph, each block once and in order. A loop is not iterated: at its
/// top, each variable that it changes becomes a <see cref="ValueKind.Loop"/> value.
/// </summary>
internal sealed class FlowWalker(ControlFlowGraph graph, Evaluator evaluator, ValueTable values, CompilationCache compilation)
{
    private readonly StateJoiner joiner = new(values, evaluator.InitialValue);
    private readonly List<FlowState>?[] arrivals = new List<FlowState>?[graph.Blocks.Length];
    private readonly Dictionary<int, List<(Variable Variable, Value Loop)>> loops = [];

    /// <summary>For the top of each loop, the joined state of the paths that have led back to it.</summary>
    private readonly FlowState?[] turnEnds = new FlowState?[graph.Blocks.Length];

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
        if (branch?.Destination is not { } destination || condition.Is(0) || evaluator.State.Conditions.EndsInFalsehood)
        {
            return;
        }

        FlowState state = branch.FinallyRegions.Aggregate(evaluator.State.Assume(condition), Forget);
        if (destination.Ordinal > branch.Source.Ordinal)
        {
            IEnumerable<Variable> ended = branch.LeavingRegions.SelectMany(region =>
                region.Locals.Select(local => new Variable(local, null)).Concat(region.CaptureIds.Select(id => new Variable(id, null))));
            (arrivals[destination.Ordinal] ??= []).Add(state with { Variables = state.Variables.RemoveRange(ended) });
        }
        else if (loops.TryGetValue(destination.Ordinal, out List<(Variable Variable, Value Loop)> changed))
        {
            turnEnds[destination.Ordinal] = state = turnEnds[destination.Ordinal] is { } other ? joiner.Join([other, state]) : state;
            foreach ((Variable variable, Value loop) in changed)
            {
                loop.BackEdgeValue = evaluator.Read(state, variable);
            }
        }
    }

    private FlowState EnterLoop(BasicBlock block, FlowState state)
    {
        int last = block.Predecessors.Select(branch => branch.Source.Ordinal).DefaultIfEmpty(-1).Max();
        if (last < block.Ordinal)
        {
            return state;
        }

        loops[block.Ordinal] =
        [
            .. WrittenBetween(block.Ordinal, last)
                .Where(variable => !variable.IsLocal || state.Variables.ContainsKey(variable))
                .Select(variable => (variable, values.Loop(evaluator.Read(state, variable)))),
        ];
        return loops[block.Ordinal].Aggregate(state, (current, entry) => current.Set(entry.Variable, entry.Loop));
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
