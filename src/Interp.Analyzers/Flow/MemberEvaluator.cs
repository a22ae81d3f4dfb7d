using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Interp.Analyzers.Flow;

/// <summary>Evaluates a member, and then its lambdas and local functions, each from the state in which it is first used.</summary>
internal sealed class MemberEvaluator(
    Body body, ValueTable values, Inliner inliner, CompilationCache compilation, CancellationToken cancellation)
{
    private readonly FlowLog log = new(body.Operation, compilation);

    public FlowLog Evaluate(ISymbol member)
    {
        Evaluate(body.Graph, member, FlowState.Empty, []);
        return log;
    }

    private void Evaluate(ControlFlowGraph graph, ISymbol function, FlowState entry, IEnumerable<Variable> stale)
    {
        cancellation.ThrowIfCancellationRequested();
        inliner.AddLocalFunctions(graph);
        Evaluator evaluator = new(values, compilation, function, log);
        if (new FlowWalker(graph, evaluator, values, compilation).Walk(evaluator.Forget(entry, stale), cancellation) is { } end)
        {
            RecordParameters(function, end);
        }

        List<(IMethodSymbol Symbol, ControlFlowGraph Graph)> nested =
        [
            .. log.Lambdas.Select(lambda => (lambda.Symbol, graph.GetAnonymousFunctionControlFlowGraph(lambda, cancellation))),
            .. graph.LocalFunctions.Select(local => (local, graph.GetLocalFunctionControlFlowGraph(local, cancellation))),
        ];
        log.Lambdas.Clear();
        foreach ((IMethodSymbol symbol, ControlFlowGraph code) in nested)
        {
            (FlowState state, IEnumerable<Variable> changed) = log.EntryOf(symbol);
            Evaluate(code, symbol, state, changed);
        }
    }

    private void RecordParameters(ISymbol function, FlowState end)
    {
        IEnumerable<Variable> outputs = (function is IMethodSymbol method ? method.Parameters : Enumerable.Empty<IParameterSymbol>())
            .Where(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out)
            .Select(Variable.Of);
        if (TupleTypes.ShapeOf(function.ContainingType) is not null)
        {
            outputs = outputs.Append(Variable.This(function.ContainingType));
        }

        foreach (Variable output in outputs)
        {
            if (end.Variables.TryGetValue(output, out Value? value))
            {
                log.Record(new Exit(ExitKind.Parameter, value, output.Type, output.Symbol, null, end.Conditions, function));
            }
        }
    }
}
