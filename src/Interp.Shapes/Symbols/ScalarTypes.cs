using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Classifies the types that a component can have.</summary>
internal static class ScalarTypes
{
    /// <summary><c>float</c>, <c>double</c>, <c>Half</c>, or a type parameter constrained to <c>IFloatingPointIeee754</c>.</summary>
    public static bool IsFloating(ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Single or SpecialType.System_Double || IsHalf(type) || IsGenericFloat(type);

    public static bool IsHalf(ITypeSymbol type) => type.Name == "Half" && IsInSystem(type);

    /// <summary>A decimal or a time: linear like a number, but with arithmetic of its own.</summary>
    public static bool IsQuantity(ITypeSymbol type) =>
        (type.Name is "Decimal" or "TimeSpan" or "DateTime" or "DateTimeOffset") && IsInSystem(type);

    public static bool IsNumberOrQuantity(ITypeSymbol type) => IsFloating(type) || IsInteger(type) || IsQuantity(type);

    /// <summary>Whether the type is the <c>T</c> of <c>where T : IFloatingPointIeee754&lt;T&gt;</c>.</summary>
    public static bool IsGenericFloat(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
        && parameter.ConstraintTypes
            .SelectMany(constraint => constraint.AllInterfaces.Append(constraint))
            .Any(constraint => IsFloatingPointOf(constraint, parameter));

    public static bool IsInteger(ITypeSymbol type) => IsUnsigned(type) || type.SpecialType
        is SpecialType.System_SByte or SpecialType.System_Int16 or SpecialType.System_Int32 or SpecialType.System_Int64;

    public static bool IsUnsigned(ITypeSymbol type) => type.SpecialType
        is SpecialType.System_Byte or SpecialType.System_UInt16 or SpecialType.System_UInt32 or SpecialType.System_UInt64;

    private static bool IsFloatingPointOf(ITypeSymbol constraint, ITypeParameterSymbol parameter) =>
        constraint is INamedTypeSymbol { MetadataName: "IFloatingPointIeee754`1", ContainingNamespace.Name: "Numerics" } named
        && SymbolEqualityComparer.Default.Equals(named.TypeArguments[0], parameter);

    private static bool IsInSystem(ITypeSymbol type) =>
        type.ContainingNamespace is { Name: "System", ContainingNamespace.IsGlobalNamespace: true };
}
