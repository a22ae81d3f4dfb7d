using System.Collections.Immutable;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Interp.Analyzers.Flow;

/// <summary>Rewrites a value that comes from a small helper of the same compilation in terms of the caller's values.</summary>
internal sealed class Inliner(ValueTable values, CompilationCache compilation, CancellationToken cancellation)
{
    private readonly Dictionary<Value, Value?> rewritten = [];
    private readonly Dictionary<ISymbol, ControlFlowGraph> localFunctionOwners = new(SymbolEqualityComparer.Default);

    /// <summary>The ids of the values that each evaluation of a helper made, and how many helpers deep it was.</summary>
    private readonly List<(int FirstId, int EndId, int Depth)> evaluations = [];

    public void AddLocalFunctions(ControlFlowGraph graph)
    {
        foreach (IMethodSymbol local in graph.LocalFunctions)
        {
            localFunctionOwners[local] = graph;
        }
    }

    public Value? LookInside(Value value)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!rewritten.TryGetValue(value, out Value? inside))
        {
            rewritten[value] = inside = Rewrite(value);
        }

        return inside;
    }

    private Value? Rewrite(Value value) => value switch
    {
        { Kind: ValueKind.Call, Symbol: IMethodSymbol method } => ResultOf(method, value),
        { Kind: ValueKind.Returned } => ConditionOf(value[0]),
        { Kind: ValueKind.Component } => values.Distribute(value) ?? ComponentOf(value),
        { Kind: ValueKind.Input or ValueKind.Member, Symbol: IFieldSymbol { IsReadOnly: true, IsStatic: true } field } =>
            InitialValueOf(field, value),
        { Kind: ValueKind.Input or ValueKind.Member, Symbol: IPropertySymbol { GetMethod: { } getter } }
            when ResultOf(getter, value) is { } got => got,
        { Kind: ValueKind.Member } when LookInside(value[0]) is { } owner =>
            values.Member(owner, value.Symbol, value.Type, [.. value.Operands.Skip(1)]),
        _ => null,
    };

    private Value? ComponentOf(Value component) => LookInside(component[0]) is { } tuple ? values.Component(tuple, component.Index) : null;

    private Value? ResultOf(IMethodSymbol method, Value call)
    {
        int slot = call.Kind == ValueKind.Call ? call.Index : Value.ReturnSlot;
        bool returnsThis = slot == Value.ReturnSlot && method.MethodKind == MethodKind.Constructor;
        return FinalValueOf(VariableIn(method, returnsThis ? Value.ReceiverSlot : slot), Run(method, call).End);
    }

    /// <summary>The condition under which a call returns; null if its code is not at hand.</summary>
    private Value? ConditionOf(Value call)
    {
        if (call.Symbol is not IMethodSymbol method || Run(method, call) is not (Ran: true, var end))
        {
            return null;
        }

        return end is null ? values.Truth(false) : end.Conditions.Aggregate(values.Truth(true), values.And);
    }

    private Value? InitialValueOf(IFieldSymbol field, Value read) =>
        FinalValueOf(new(field, field.Type), Run(field, read, FlowState.Empty).End);

    private static Value? FinalValueOf(Variable variable, FlowState? end) => end?.Variables.GetValueOrDefault(variable);

    private static Variable VariableIn(IMethodSymbol method, int slot) => slot switch
    {
        Value.ReturnSlot => Variable.Result,
        Value.ReceiverSlot => Variable.This(method.ContainingType),
        _ => Variable.Of((method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition).Parameters[slot]),
    };

    private (bool Ran, FlowState? End) Run(IMethodSymbol method, Value call)
    {
        FlowState entry = FlowState.Empty;
        int[] slots = compilation.CalleeOf(method).InputSlots;
        for (int index = 0; index < Math.Min(slots.Length, call.Operands.Length); index++)
        {
            entry = entry.Set(VariableIn(method, slots[index]), call[index]);
        }

        return Run(method, call, entry);
    }

    /// <summary>Evaluates a helper, if it has code and the budgets allow. One that always throws has no end state.</summary>
    private (bool Ran, FlowState? End) Run(ISymbol helper, Value use, FlowState entry)
    {
        int depth = 1 + evaluations.Find(evaluation => evaluation.FirstId <= use.Id && use.Id < evaluation.EndId).Depth;
        bool isOverBudget = depth > Budgets.HelperDepth || evaluations.Count >= Budgets.HelperCalls;
        if (isOverBudget || GraphOf(helper.OriginalDefinition) is not { } graph)
        {
            return (false, null);
        }

        AddLocalFunctions(graph);
        int firstId = values.Count;
        FlowState? end = new FlowWalker(graph, new(values, compilation, helper, log: null), values, compilation).Walk(entry, cancellation);
        evaluations.Add((firstId, values.Count, depth));
        return (true, end);
    }

    private ControlFlowGraph? GraphOf(ISymbol helper) => localFunctionOwners.TryGetValue(helper, out ControlFlowGraph owner)
        ? owner.GetLocalFunctionControlFlowGraph((IMethodSymbol)helper)
        : compilation.Sources.BodyOf(helper)?.Graph;
}
