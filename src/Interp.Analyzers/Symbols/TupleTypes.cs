using System.Runtime.CompilerServices;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Symbols;

/// <summary>Tells which types the rules treat as vectors or quaternions.</summary>
internal static class TupleTypes
{
    private static readonly ConditionalWeakTable<INamedTypeSymbol, StrongBox<bool>> GeometricClasses = new();

    /// <summary>
    /// The generator's shape of a type, except for a class that just happens to hold numbers alone. A script with
    /// <c>float speed, height;</c> is an object with two fields, and no vector.
    /// </summary>
    public static TupleShape? ShapeOf(ITypeSymbol? type)
    {
        if (type is INamedTypeSymbol { TypeKind: TypeKind.Class } named && !IsGeometric(named))
        {
            return null;
        }

        return TupleShape.Of(type);
    }

    private static bool IsGeometric(INamedTypeSymbol type) =>
        GeometricClasses.GetValue(type.OriginalDefinition, definition => new(LooksGeometric(definition))).Value;

    private static bool LooksGeometric(INamedTypeSymbol type)
    {
        bool hasAxes = (type.MemberNames.Contains("X") || type.MemberNames.Contains("x"))
            && type.BaseType is { SpecialType: SpecialType.System_Object };
        return hasAxes || Words.Has(type, "vec*") || QuaternionTypes.Contains(type);
    }
}
