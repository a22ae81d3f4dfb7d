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
        string[]? properties = type.ContainingNamespace is { ContainingNamespace.Name: "System" } space
            ? (space.Name, type.Name) switch
            {
                ("Numerics", "Complex") => ["Real", "Imaginary"],
                ("Drawing", "PointF" or "Point") => ["X", "Y"],
                ("Drawing", "SizeF" or "Size") => ["Width", "Height"],
                ("Drawing", "RectangleF" or "Rectangle") => ["X", "Y", "Width", "Height"],
                _ => null,
            }
            : null;
        return properties is not null
            && StructStorage.Of(type) is { MayHideFields: true }
            && type.GetMembers(properties[0]).FirstOrDefault()?.ValueType() is { } scalar
            && Number.Of(scalar) is not null
                ? new(scalar, properties)
                : null;
    }
}
