using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>
/// Reads Interp's attributes from source and metadata symbols. A <i>mark</i> is an <c>[InterpolateAs]</c> or an
/// <c>[InterpolateWith]</c>, as in <c>[InterpolateAs(InterpolationKind.Degrees)] float Yaw;</c>.
/// </summary>
internal static class InterpAttributes
{
    public const string Interpolatable = "InterpolatableAttribute";
    public const string InterpolatorFor = "InterpolatorForAttribute";
    public const string InterpolateAs = "InterpolateAsAttribute";
    public const string InterpolateWith = "InterpolateWithAttribute";

    /// <summary>The attributes called <paramref name="name"/> in the <c>Interp</c> namespace.</summary>
    public static IEnumerable<AttributeData> Find(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute =>
            attribute.AttributeClass?.Name == name
            && attribute.AttributeClass.ContainingNamespace is { Name: "Interp", ContainingNamespace.IsGlobalNamespace: true });

    /// <summary>The kind as written, which is the last argument of all three attributes.</summary>
    public static InterpolationKind KindOf(AttributeData attribute) =>
        attribute.ConstructorArguments.LastOrDefault() is { Kind: TypedConstantKind.Enum, Value: int kind }
            ? (InterpolationKind)kind
            : InterpolationKind.Auto;

    /// <summary>The <c>[InterpolateAs]</c> and <c>[InterpolateWith]</c> on a member or a parameter.</summary>
    public static IEnumerable<AttributeData> MarksOn(ISymbol symbol) =>
        Find(symbol, InterpolateAs).Take(1).Concat(Find(symbol, InterpolateWith).Take(1));

    public static AttributeData? MarkOn(ISymbol symbol) => MarksOn(symbol).FirstOrDefault();

    /// <summary>Whether the mark is an <c>[InterpolateWith]</c>, which names a method of the user's.</summary>
    public static bool IsCustomBlend(AttributeData? mark) => mark?.AttributeClass?.Name == InterpolateWith;

    /// <summary>A member with a method of its own counts as <c>Composite</c>: it is neither stepped nor a component of a tuple.</summary>
    public static InterpolationKind KindOfMark(AttributeData? mark)
    {
        if (mark is null)
        {
            return InterpolationKind.Auto;
        }

        return IsCustomBlend(mark) ? InterpolationKind.Composite : KindOf(mark);
    }

    public static bool Clamps(AttributeData attribute) =>
        attribute.NamedArguments.Any(argument => argument is { Key: "Clamp", Value.Value: true });

    /// <summary>The type that an <c>[InterpolatorFor]</c> or an <c>[InterpolateWith]</c> names.</summary>
    public static ITypeSymbol? TypeOf(AttributeData attribute) =>
        attribute.ConstructorArguments.FirstOrDefault() is { Kind: TypedConstantKind.Type, Value: ITypeSymbol type } ? type : null;

    /// <summary>The kind written in the type's <c>[Interpolatable]</c>, or null without that attribute.</summary>
    public static InterpolationKind? WrittenKind(ITypeSymbol type) =>
        Find(type, Interpolatable).FirstOrDefault() is { } attribute ? KindOf(attribute) : null;
}
