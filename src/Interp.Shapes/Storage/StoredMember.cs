using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>One instance field of a struct or class, declared or made by the compiler.</summary>
/// <param name="Field">The field.</param>
/// <param name="Type">The field's type; for a fixed buffer, its element's.</param>
/// <param name="Elements">The length of a fixed buffer or inline array; null for an ordinary field.</param>
internal sealed record StoredMember(IFieldSymbol Field, ITypeSymbol Type, int? Elements)
{
    private const string CapturedSuffix = ">P";

    /// <summary>The name that the user knows: a backing field goes by its property's, a captured parameter by its own.</summary>
    public string Name { get; } = SourceName(Field.Name);

    public string Key { get; } = ShapeNames.Key(Field.Name);

    /// <summary>The <c>[InterpolateAs]</c> or <c>[InterpolateWith]</c> that applies to this member, wherever it was written.</summary>
    public AttributeData? Mark { get; init; }

    public InterpolationKind Kind => InterpAttributes.KindOfMark(Mark);

    public int Count => Elements ?? 1;

    public bool IsCompilerMade => Name != Field.Name;

    /// <summary>Whether the field holds a primary constructor's parameter.</summary>
    public bool IsCaptured => Field.Name.EndsWith(CapturedSuffix, StringComparison.Ordinal);

    /// <summary>Whether the field is what a reference assembly shows in the place of private ones.</summary>
    public bool IsDummy => Name.StartsWith("_dummy", StringComparison.Ordinal);

    /// <summary>How a message names it as a member of a type.</summary>
    public string NameIn(ITypeSymbol owner) => IsDummy ? owner.Name : $"{owner.Name}.{Name}";

    /// <summary>Whether a property or parameter has this member's type and, case and decoration aside, its name.</summary>
    public bool IsAliasedBy(ISymbol symbol) =>
        SymbolEqualityComparer.Default.Equals(symbol.ValueType(), Type) && ShapeNames.Key(symbol.Name) == Key;

    /// <summary>The compiler names its fields <c>&lt;Yaw&gt;k__BackingField</c> and <c>&lt;yaw&gt;P</c>.</summary>
    private static string SourceName(string fieldName)
    {
        int end = fieldName.IndexOf('>');
        return end > 0 && fieldName[0] == '<' ? fieldName.Substring(1, end - 1) : fieldName;
    }
}
