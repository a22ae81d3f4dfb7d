using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Spells the name of a type, and lists the types that the name is made of.</summary>
internal static class TypeNames
{
    /// <summary>The type, then the types that it is nested in, from the inside out.</summary>
    public static IEnumerable<INamedTypeSymbol> WithContainers(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
        {
            yield return current;
        }
    }

    /// <summary>Every named type that is spelled out in this type's full name: itself, its containers and their type arguments.</summary>
    public static IEnumerable<INamedTypeSymbol> SpelledTypes(this ITypeSymbol type) => type switch
    {
        INamedTypeSymbol named => named.WithContainers().SelectMany(part => part.TypeArguments.SelectMany(SpelledTypes).Prepend(part)),
        IArrayTypeSymbol array => array.ElementType.SpelledTypes(),
        _ => [],
    };

    /// <summary>Whether generated code can use the type as the argument of an interface that it implements.</summary>
    public static bool CanBeTypeArgument(this ITypeSymbol type) => type switch
    {
        INamedTypeSymbol named => named.TypeArguments.All(CanBeTypeArgument),
        IArrayTypeSymbol array => array.ElementType.CanBeTypeArgument(),
        _ => type is ITypeParameterSymbol,
    };

    /// <summary>The name that means this type anywhere in the compilation.</summary>
    public static string GlobalName(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>The name for a message.</summary>
    public static string ShortName(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
}
