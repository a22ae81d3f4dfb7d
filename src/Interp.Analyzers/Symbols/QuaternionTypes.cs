using System.Runtime.CompilerServices;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Analyzers.Symbols;

/// <summary>Knows a quaternion type by its name or its attribute, as the generator does, and also by what it does.</summary>
internal static class QuaternionTypes
{
    public const int Dimension = 4;

    /// <summary>The position of the scalar part among the components.</summary>
    public const int W = 3;

    /// <summary>The Hamilton product multiplies each component of one factor by each of the other.</summary>
    private const int HamiltonMultiplications = Dimension * Dimension;

    private static readonly ConditionalWeakTable<INamedTypeSymbol, StrongBox<bool>> Verdicts = new();

    public static bool Contains(ITypeSymbol? type) =>
        type is INamedTypeSymbol { SpecialType: SpecialType.None, TypeKind: TypeKind.Struct or TypeKind.Class } named
        && Verdicts.GetValue(named.OriginalDefinition, key => new(Recognize(key))).Value;

    private static bool Recognize(INamedTypeSymbol type)
    {
        // Working out a shape reads every member, so only a type that has the name, the attribute or a W gets that far.
        bool isDeclared = type.TypeKind == TypeKind.Struct && InterpAttributes.WrittenKind(type) is not null;
        if ((isDeclared || ShapeNames.IsRotationType(type.Name)) && TupleShape.Of(type) is { IsQuaternion: true })
        {
            return true;
        }

        return !isDeclared && type.MemberNames.Any(IsNameOfW) && ActsAsQuaternion(type);
    }

    private static bool IsNameOfW(string name) => name is "W" or "w" or "_w" or "m_w" or "m_W";

    /// <summary>A Vector4 may have a product too, but it is taken component by component, and has no conjugate or identity.</summary>
    private static bool ActsAsQuaternion(INamedTypeSymbol type)
    {
        List<IMethodSymbol> products = [.. type.GetMembers(WellKnownMemberNames.MultiplyOperatorName).OfType<IMethodSymbol>()
            .Where(product => product.Parameters.All(factor => SymbolEqualityComparer.Default.Equals(factor.Type, type)))];
        if (products.Count == 0 || TupleShape.Of(type) is not { Dimension: Dimension } shape)
        {
            return false;
        }

        bool hasScalarPart = type.GetMembers().Any(member => IsNameOfW(member.Name) && shape.ComponentOf(member) == W);
        bool hasAlgebra = type.MemberNames.Any(name => Words.Has(name, "conjugate*", "identity"));
        return hasScalarPart && (hasAlgebra || products.Exists(IsWrittenAsHamiltonProduct));
    }

    private static bool IsWrittenAsHamiltonProduct(IMethodSymbol product) => product.DeclaringSyntaxReferences.Any(declared =>
        declared.GetSyntax().DescendantNodes().Count(node => node.IsKind(SyntaxKind.MultiplyExpression)) == HamiltonMultiplications);
}
