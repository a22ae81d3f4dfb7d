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
    /// <summary>Every operation that was evaluated, the implicit ones too.</summary>
    private readonly List<Site> evaluated = [];

    /// <summary>The exits, with the stores that a later one overwrites.</summary>
    private readonly List<Exit> allExits = [];

    private readonly Dictionary<SyntaxNode, Site> bySyntax = [];
    private readonly Dictionary<Variable, int> lastWrites = [];
    private readonly Dictionary<ISymbol, (FlowState State, int Time)> firstUses = new(SymbolEqualityComparer.Default);
    private Dictionary<ISymbol, HashSet<Variable>>? nestedWrites;
    private int time;

    // Most rules need none of these, so each is made on first use, which is after the evaluation.
    private Dictionary<IOperation, Site>? byOperation;
    private Dictionary<Value, Site>? byValue;
    private List<Exit>? exits;

    public List<Site> Sites { get; } = [];

    public List<Exit> Exits => exits ??= WithoutOverwrittenStores(allExits);

    /// <summary>The lambdas met since they were last taken out.</summary>
    public List<IFlowAnonymousFunctionOperation> Lambdas { get; } = [];

    public Site? Find(IOperation operation)
    {
        // The flow graph has copies of the member's operations, without a semantic model. An original is found by its syntax.
        if (operation.SemanticModel is not null)
        {
            return Find(operation.Syntax);
        }

        byOperation ??= Index(Enumerable.Reverse(evaluated), site => site.Operation);
        return byOperation.TryGetValue(operation, out Site found) ? found : Find(operation.Syntax);
    }

    public Site? Find(SyntaxNode syntax)
    {
        while (syntax is ParenthesizedExpressionSyntax parentheses)
        {
            syntax = parentheses.Expression;
        }

        return bySyntax.TryGetValue(syntax, out Site found) ? found : null;
    }

    public Site? Find(Value value)
    {
        byValue ??= Index(Sites, site => site.Value);
        return byValue.TryGetValue(value, out Site found) ? found : null;
    }

    public void Record(Site site)
    {
        evaluated.Add(site);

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
        }
    }

    public void Record(Exit exit) => allExits.Add(exit);

    public void RecordWrite(Variable variable) => lastWrites[variable] = ++time;

    /// <summary>Records a store that outlives the function. A store to a component counts as one to its whole tuple.</summary>
    public void RecordStore(Place place, Evaluator evaluator, ISymbol function)
    {
        while (place is MemberPlace part && TupleTypes.ShapeOf(part.Owner.Operation.Type) is not null)
        {
            place = part.Owner;
        }

        IOperation target = place.Operation;
        bool outlivesFunction = place is MemberPlace or VariablePlace { Variable.Symbol: IFieldSymbol or IPropertySymbol };
        if (outlivesFunction && NumberTypes.IsScalarOrTuple(target.Type))
        {
            ISymbol? member = (target as IMemberReferenceOperation)?.Member;
            Value stored = evaluator.Read(place);
            Record(new Exit(ExitKind.Store, stored, target.Type, member, target.Syntax, evaluator.State.Conditions, function));
        }
    }

    public void RecordUse(IMethodSymbol nested, IFlowAnonymousFunctionOperation? lambda, FlowState state)
    {
        if (lambda is not null)
        {
            Lambdas.Add(lambda);
        }

        // A local function that is used twice may be used under different conditions.
        firstUses[nested] = firstUses.TryGetValue(nested, out (FlowState State, int Time) first)
            ? (first.State with { Conditions = PathConditions.None }, first.Time)
            : (state, time);
    }

    /// <summary>The state in which a nested function was first used, and the variables that may have changed by the time it runs.</summary>
    public (FlowState State, IEnumerable<Variable> Stale) EntryOf(IMethodSymbol nested)
    {
        (FlowState state, int usedAt) = firstUses.TryGetValue(nested, out (FlowState, int) first) ? first : (FlowState.Empty, 0);
        return (state, [.. lastWrites.Where(write => write.Value > usedAt).Select(write => write.Key)]);
    }

    /// <summary>The variables that a call to a local function may change; for any other call, those that any nested one may.</summary>
    public IEnumerable<Variable> WrittenByNestedFunctions(IMethodSymbol called)
    {
        nestedWrites ??= ScanNestedFunctions();
        return nestedWrites.TryGetValue(called.OriginalDefinition, out HashSet<Variable> written)
            ? written
            : nestedWrites.Values.SelectMany(all => all);
    }

    /// <summary>The first site for each key.</summary>
    private static Dictionary<TKey, Site> Index<TKey>(IEnumerable<Site> sites, Func<Site, TKey> keyOf)
    {
        Dictionary<TKey, Site> index = [];
        foreach (Site site in sites.Where(site => !index.ContainsKey(keyOf(site))))
        {
            index.Add(keyOf(site), site);
        }

        return index;
    }

    private static List<Exit> WithoutOverwrittenStores(List<Exit> exits)
    {
        List<Exit> kept = [];
        foreach (Exit exit in exits)
        {
            kept.RemoveAll(earlier => Overwrites(exit, earlier));
            kept.Add(exit);
        }

        return kept;
    }

    /// <summary>Whether a store to the same place runs whenever the earlier one has, or is computed from what that stored.</summary>
    private static bool Overwrites(Exit later, Exit earlier)
    {
        if (later.Kind != ExitKind.Store || earlier.Kind != ExitKind.Store || !SyntaxFactory.AreEquivalent(earlier.Syntax, later.Syntax))
        {
            return false;
        }

        return earlier.Conditions.Extends(later.Conditions) || later.Value.Contains(earlier.Value);
    }

    private Dictionary<ISymbol, HashSet<Variable>> ScanNestedFunctions()
    {
        Dictionary<ISymbol, HashSet<Variable>> writes = new(SymbolEqualityComparer.Default);
        foreach (IOperation operation in body.Descendants())
        {
            if (((operation as ILocalFunctionOperation)?.Symbol ?? (operation as IAnonymousFunctionOperation)?.Symbol) is { } nested)
            {
                writes.Add(nested, new WriteScanner(compilation).Scan(operation.Descendants()));
            }
        }

        return writes;
    }
}
