using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Recognises the collections and the nullables that can be blended by what they hold.</summary>
internal static class Containers
{
    /// <summary>Null for any other type.</summary>
    public static (ContainerKind Kind, ITypeSymbol Element)? Of(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol { IsSZArray: true } array)
        {
            return (ContainerKind.Array, array.ElementType);
        }

        if (type is not INamedTypeSymbol { Arity: 1, ContainingType: null } named)
        {
            return null;
        }

        return (named.ContainingNamespace?.ToDisplayString(), named.Name) switch
        {
            ("System", "Nullable") => (ContainerKind.Nullable, named.TypeArguments[0]),
            ("System.Collections.Generic", "List") => (ContainerKind.List, named.TypeArguments[0]),
            ("System.Collections.Immutable", "ImmutableArray") => (ContainerKind.ImmutableArray, named.TypeArguments[0]),
            _ => null,
        };
    }
}
