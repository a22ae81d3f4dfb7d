using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts;

/// <summary>What all rules share about one compilation. It is safe to use from several threads.</summary>
internal sealed class CompilationFacts
{
    private static readonly ConditionalWeakTable<Compilation, CompilationFacts> Instances = new();

    // The host drops a file's semantic model when it has analysed the file, and the facts of its members go with it.
    private readonly ConditionalWeakTable<SemanticModel, ConcurrentDictionary<SyntaxNode, MethodFacts?>> members = new();
    private readonly ConcurrentDictionary<IMethodSymbol, Callee> callees = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<Type, object> derived = new();

    private CompilationFacts(Compilation compilation)
    {
        Compilation = compilation;
        Sources = new(compilation);
    }

    public Compilation Compilation { get; }

    public SourceMethods Sources { get; }

    public static CompilationFacts Of(Compilation compilation) => Instances.GetValue(compilation, key => new(key));

    public Callee CalleeOf(IMethodSymbol method) => callees.GetOrAdd(method, key => new(key, Sources));

    /// <summary>The shared facts of a declaration from <see cref="MemberSearch"/>; null if it is skipped. Lock them while in use.</summary>
    public MethodFacts? FactsOf(SyntaxNode declaration, SemanticModel model, CancellationToken cancellation) =>
        members.GetOrCreateValue(model).GetOrAdd(declaration, _ =>
            Body.Bind(declaration, model, Budgets.MemberNodes, cancellation) is { } body
            && SymbolOf(declaration, model, cancellation) is { } symbol
                ? new(symbol, body, this)
                : null);

    /// <summary>The one instance of a further set of facts about this compilation.</summary>
    public T Get<T>(Func<CompilationFacts, T> create)
        where T : class => (T)derived.GetOrAdd(typeof(T), _ => create(this));

    private static ISymbol? SymbolOf(SyntaxNode declaration, SemanticModel model, CancellationToken cancellation) => declaration switch
    {
        ArrowExpressionClauseSyntax { Parent: { } property } =>
            (model.GetDeclaredSymbol(property, cancellation) as IPropertySymbol)?.GetMethod,
        EqualsValueClauseSyntax { Parent: { } initialised } => model.GetDeclaredSymbol(initialised, cancellation),
        _ => model.GetDeclaredSymbol(declaration, cancellation),
    };
}
