using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>The tuples and integer vectors of .NET whose reference assemblies show a dummy in place of their fields.</summary>
/// <param name="Scalar">The type of every component.</param>
/// <param name="Properties">The properties that are all its state, in the order that its constructor takes them.</param>
internal sealed record HiddenComponents(ITypeSymbol Scalar, IReadOnlyList<string> Properties)
{
    /// <summary>Null for any other type, and for these where their real fields can be seen.</summary>
    public static HiddenComponents? Of(ITypeSymbol type)
    {
        if (PropertiesOf(type) is not { } properties || StructStorage.Of(type) is not { MayHideFields: true })
        {
            return null;
        }

        ITypeSymbol? scalar = type.GetMembers(properties[0]).FirstOrDefault()?.ValueType();
        return scalar is null || Number.Of(scalar) is null ? null : new(scalar, properties);
    }

    private static string[]? PropertiesOf(ITypeSymbol type)
    {
        if (type.ContainingNamespace is not { ContainingNamespace.Name: "System" } space)
        {
            return null;
        }

        return (space.Name, type.Name) switch
        {
            ("Numerics", "Complex") => ["Real", "Imaginary"],
            ("Drawing", "PointF" or "Point") => ["X", "Y"],
            ("Drawing", "SizeF" or "Size") => ["Width", "Height"],
            ("Drawing", "RectangleF" or "Rectangle") => ["X", "Y", "Width", "Height"],
            _ => null,
        };
    }
}
