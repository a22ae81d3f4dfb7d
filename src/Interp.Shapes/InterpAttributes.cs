using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Reads Interp's attributes from source and metadata symbols.</summary>
internal static class InterpAttributes
{
    public const string Interpolatable = "InterpolatableAttribute";
    public const string InterpolatorFor = "InterpolatorForAttribute";
    public const string InterpolateAs = "InterpolateAsAttribute";

    /// <summary>The attributes called <paramref name="name"/> in the <c>Interp</c> namespace.</summary>
    public static IEnumerable<AttributeData> Find(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute =>
            attribute.AttributeClass?.Name == name
            && attribute.AttributeClass.ContainingNamespace is { Name: "Interp", ContainingNamespace.IsGlobalNamespace: true });

    /// <summary>The kind as written, which is the last argument of all three attributes.</summary>
    public static InterpolationKind KindOf(AttributeData attribute) =>
        attribute.ConstructorArguments.LastOrDefault() is { Kind: TypedConstantKind.Enum, Value: int kind } ? (InterpolationKind)kind : InterpolationKind.Auto;

    /// <summary>The type that an <c>[InterpolatorFor]</c> names.</summary>
    public static ITypeSymbol? TypeOf(AttributeData attribute) =>
        attribute.ConstructorArguments.FirstOrDefault() is { Kind: TypedConstantKind.Type, Value: ITypeSymbol type } ? type : null;

    /// <summary>The kind written in the type's <c>[Interpolatable]</c>, or null without that attribute.</summary>
    public static InterpolationKind? WrittenKind(ITypeSymbol type) =>
        Find(type, Interpolatable).FirstOrDefault() is { } attribute ? KindOf(attribute) : null;
}
