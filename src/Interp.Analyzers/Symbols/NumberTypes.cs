using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Symbols;

/// <summary>Classifies the type of a value, which may be missing.</summary>
internal static class NumberTypes
{
    public static bool IsInteger(ITypeSymbol? type) => type is not null && ScalarTypes.IsInteger(type);

    /// <summary>A floating type, or a type parameter that may stand for one.</summary>
    public static bool IsReal(ITypeSymbol? type) => type is ITypeParameterSymbol || (type is not null && ScalarTypes.IsFloating(type));

    public static bool IsScalar(ITypeSymbol? type) => IsReal(type) || IsInteger(type);

    public static bool IsScalarOrTuple(ITypeSymbol? type) => IsScalar(type) || TupleTypes.ShapeOf(type) is not null;

    public static bool IsBoolean(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;
}
