using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Roslyn gives fields, properties and parameters no common interface for their type.</summary>
internal static class MemberTypes
{
    /// <summary>The type of a field, property or parameter; null for any other symbol.</summary>
    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IParameterSymbol parameter => parameter.Type,
        _ => null,
    };
}
