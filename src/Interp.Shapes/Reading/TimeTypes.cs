using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Chooses the type of t.</summary>
internal static class TimeTypes
{
    /// <summary>
    /// <c>double</c> for a type that holds one, else <c>float</c>. A struct whose only floating type is one type parameter
    /// takes that; mixed with any other it takes <c>double</c>, which loses nothing.
    /// </summary>
    public static Number Of(ITypeSymbol type) => OnlyTypeParameter(type) is { } parameter ? Number.Of(parameter)! : Widest(type);

    /// <summary>The type of t in the members generated on a struct's definition, as a use with type arguments sees them.</summary>
    public static Number OfGeneratedMembers(INamedTypeSymbol type)
    {
        if (OnlyTypeParameter(type.OriginalDefinition) is not { } parameter)
        {
            return Widest(type.OriginalDefinition);
        }

        INamedTypeSymbol owner = type.WithContainers().First(container =>
            SymbolEqualityComparer.Default.Equals(container.OriginalDefinition, parameter.DeclaringType));
        ITypeSymbol argument = owner.TypeArguments[parameter.Ordinal];
        return Number.Of(argument) ?? new(argument.GlobalName(), NumberKind.Generic);
    }

    private static Number Widest(ITypeSymbol type) =>
        FloatingTypes(type).Any(held => Number.Of(held)!.Working == Number.Double) ? Number.Double : Number.Single;

    private static ITypeParameterSymbol? OnlyTypeParameter(ITypeSymbol type) =>
        FloatingTypes(type) is { Count: 1 } held ? held[0] as ITypeParameterSymbol : null;

    private static List<ITypeSymbol> FloatingTypes(ITypeSymbol type) => [.. HeldTypes.Of(type)?.Where(ScalarTypes.IsFloating) ?? []];
}
