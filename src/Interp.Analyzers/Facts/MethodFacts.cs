using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts;

/// <summary>
/// What is known about one method, accessor, constructor, initialiser or file of top-level statements, its lambdas and
/// local functions included. All rules share one instance, one rule at a time. The flow graph is built, and evaluated
/// into <see cref="Value"/>s, the first time that a site or an exit is asked for; <see cref="Operation"/> does not need it.
/// </summary>
internal sealed class MethodFacts
{
    private readonly Body body;
    private readonly Inliner inliner;
    private readonly Dictionary<Type, object> derived = [];
    private FlowLog? log;

    public MethodFacts(ISymbol symbol, Body body, CompilationFacts compilation)
    {
        this.body = body;
        Symbol = symbol;
        Compilation = compilation;
        Values = new(compilation.Compilation);
        inliner = new(Values, compilation);
    }

    /// <summary>The method, or the field or property that is initialised.</summary>
    public ISymbol Symbol { get; }

    public CompilationFacts Compilation { get; }

    /// <summary>The member's tree of operations, for deciding cheaply whether to ask anything else.</summary>
    public IOperation Operation => body.Operation;

    /// <summary>Makes values to ask about, such as a component or a negation, and multiplies values out.</summary>
    public ValueTable Values { get; }

    public bool HasFlowGraph => body.HasGraph;

    /// <summary>Every reachable expression, in the order of evaluation, so operands come before what uses them.</summary>
    public IReadOnlyList<Site> Sites => Log.Sites;

    /// <summary>The values that leave. Stores are listed for scalars and tuples only.</summary>
    public IReadOnlyList<Exit> Exits => Log.Exits;

    /// <summary>Stops the evaluation of the flow graph; each rule sets its own.</summary>
    public CancellationToken Cancellation { get; set; }

    private FlowLog Log => log ??= new MemberFlow(body, Values, inliner, Compilation, Cancellation).Evaluate(Symbol);

    /// <summary>The site of an operation from <see cref="Operation"/> or from another site; null if it is unreachable.</summary>
    public Site? SiteOf(IOperation operation) => Log.Find(operation);

    /// <summary>The site of an expression. The targets of plain assignments and the owners of members have none.</summary>
    public Site? SiteOf(SyntaxNode expression) => Log.Find(expression);

    /// <summary>Where this member first computes a value; null if only a helper or a merge of paths does.</summary>
    public Site? SiteOf(Value value) => Log.Find(value);

    /// <summary>
    /// The same value, one step less opaque, or null. A call, property or static read-only field of this compilation becomes
    /// what its code computes from the caller's values, to <see cref="Budgets.HelperDepth"/>; a component of a choice, a sum
    /// or a scaled tuple moves inside it. A helper may recurse, so follow this only under a <see cref="QueryBudget"/>.
    /// </summary>
    public Value? LookInside(Value value) => inliner.LookInside(value);

    /// <summary>The interval that a scalar lies in where <paramref name="known"/> holds, leaving NaN aside.</summary>
    public Interval RangeOf(Value value, Conditions known) => new RangeQuery(this).RangeOf(value, known);

    /// <summary>The one instance of a further set of facts about this member, such as its blends.</summary>
    public T Get<T>(Func<MethodFacts, T> compute)
        where T : class
    {
        if (!derived.TryGetValue(typeof(T), out object facts))
        {
            derived[typeof(T)] = facts = compute(this);
        }

        return (T)facts;
    }
}
