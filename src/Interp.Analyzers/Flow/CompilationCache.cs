using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Interp.Analyzers.Symbols;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Flow;

/// <summary>
/// What has been worked out about the symbols of one compilation. Each entry is made when it is first asked for, from that
/// symbol's own declaration, so nothing here grows with the project. It is safe to use from several threads.
/// </summary>
internal sealed class CompilationCache
{
    private static readonly ConditionalWeakTable<Compilation, CompilationCache> Instances = new();

    private readonly ConcurrentDictionary<IMethodSymbol, Callee> callees = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IMethodSymbol, int[][]?> copiedComponents = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, TypeOutline> outlines = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<Type, object> derived = new();

    private CompilationCache(Compilation compilation)
    {
        Compilation = compilation;
        Sources = new(compilation);
    }

    public Compilation Compilation { get; }

    public SourceMethods Sources { get; }

    public static CompilationCache Of(Compilation compilation) => Instances.GetValue(compilation, key => new(key));

    public Callee CalleeOf(IMethodSymbol method) => callees.TryGetValue(method, out Callee known)
        ? known
        : callees.GetOrAdd(method, new Callee(method, Sources));

    /// <summary>The components that each parameter of a constructor or a factory sets; null if it does more than copy them.</summary>
    public int[][]? CopiedComponentsOf(IMethodSymbol maker, TupleShape shape)
    {
        if (!copiedComponents.TryGetValue(maker, out int[][]? components))
        {
            components = TupleLayout.ComponentsOf(maker, shape) is { } layout && !Sources.Rescales(maker) ? layout : null;
            copiedComponents[maker] = components;
        }

        return components;
    }

    public TypeOutline OutlineOf(INamedTypeSymbol type, CancellationToken cancellation) =>
        outlines.GetOrAdd(type.OriginalDefinition, key => new(key, cancellation));

    /// <summary>The one instance of a further cache for this compilation.</summary>
    public T Get<T>(Func<CompilationCache, T> create)
        where T : class => (T)derived.GetOrAdd(typeof(T), _ => create(this));
}
