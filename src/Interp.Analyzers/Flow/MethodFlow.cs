using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Flow;

/// <summary>
/// What is known about one method, accessor, constructor, initialiser or file of top-level statements, its lambdas and
/// local functions included. All rules share one instance, on one thread. The flow graph is built, and evaluated
/// into <see cref="Value"/>s, the first time that a site or an exit is asked for; <see cref="Operation"/> does not need it.
/// </summary>
internal sealed class MethodFlow
{
    private readonly Body body;
    private readonly Inliner inliner;
    private readonly Dictionary<Type, object> derived = [];
    private FlowLog? log;

    public MethodFlow(ISymbol symbol, Body body, CompilationCache compilation, CancellationToken cancellation)
    {
        this.body = body;
        Symbol = symbol;
        Compilation = compilation;
        Cancellation = cancellation;
        Values = new(compilation.Compilation);
        inliner = new(Values, compilation, cancellation);
    }

    /// <summary>The method, or the field or property that is initialised.</summary>
    public ISymbol Symbol { get; }

    public CompilationCache Compilation { get; }

    /// <summary>The member's tree of operations, for deciding cheaply whether to ask anything else.</summary>
    public IOperation Operation => body.Operation;

    /// <summary>Makes values to ask about, such as a component or a negation, and multiplies values out.</summary>
    public ValueTable Values { get; }

    public bool HasFlowGraph => body.HasGraph;

    /// <summary>Every reachable expression, in the order of evaluation, so operands come before what uses them.</summary>
    public IReadOnlyList<Site> Sites => Log.Sites;

    /// <summary>The values that leave. Stores are listed for scalars and tuples only.</summary>
    public IReadOnlyList<Exit> Exits => Log.Exits;

    public CancellationToken Cancellation { get; }

    private FlowLog Log => log ??= new MemberEvaluator(body, Values, inliner, Compilation, Cancellation).Evaluate(Symbol);

    /// <summary>Binds a declaration from <see cref="MemberBodies"/>; null if it is skipped.</summary>
    public static MethodFlow? Of(SyntaxNode declaration, SemanticModel model, CancellationToken cancellation)
    {
        if (Body.Bind(declaration, model, Budgets.MemberNodes, cancellation) is not { } body
            || MemberBodies.SymbolOf(declaration, model, cancellation) is not { } symbol)
        {
            return null;
        }

        return new(symbol, body, CompilationCache.Of(model.Compilation), cancellation);
    }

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

    /// <summary>The one instance of a further set of facts about this member, such as its blends.</summary>
    public T Get<T>(Func<MethodFlow, T> compute)
        where T : class
    {
        if (!derived.TryGetValue(typeof(T), out object flow))
        {
            derived[typeof(T)] = flow = compute(this);
        }

        return (T)flow;
    }
}
