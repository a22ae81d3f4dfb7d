using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.CodeFixes;

/// <summary>
/// The members and type names that all targets have at a place in a file. <c>Math.Clamp</c> is not among them if one target
/// is netstandard2.0, nor the short name <c>Math</c> if only one has implicit usings.
/// </summary>
internal sealed class SharedScope(SemanticModel model, IReadOnlyList<SemanticModel> others)
{
    private IEnumerable<SemanticModel> All => others.Prepend(model);

    public bool CanUse(ISymbol member, int position) =>
        model.IsAccessible(position, member)
        && others.All(other => Counterparts(other, member).Any(same => other.IsAccessible(position, same)));

    /// <summary>The shortest name of a type if that is the same in all targets, and else its full name.</summary>
    public string NameOf(ITypeSymbol type, int position)
    {
        string globalName = GlobalName(type);
        string shortest = ShortestName(model, type, position);
        bool IsShortestIn(SemanticModel other) =>
            Bind(other, globalName, position) is not { } same || ShortestName(other, same, position) == shortest;
        if (others.All(IsShortestIn))
        {
            return shortest;
        }

        // Inside a namespace such as Game.System, "System.Math" is not the framework's.
        string fullName = type.ToDisplayString();
        return All.All(each => Bind(each, fullName, position) is { } bound && GlobalName(bound) == globalName) ? fullName : globalName;
    }

    /// <summary>Symbols belong to one compilation, but a documentation ID names the same signature in any.</summary>
    private static IEnumerable<ISymbol> Counterparts(SemanticModel other, ISymbol member)
    {
        ISymbol definition = ((member as IMethodSymbol)?.ReducedFrom ?? member).OriginalDefinition;
        string? id = definition.GetDocumentationCommentId();
        INamedTypeSymbol owner = definition.ContainingType;
        return DocumentationCommentId.GetSymbolsForDeclarationId(DocumentationCommentId.CreateDeclarationId(owner), other.Compilation)
            .OfType<INamedTypeSymbol>()
            .SelectMany(type => type.GetMembers(definition.Name))
            .Where(candidate => candidate.GetDocumentationCommentId() == id);
    }

    /// <summary>A method can hide the name of a type, as <c>math.quaternion</c> does under <c>using static</c>.</summary>
    private static string ShortestName(SemanticModel scope, ITypeSymbol type, int position) =>
        scope.LookupSymbols(position, name: type.Name).OfType<IMethodSymbol>().Any()
            ? type.ToDisplayString()
            : type.ToMinimalDisplayString(scope, position);

    private static string GlobalName(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static ITypeSymbol? Bind(SemanticModel scope, string name, int position) =>
        scope.GetSpeculativeSymbolInfo(position, SyntaxFactory.ParseTypeName(name), SpeculativeBindingOption.BindAsTypeOrNamespace).Symbol
            as ITypeSymbol;
}
