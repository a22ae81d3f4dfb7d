using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Generators.Model;

/// <summary>
/// Finds out whether a hand-written blend may be built on its own type's interpolator, as
/// <c>Interpolator.Interpolate(a, b, Ease(t))</c> is.
/// </summary>
/// <param name="scope">The type that has the blend and the interpolator.</param>
/// <param name="blended">The type that they blend.</param>
/// <param name="property">The name of the interpolator.</param>
internal sealed class InterpolatorUse(HostScope scope, ITypeSymbol blended, string property)
{
    /// <summary>Looks at the method, and at every member in source that it refers to, however indirectly.</summary>
    public bool IsReachedFrom(ISymbol method)
    {
        HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default) { method };
        Queue<ISymbol> waiting = new(seen);
        while (waiting.Count > 0)
        {
            ISymbol member = waiting.Dequeue();
            foreach (SyntaxNode declaration in Declarations(member))
            {
                SemanticModel model = scope.Compilation.GetSemanticModel(declaration.SyntaxTree);
                foreach (ExpressionSyntax expression in declaration.DescendantNodes().OfType<ExpressionSyntax>())
                {
                    SymbolInfo bound = model.GetSymbolInfo(expression);
                    List<ISymbol> used = [.. MembersUsed(bound)];
                    if (NamesProperty(expression, member, model) || RunsAlgorithms(expression, bound, model) || used.Exists(MayBeVirtualBlend))
                    {
                        return true;
                    }

                    foreach (ISymbol next in used.Select(Definition).Where(seen.Add))
                    {
                        waiting.Enqueue(next);
                    }
                }
            }
        }

        return false;
    }

    private static bool HasInterpolator(INamedTypeSymbol type) =>
        InterpAttributes.WrittenKind(type) is not null || InterpAttributes.Find(type, InterpAttributes.InterpolatorFor).Any();

    /// <summary>A call whose arguments come from generated members does not bind yet, and has only candidates.</summary>
    private static IEnumerable<ISymbol> MembersUsed(SymbolInfo info) =>
        info.CandidateSymbols.Append(info.Symbol).OfType<ISymbol>().Where(symbol => symbol is IMethodSymbol or IPropertySymbol or IFieldSymbol);

    private static bool IsDispatchedAtRunTime(IMethodSymbol method) => method.IsAbstract || method.IsVirtual || method.IsOverride;

    private static ISymbol Definition(ISymbol member)
    {
        ISymbol definition = ((member as IMethodSymbol)?.ReducedFrom ?? member).OriginalDefinition;
        return (definition as IMethodSymbol)?.PartialImplementationPart ?? definition;
    }

    /// <summary>A primary constructor is declared by its whole type. What it computes is found through the members that hold it.</summary>
    private IEnumerable<SyntaxNode> Declarations(ISymbol member) => member.DeclaringSyntaxReferences
        .Select(reference => reference.GetSyntax())
        .Where(syntax => syntax is not TypeDeclarationSyntax && scope.Compilation.ContainsSyntaxTree(syntax.SyntaxTree));

    /// <summary>
    /// Whether the expression is the name in <c>Pose.Interpolator</c>. The property is not generated yet, so it does not bind,
    /// but what stands before the dot does.
    /// </summary>
    private bool NamesProperty(ExpressionSyntax expression, ISymbol within, SemanticModel model)
    {
        if (expression is not IdentifierNameSyntax name || name.Identifier.ValueText != property)
        {
            return false;
        }

        ISymbol? owner = name.Parent is MemberAccessExpressionSyntax access && access.Name == name
            ? model.GetTypeInfo(access.Expression).Type?.OriginalDefinition
            : within.ContainingType.WithContainers().FirstOrDefault(HasInterpolator) ?? scope.Host;
        return SymbolEqualityComparer.Default.Equals(owner, scope.Host);
    }

    /// <summary>
    /// Whether the expression is an interpolator, a track or a filter of the blended type, such as a <c>Track&lt;Pose&gt;</c> in
    /// a field. It must bind, because Roslyn only guesses the type of a name that does not.
    /// </summary>
    private bool RunsAlgorithms(ExpressionSyntax expression, SymbolInfo bound, SemanticModel model) =>
        bound.Symbol is not (null or ITypeSymbol)
        && model.GetTypeInfo(expression).Type is INamedTypeSymbol { ContainingNamespace.Name: "Interp", Arity: 1 } type
        && MayBeBlended(type.TypeArguments[0]);

    /// <summary>
    /// Whether a method could be a blend whose body cannot be followed. A static abstract one is only an operator of generic maths.
    /// </summary>
    private bool MayBeVirtualBlend(ISymbol member) =>
        member is IMethodSymbol { IsStatic: false } method && IsDispatchedAtRunTime(method) && MayBeBlended(method.ReturnType);

    private bool MayBeBlended(ITypeSymbol type) =>
        type is ITypeParameterSymbol || SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, blended.OriginalDefinition);
}
