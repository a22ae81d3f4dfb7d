using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>A struct or class recognised as a quaternion or a vector, from any library or from none.</summary>
internal sealed class TupleShape
{
    private const int QuaternionDimension = TupleStorage.QuaternionDimension;

    private static readonly ConditionalWeakTable<INamedTypeSymbol, StrongBox<TupleShape?>> Known = new();

    /// <summary>The key of each component's name, in order; null where only a part holds the component.</summary>
    private readonly IReadOnlyList<string?> keys;

    private TupleShape(ITypeSymbol scalar, IReadOnlyList<string?> keys, bool isQuaternion, ISymbol? vectorPart = null)
    {
        this.keys = keys;
        Scalar = scalar;
        IsQuaternion = isQuaternion;
        VectorPart = vectorPart;
    }

    /// <summary>The type of every component: <c>float</c>, <c>double</c>, <c>Half</c> or a type parameter.</summary>
    public ITypeSymbol Scalar { get; }

    public int Dimension => keys.Count;

    /// <summary>True for a quaternion; false for a vector, a colour or any other tuple.</summary>
    public bool IsQuaternion { get; }

    /// <summary>The member in which a quaternion keeps x, y, z (OpenTK's <c>Xyz</c>) or all four (Unity.Mathematics' <c>value</c>).</summary>
    public ISymbol? VectorPart { get; }

    /// <summary>The shape of <paramref name="type"/>, or null when it is no tuple. A matrix is none. Results are cached.</summary>
    public static TupleShape? Of(ITypeSymbol? type) =>
        type is INamedTypeSymbol { TypeKind: TypeKind.Struct or TypeKind.Class, SpecialType: SpecialType.None } named
            ? Known.GetValue(named, key => new(Recognize(key))).Value
            : null;

    /// <summary>
    /// The component that a field, property or constructor parameter stands for, or null. A quaternion's are x = 0, y = 1,
    /// z = 2, w = 3 however they are named and ordered; so are a vector's when they have those names.
    /// </summary>
    public int? ComponentOf(ISymbol member)
    {
        if (!SymbolEqualityComparer.Default.Equals(member.ValueType(), Scalar))
        {
            return null;
        }

        string key = ShapeNames.Key(member.Name);
        return IndexOf(keys, key) ?? (IsQuaternion ? IndexOf(ShapeNames.Axes, key) : null);
    }

    private static TupleShape? Recognize(INamedTypeSymbol type)
    {
        List<ISymbol> members = [.. DataMembers(type)];
        InterpolationKind? written = InterpAttributes.WrittenKind(type);
        bool isRotation = written == InterpolationKind.Rotation || (written is null or InterpolationKind.Auto && ShapeNames.IsRotationType(type.Name));
        if (written != InterpolationKind.Rotation && ShapeNames.IsMatrix(type.Name, members.Select(member => ShapeNames.Key(member.Name))))
        {
            return null;
        }

        return (isRotation ? NamedQuaternion(type, members) ?? WrappedQuaternion(members) : null)
            ?? StoredTuple(members, written == InterpolationKind.Rotation)
            ?? (type.Name.IndexOf("vec", StringComparison.OrdinalIgnoreCase) >= 0 ? NamedVector(members) : null);
    }

    private static TupleShape? NamedQuaternion(INamedTypeSymbol type, List<ISymbol> members) =>
        ScalarGroups(members)
            .Select(group => ShapeNames.QuaternionOrder([.. group]) is { } order && ShapeNames.ShowsQuaternion(order, type.Name)
                ? new TupleShape(group.Key, order, isQuaternion: true, StoredVector(members))
                : null)
            .FirstOrDefault(shape => shape is not null);

    private static TupleShape? WrappedQuaternion(List<ISymbol> members)
    {
        if (StoredVector(members) is not { } part || FlatTuple(part.Type) is not { } vector)
        {
            return null;
        }

        List<ISymbol> others = [.. members.OfType<IFieldSymbol>().Where(field => !SymbolEqualityComparer.Default.Equals(field, part))];
        string? w = others.Count == 1 && SymbolEqualityComparer.Default.Equals(others[0].ValueType(), vector.Scalar)
            ? ShapeNames.Key(others[0].Name)
            : null;
        bool fits = vector.Dimension == QuaternionDimension ? others.Count == 0 : w is not null && ShapeNames.IsScalarPart(w);
        return fits ? new(vector.Scalar, [null, null, null, w], isQuaternion: true, part) : null;
    }

    /// <summary>A type whose fields are two or more scalars of one type, and nothing else.</summary>
    private static TupleShape? StoredTuple(List<ISymbol> members, bool declaredRotation)
    {
        List<ISymbol> fields = [.. members.OfType<IFieldSymbol>()];
        if (fields.Count < 2 || ScalarGroups(fields).FirstOrDefault() is not { } group || group.Count() != fields.Count)
        {
            return null;
        }

        string[] axes = [.. ShapeNames.Axes.Take(fields.Count)];
        bool namedByAxis = axes.Length == fields.Count && axes.All(group.Contains);
        return declaredRotation && fields.Count == QuaternionDimension
            ? new(group.Key, [.. ShapeNames.RotationOrder([.. group]).Select(position => group.ElementAt(position))], isQuaternion: true)
            : new(group.Key, namedByAxis ? axes : [.. group], isQuaternion: false);
    }

    /// <summary>A vector that shows x, y and perhaps z and w, whatever it stores.</summary>
    private static TupleShape? NamedVector(List<ISymbol> members) =>
        ScalarGroups(members)
            .Select(group => new TupleShape(group.Key, [.. ShapeNames.Axes.TakeWhile(group.Contains)], isQuaternion: false))
            .FirstOrDefault(shape => shape.Dimension >= 2);

    private static IFieldSymbol? StoredVector(List<ISymbol> members) =>
        members.OfType<IFieldSymbol>().FirstOrDefault(field => FlatTuple(field.Type) is { Dimension: 3 or QuaternionDimension });

    /// <summary>Looks one level down only, so that a type that contains itself ends the search.</summary>
    private static TupleShape? FlatTuple(ITypeSymbol? type)
    {
        List<ISymbol> members = type is INamedTypeSymbol { SpecialType: SpecialType.None } named ? [.. DataMembers(named)] : [];
        return StoredTuple(members, declaredRotation: false) ?? NamedVector(members);
    }

    private static IEnumerable<IGrouping<ITypeSymbol, string>> ScalarGroups(IEnumerable<ISymbol> members) =>
        members
            .Where(member => member.ValueType() is { } type && (ScalarTypes.IsFloating(type) || type is ITypeParameterSymbol))
            .GroupBy<ISymbol, ITypeSymbol, string>(
                member => member.ValueType()!, member => ShapeNames.Key(member.Name), SymbolEqualityComparer.Default);

    private static IEnumerable<ISymbol> DataMembers(INamedTypeSymbol type) =>
        type.GetMembers()
            .Where(member => member is { IsStatic: false } and (IFieldSymbol or IPropertySymbol { IsIndexer: false }))
            .Concat(type is { TypeKind: TypeKind.Class, BaseType: { SpecialType: SpecialType.None } parent } ? DataMembers(parent) : []);

    private static int? IndexOf(IReadOnlyList<string?> keys, string key) =>
        Enumerable.Range(0, keys.Count).Select(index => (int?)index).FirstOrDefault(index => keys[index!.Value] == key);
}
