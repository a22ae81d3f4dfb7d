using System.Runtime.CompilerServices;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Symbols;

/// <summary>Tells which types the rules treat as vectors or quaternions.</summary>
internal static class TupleTypes
{
    private static readonly ConditionalWeakTable<ITypeSymbol, StrongBox<TupleShape?>> Classes = new();

    /// <summary>
    /// The generator's shape of a type, except for a class that just happens to hold numbers alone. A script with
    /// <c>float speed, height;</c> is an object with two fields, and no vector.
    /// </summary>
    public static TupleShape? ShapeOf(ITypeSymbol? type) => type is INamedTypeSymbol { TypeKind: TypeKind.Class, SpecialType: SpecialType.None }
        ? Classes.GetValue(type, key => new(MayBeGeometric(key) ? TupleShape.Of(key) : null)).Value
        : TupleShape.Of(type);

    private static bool MayBeGeometric(ITypeSymbol type)
    {
        bool hasAxes = type.BaseType is { SpecialType: SpecialType.System_Object } && !(type.GetMembers("X").IsEmpty && type.GetMembers("x").IsEmpty);
        return hasAxes || Words.Has(type, "vec*") || QuaternionTypes.Contains(type);
    }
}
