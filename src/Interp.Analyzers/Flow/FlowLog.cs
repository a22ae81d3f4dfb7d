using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Flow;

/// <summary>Collects what the evaluation of a member and of its nested functions finds.</summary>
internal sealed class FlowLog(IOperation body, CompilationCache compilation)
{
    private readonly Dictionary<IOperation, Site> byOperation = [];
    private readonly Dictionary<SyntaxNode, Site> bySyntax = [];
    private readonly Dictionary<Value, Site> byValue = [];
    private readonly Dictionary<Variable, int> lastWrites = [];
    private readonly Dictionary<ISymbol, (FlowState State, int Time)> mentions = new(SymbolEqualityComparer.Default);
    private Dictionary<ISymbol, HashSet<Variable>>? nestedWrites;
    private int time;

    public List<Site> Sites { get; } = [];

    public List<Exit> Exits { get; } = [];

    /// <summary>The lambdas met since they were last taken out.</summary>
    public List<IFlowAnonymousFunctionOperation> Lambdas { get; } = [];

    public Site? Find(IOperation operation) => byOperation.TryGetValue(operation, out Site site) ? site : Find(operation.Syntax);

    public Site? Find(SyntaxNode syntax) => syntax is ParenthesizedExpressionSyntax parentheses
        ? Find(parentheses.Expression)
        : bySyntax.TryGetValue(syntax, out Site site) ? site : null;

    public Site? Find(Value value) => byValue.TryGetValue(value, out Site site) ? site : null;

    public void Record(Site site)
    {
        byOperation[site.Operation] = site;

        // The graph gives a "with" expression the syntax of its operand, but keeps that of the argument around it.
        if (site.Operation is IFlowCaptureReferenceOperation { Parent.Syntax: ArgumentSyntax { Expression: WithExpressionSyntax copy } })
        {
            bySyntax[copy] = site;
        }

        // A temporary stands for the whole of a ternary, or for an object once its initialiser has run.
        bool isWritten = site.Operation is IFlowCaptureReferenceOperation
            ? Find(site.Syntax)?.Value != site.Value
            : !site.Operation.IsImplicit && site.Operation is not IExpressionStatementOperation;
        if (isWritten && site.Syntax is ExpressionSyntax)
        {
            Sites.Add(site);
            bySyntax[site.Syntax] = site;
            if (!byValue.ContainsKey(site.Value))
            {
                byValue.Add(site.Value, site);
            }
        }
    }

    public void Record(Exit exit) => Exits.Add(exit);

    public void RecordWrite(Variable variable) => lastWrites[variable] = ++time;

    /// <summary>Records a store that outlives the function. A store to a component counts as one to its whole tuple.</summary>
    public void RecordStore(Place place, Func<Place, Value> read, PathConditions known, ISymbol function)
    {
        while (place is MemberPlace part && TupleTypes.ShapeOf(part.Owner.Operation.Type) is not null)
        {
            place = part.Owner;
        }

        if (!NumberTypes.IsScalarOrTuple(place.Operation.Type)
            || place is not (MemberPlace or VariablePlace { Variable.Symbol: IFieldSymbol or IPropertySymbol }))
        {
            return;
        }

        Value value = read(place);
        SyntaxNode syntax = place.Operation.Syntax;
        Exits.RemoveAll(earlier => earlier is { Kind: ExitKind.Store, Syntax: { } target }
            && SyntaxFactory.AreEquivalent(target, syntax)
            && (earlier.Conditions.Extends(known) || value.Contains(earlier.Value)));
        ISymbol? member = (place.Operation as IMemberReferenceOperation)?.Member;
        Exits.Add(new(ExitKind.Store, value, place.Operation.Type, member, syntax, known, function));
    }

    public void RecordMention(IMethodSymbol nested, IFlowAnonymousFunctionOperation? lambda, FlowState state)
    {
        if (lambda is not null)
        {
            Lambdas.Add(lambda);
        }

        // A local function that is used twice may be used under different conditions.
        mentions[nested] = mentions.TryGetValue(nested, out (FlowState State, int Time) first)
            ? (first.State with { Conditions = PathConditions.None }, first.Time)
            : (state, time);
    }

    /// <summary>The state in which a nested function was first used, and the variables that may have changed by the time it runs.</summary>
    public (FlowState State, IEnumerable<Variable> Stale) EntryOf(IMethodSymbol nested)
    {
        (FlowState state, int mentioned) = mentions.TryGetValue(nested, out (FlowState, int) first) ? first : (FlowState.Empty, 0);
        return (state, [.. lastWrites.Where(write => write.Value > mentioned).Select(write => write.Key)]);
    }

    /// <summary>The variables that a call to a local function may change; for any other call, those that any nested one may.</summary>
    public IEnumerable<Variable> WrittenByNestedFunctions(IMethodSymbol called)
    {
        nestedWrites ??= body.Descendants()
            .Select(operation =>
                (operation, symbol: (operation as ILocalFunctionOperation)?.Symbol ?? (operation as IAnonymousFunctionOperation)?.Symbol))
            .Where(nested => nested.symbol is not null)
            .ToDictionary(
                nested => (ISymbol)nested.symbol!,
                nested => new WriteScanner(compilation).Scan(nested.operation.Descendants()),
                SymbolEqualityComparer.Default);
        return nestedWrites.TryGetValue(called.OriginalDefinition, out HashSet<Variable> written)
            ? written
            : nestedWrites.Values.SelectMany(all => all);
    }
}
