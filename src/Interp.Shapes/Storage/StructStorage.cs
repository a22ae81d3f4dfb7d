using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>The state that a struct holds, with every byte of it counted once.</summary>
internal sealed class StructStorage
{
    private static readonly ConditionalWeakTable<INamedTypeSymbol, StructStorage> Cache = new();

    private StructStorage(INamedTypeSymbol type)
    {
        int? inlineLength = InlineArrayLength(type);
        List<StoredMember> fields = [.. FieldsInOrder(type).Select(field => Describe(field, inlineLength))];
        List<StrayMark> strayMarks = MemberMarks.Apply(type, fields);

        Layout = DeclaredLayout.Of(type);
        Overlaps overlaps = Layout.IsExplicit ? Overlaps.Resolve(type, fields, Layout) : new(fields, [], []);
        Members = overlaps.Kept;
        Aliases = overlaps.Aliases;
        PartlyOverlapped = overlaps.PartlyOverlapped;
        StrayMarks = [.. strayMarks, .. Aliases.Concat(PartlyOverlapped).Where(member => member.Mark is not null)
            .Select(member => new StrayMark(member.Name, member.Mark!))];
        IsInlineArray = inlineLength is not null;
        HasUnlistedState = PartlyOverlapped.Count > 0 || type.GetMembers().Any(IsStoredEvent);
        MayHideFields = IsFromReferenceAssembly(type) && !IsNumericsType(type) && !fields.Any(IsRealPrivateField);
    }

    /// <summary>The fields in memory order, as far as the layout defines one.</summary>
    public IReadOnlyList<StoredMember> Members { get; }

    /// <summary>Fields of an explicit layout that are only another view of <see cref="Members"/>.</summary>
    public IReadOnlyList<StoredMember> Aliases { get; }

    /// <summary>Fields of an explicit layout that share some bytes with <see cref="Members"/>, but may have more.</summary>
    public IReadOnlyList<StoredMember> PartlyOverlapped { get; }

    /// <summary>The <c>[InterpolateAs]</c> attributes that apply to none of <see cref="Members"/>.</summary>
    public IReadOnlyList<StrayMark> StrayMarks { get; }

    public DeclaredLayout Layout { get; }

    public bool IsInlineArray { get; }

    /// <summary>Whether there is state besides <see cref="Members"/>, such as an event's handlers.</summary>
    public bool HasUnlistedState { get; }

    /// <summary>Whether the type comes from a reference assembly that may have left private fields out.</summary>
    public bool MayHideFields { get; }

    /// <summary>Whether a reference assembly shows that there is private state, but not what it is.</summary>
    public bool HasDummies => MayHideFields && Members.Any(member => member.IsDummy);

    /// <summary>The storage of a struct; null for a primitive, a nullable and anything that is no struct.</summary>
    public static StructStorage? Of(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Struct, OriginalDefinition.SpecialType: SpecialType.None } named
            || ScalarTypes.IsHalf(type))
        {
            return null;
        }

        return Cache.GetValue(named.TupleUnderlyingType ?? named, key => new(key));
    }

    /// <summary>The length of an <c>[InlineArray]</c>; null for any other type.</summary>
    public static int? InlineArrayLength(ITypeSymbol type) => type.FindAttribute(FrameworkAttributes.InlineArray)?.FirstArgument() as int?;

    /// <summary>The reference assembly of .NET Standard 2.1 sorts fields by name, so it shows a <c>Quaternion</c> as W, X, Y, Z.</summary>
    private static IEnumerable<IFieldSymbol> FieldsInOrder(INamedTypeSymbol type)
    {
        IEnumerable<IFieldSymbol> fields = type.GetMembers().OfType<IFieldSymbol>().Where(IsState);
        return IsFromReferenceAssembly(type) && IsNumericsType(type) ? fields.OrderBy(field => field.Name is "W" or "D") : fields;
    }

    private static bool IsState(IFieldSymbol field) => !field.IsStatic && field.Name.Length > 0;

    private static StoredMember Describe(IFieldSymbol field, int? inlineLength) =>
        field is { IsFixedSizeBuffer: true, Type: IPointerTypeSymbol pointer }
            ? new(field, pointer.PointedAtType, field.FixedSize)
            : new(field, field.Type, inlineLength);

    // Roslyn does not list the field behind a field-like event, and metadata does not tell which events have one.
    private static bool IsStoredEvent(ISymbol member) =>
        member is IEventSymbol { IsStatic: false } stored
        && stored.AddMethod is null or { IsImplicitlyDeclared: true } or { DeclaringSyntaxReferences.IsEmpty: true };

    private static bool IsFromReferenceAssembly(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.IsEmpty
        && type.ContainingAssembly?.FindAttribute(FrameworkAttributes.ReferenceAssembly) is not null;

    /// <summary>The types whose documented layout is their public fields.</summary>
    private static bool IsNumericsType(INamedTypeSymbol type) =>
        type.Name is "Vector2" or "Vector3" or "Vector4" or "Quaternion" or "Plane" or "Matrix3x2" or "Matrix4x4"
        && type.ContainingNamespace.ToDisplayString() == "System.Numerics";

    // A tool that keeps one private field keeps them all; .NET's own reference assemblies put a dummy in their place.
    private static bool IsRealPrivateField(StoredMember member) =>
        member.Field.DeclaredAccessibility == Accessibility.Private && !member.IsDummy;
}
