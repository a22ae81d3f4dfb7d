using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>The state that one class declares, without what it inherits.</summary>
/// <param name="Fields">The fields. Those that another assembly keeps private cannot be seen.</param>
/// <param name="Properties">For a class of another assembly, the properties that may stand for fields which cannot be seen.</param>
/// <param name="StrayMarks">The attributes that apply to no field.</param>
internal sealed record ClassStorage(IReadOnlyList<StoredMember> Fields, IReadOnlyList<IPropertySymbol> Properties, IReadOnlyList<StrayMark> StrayMarks)
{
    public static ClassStorage Of(INamedTypeSymbol type)
    {
        List<StoredMember> fields = [.. type.GetMembers().OfType<IFieldSymbol>()
            .Where(field => !field.IsStatic && field.Name.Length > 0)
            .Select(field => new StoredMember(field, field.Type, Elements: null))];
        List<StrayMark> strayMarks = MemberMarks.Apply(type, fields);
        List<IPropertySymbol> properties = [];
        if (type.DeclaringSyntaxReferences.IsEmpty)
        {
            properties.AddRange(type.GetMembers().OfType<IPropertySymbol>()
                .Where(property => IsState(property) && !fields.Any(field => field.IsAliasedBy(property))));
        }

        return new([.. fields.Where(field => !OverridesState(field.Field.AssociatedSymbol))], properties, strayMarks);
    }

    /// <summary>The class, then its base classes short of <c>object</c>.</summary>
    public static IEnumerable<INamedTypeSymbol> WithBases(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is { TypeKind: TypeKind.Class, SpecialType: SpecialType.None }; current = current.BaseType)
        {
            yield return current;
        }
    }

    /// <summary>The type and the mark of each member.</summary>
    public IEnumerable<(ITypeSymbol Type, AttributeData? Mark)> Members() => Fields
        .Select(field => (field.Type, field.Mark))
        .Concat(Properties.Where(IsKnownState).Select(property => (property.Type, InterpAttributes.MarkOn(property))));

    /// <summary>
    /// Whether a property is automatic or marked. Any other may only show other state in another form, as
    /// <c>EulerAngles</c> shows a rotation.
    /// </summary>
    public static bool IsKnownState(IPropertySymbol property) =>
        MemberAccess.IsAutomatic(property.GetMethod) || InterpAttributes.MarkOn(property) is not null;

    private static bool IsState(IPropertySymbol property)
    {
        if (property is not { IsStatic: false, IsIndexer: false, IsAbstract: false, CanBeReferencedByName: true, GetMethod: { } getter }
            || OverridesState(property))
        {
            return false;
        }

        if (property.SetMethod is not null)
        {
            return true;
        }

        // A record's EqualityContract is compiler-made too, but stores nothing.
        return MemberAccess.IsAutomatic(getter) && property.Name != "EqualityContract";
    }

    /// <summary>Code that sets the overridden property reaches this one too, so it must not be blended a second time.</summary>
    private static bool OverridesState(ISymbol? member) =>
        member is IPropertySymbol { OverriddenProperty: { IsAbstract: false, GetMethod: { } getter } } && MemberAccess.IsAutomatic(getter);
}
