using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>The types that a value holds in its own bytes, at any depth.</summary>
internal static class HeldTypes
{
    /// <summary>How often one generic struct may nest in itself before it is taken to expand without end.</summary>
    private const int MaxSelfNesting = 8;

    /// <summary>The type and all that it holds; null for a struct that contains itself, which the compiler reports.</summary>
    public static HashSet<ITypeSymbol>? Of(ITypeSymbol type)
    {
        HashSet<ITypeSymbol> found = new(SymbolEqualityComparer.Default);
        return Collect(type, found, []) ? found : null;
    }

    /// <summary>Whether the type is or holds a struct such as <c>struct Node { Node Next; }</c>.</summary>
    public static bool ContainsItself(ITypeSymbol type) => Of(type) is null;

    /// <summary>Whether there are floating-point numbers in the value, or in an array, a collection or a vector class that it refers to.</summary>
    public static bool HasFloats(ITypeSymbol type) => Of(type)?.Any(HoldsOrListsFloats) == true;

    /// <summary>Whether a type that is met inside the types of <paramref name="path"/> is one of them, or an ever larger form of one.</summary>
    public static bool NestsWithoutEnd(ITypeSymbol type, List<ITypeSymbol> path) =>
        path.Contains(type, SymbolEqualityComparer.Default)
        || path.Count(outer => SymbolEqualityComparer.Default.Equals(outer.OriginalDefinition, type.OriginalDefinition)) > MaxSelfNesting;

    private static bool HoldsOrListsFloats(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => HoldsOrListsFloats(array.ElementType),
        INamedTypeSymbol { TypeKind: TypeKind.Delegate } => false,
        INamedTypeSymbol named when named.TypeArguments.Any(HoldsOrListsFloats) => true,
        _ => Of(type)?.Any(ScalarTypes.IsFloating) == true || TupleShape.Of(type) is not null,
    };

    private static bool Collect(ITypeSymbol type, HashSet<ITypeSymbol> found, List<ITypeSymbol> path)
    {
        if (NestsWithoutEnd(type, path))
        {
            return false;
        }

        if (!found.Add(type))
        {
            return true;
        }

        path.Add(type);
        bool ends = Inside(type).All(inner => Collect(inner, found, path));
        path.RemoveAt(path.Count - 1);
        return ends;
    }

    private static IEnumerable<ITypeSymbol> Inside(ITypeSymbol type) => type switch
    {
        INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable => nullable.TypeArguments,
        _ when HiddenComponents.Of(type) is { } hidden => [hidden.Scalar],
        { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } =>
            type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).Select(ElementType),
        _ => [],
    };

    /// <summary>Roslyn gives <c>fixed float values[4]</c> the type <c>float*</c>.</summary>
    private static ITypeSymbol ElementType(IFieldSymbol field) =>
        field is { IsFixedSizeBuffer: true, Type: IPointerTypeSymbol buffer } ? buffer.PointedAtType : field.Type;
}
