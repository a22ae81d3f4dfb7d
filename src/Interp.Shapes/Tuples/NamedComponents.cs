using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>The components that a type shows through its fields and properties. <see cref="TupleShape"/> decides what they make.</summary>
/// <param name="Scalar">The type of every component.</param>
/// <param name="Keys">The <see cref="ShapeNames.Key"/> of each component, in order; null for one that only the vector part holds.</param>
/// <param name="VectorPart">The field in which a quaternion keeps three or four of its components.</param>
internal sealed record NamedComponents(ITypeSymbol Scalar, IReadOnlyList<string?> Keys, ISymbol? VectorPart = null)
{
    /// <summary>The instance fields and properties of a type, inherited ones included.</summary>
    public static List<ISymbol> DataMembers(INamedTypeSymbol type)
    {
        List<ISymbol> members = [.. type.GetMembers().Where(IsDataMember)];
        if (type is { TypeKind: TypeKind.Class, BaseType: { SpecialType: SpecialType.None } parent })
        {
            members.AddRange(DataMembers(parent));
        }

        return members;
    }

    /// <summary>Four numbers that are named as a quaternion's are, or else a vector part and a scalar part.</summary>
    public static NamedComponents? OfQuaternion(string typeName, List<ISymbol> members)
    {
        foreach (IGrouping<ITypeSymbol, string> keys in KeysByScalarType(members))
        {
            if (ShapeNames.QuaternionOrder([.. keys]) is { } order && ShapeNames.ShowsQuaternion(order, typeName))
            {
                return new(keys.Key, order, FindVectorPart(members));
            }
        }

        return OfWrappedVector(members);
    }

    /// <summary>The fields in declaration order, if they are two or more numbers of one type and there is no other field.</summary>
    public static NamedComponents? OfFields(List<ISymbol> members)
    {
        List<ISymbol> fields = [.. members.OfType<IFieldSymbol>()];
        if (fields.Count < 2 || KeysByScalarType(fields).FirstOrDefault() is not { } keys)
        {
            return null;
        }

        return keys.Count() == fields.Count ? new(keys.Key, [.. keys]) : null;
    }

    /// <summary>The members x, y and perhaps z and w, whatever the type stores.</summary>
    public static NamedComponents? OfAxes(List<ISymbol> members) => KeysByScalarType(members)
        .Select(keys => new NamedComponents(keys.Key, [.. ShapeNames.Axes.TakeWhile(keys.Contains)]))
        .FirstOrDefault(axes => axes.Keys.Count >= 2);

    /// <summary>The components in x, y, z, w order if they have those names, and else as they are.</summary>
    public NamedComponents InAxisOrder()
    {
        string[] axes = [.. ShapeNames.Axes.Take(Keys.Count)];
        bool areAxes = axes.Length == Keys.Count && axes.All(axis => Keys.Contains(axis));
        return areAxes ? this with { Keys = axes } : this;
    }

    /// <summary>The four fields of a rotation, with the scalar part last.</summary>
    public NamedComponents InRotationOrder()
    {
        List<string> keys = [.. Keys.OfType<string>()];
        return this with { Keys = [.. ShapeNames.RotationOrder(keys).Select(position => keys[position])] };
    }

    /// <summary>A quaternion that is stored as <c>{ float4 value; }</c> or as <c>{ Vector3 Xyz; float W; }</c>.</summary>
    private static NamedComponents? OfWrappedVector(List<ISymbol> members)
    {
        if (FindVectorPart(members) is not { } part || OfVector(part.Type) is not { } vector)
        {
            return null;
        }

        List<IFieldSymbol> others = [.. members.OfType<IFieldSymbol>().Where(field => !SymbolEqualityComparer.Default.Equals(field, part))];
        if (vector.Keys.Count == TupleShape.QuaternionDimension)
        {
            return others.Count == 0 ? new(vector.Scalar, [null, null, null, null], part) : null;
        }

        if (others.Count != 1 || !SymbolEqualityComparer.Default.Equals(others[0].Type, vector.Scalar))
        {
            return null;
        }

        string w = ShapeNames.Key(others[0].Name);
        return ShapeNames.IsScalarPart(w) ? new(vector.Scalar, [null, null, null, w], part) : null;
    }

    private static IFieldSymbol? FindVectorPart(List<ISymbol> members) =>
        members.OfType<IFieldSymbol>().FirstOrDefault(field => OfVector(field.Type) is { Keys.Count: 3 or 4 });

    /// <summary>Looks one level down only, so that a type that contains itself ends the search.</summary>
    private static NamedComponents? OfVector(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { SpecialType: SpecialType.None } named)
        {
            return null;
        }

        List<ISymbol> members = DataMembers(named);
        return OfFields(members) ?? OfAxes(members);
    }

    private static IEnumerable<IGrouping<ITypeSymbol, string>> KeysByScalarType(IEnumerable<ISymbol> members) => members
        .Where(member => member.ValueType() is { } type && (ScalarTypes.IsFloating(type) || type is ITypeParameterSymbol))
        .GroupBy<ISymbol, ITypeSymbol, string>(
            member => member.ValueType()!, member => ShapeNames.Key(member.Name), SymbolEqualityComparer.Default);

    private static bool IsDataMember(ISymbol member) => member is { IsStatic: false } and (IFieldSymbol or IPropertySymbol { IsIndexer: false });
}
