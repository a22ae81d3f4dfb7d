using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Generators.Model;

/// <summary>Finds out whether a hand-written blend is built on its own type's interpolator, as <c>Interpolator.Interpolate(a, b, Ease(t))</c> is.</summary>
internal static class InterpolatorUse
{
    /// <summary>Looks at the method, and at every member in source that it refers to, however indirectly.</summary>
    public static bool IsReachedFrom(ISymbol method, Compilation compilation)
    {
        INamedTypeSymbol host = method.ContainingType;
        HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default) { method };
        Queue<ISymbol> waiting = new(seen);
        while (waiting.Count > 0)
        {
            ISymbol member = waiting.Dequeue();
            foreach (SyntaxReference declaration in member.DeclaringSyntaxReferences.Where(part => compilation.ContainsSyntaxTree(part.SyntaxTree)))
            {
                SemanticModel model = compilation.GetSemanticModel(declaration.SyntaxTree);
                foreach (SimpleNameSyntax name in declaration.GetSyntax().DescendantNodes().OfType<SimpleNameSyntax>())
                {
                    if (NamesInterpolatorOf(host, name, member, model))
                    {
                        return true;
                    }

                    foreach (ISymbol next in MembersNamed(model.GetSymbolInfo(name)).Where(seen.Add))
                    {
                        waiting.Enqueue(next);
                    }
                }
            }
        }

        return false;
    }

    /// <summary>The property is not generated yet, so it does not bind, but what stands before the dot does.</summary>
    private static bool NamesInterpolatorOf(INamedTypeSymbol host, SimpleNameSyntax name, ISymbol within, SemanticModel model)
    {
        if (!name.Identifier.ValueText.EndsWith(DeclaredMembers.InterpolatorProperty, StringComparison.Ordinal) || model.GetSymbolInfo(name).Symbol is not null)
        {
            return false;
        }

        ISymbol? owner = name.Parent is MemberAccessExpressionSyntax access && access.Name == name
            ? model.GetTypeInfo(access.Expression).Type?.OriginalDefinition
            : within.ContainingType.WithContainers().FirstOrDefault(HasInterpolator) ?? host;
        return SymbolEqualityComparer.Default.Equals(owner, host);
    }

    private static bool HasInterpolator(INamedTypeSymbol type) =>
        InterpAttributes.WrittenKind(type) is not null || InterpAttributes.Find(type, InterpAttributes.InterpolatorFor).Any();

    /// <summary>A call whose arguments come from generated members does not bind yet either, and has only candidates.</summary>
    private static IEnumerable<ISymbol> MembersNamed(SymbolInfo info) =>
        from symbol in info.CandidateSymbols.Append(info.Symbol)
        where symbol is IMethodSymbol or IPropertySymbol or IFieldSymbol
        let definition = ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition
        select (definition as IMethodSymbol)?.PartialImplementationPart ?? definition;
}
