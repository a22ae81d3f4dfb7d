using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Tells whether a user would expect a value to move, so that stepping it needs a warning. An integer alone is more often an ID.</summary>
internal static class Blendables
{
    private static readonly Regex Axis = new("^(x|y|z|w|width|height)$", RegexOptions.CultureInvariant);

    public static bool AreHeldBy(ITypeSymbol type) => AreHeldBy(type, new(SymbolEqualityComparer.Default));

    /// <summary>A struct such as <c>Vector2I</c>: two or more integers that are named as axes.</summary>
    public static bool IsIntegerVector(ITypeSymbol type)
    {
        if (HiddenComponents.Of(type) is { } hidden)
        {
            return ScalarTypes.IsInteger(hidden.Scalar);
        }

        return StructStorage.Of(type) is { Members.Count: >= 2 } storage
            && storage.Members.All(member => ScalarTypes.IsInteger(member.Type) && Axis.IsMatch(member.Key));
    }

    private static bool AreHeldBy(ITypeSymbol type, HashSet<ITypeSymbol> seen) =>
        HeldTypes.HasFloats(type) || HeldTypes.Of(type)?.Any(held => seen.Add(held.OriginalDefinition) && IsOrListsOne(held, seen)) == true;

    private static bool IsOrListsOne(ITypeSymbol type, HashSet<ITypeSymbol> seen)
    {
        if (ScalarTypes.IsQuantity(type) || IsIntegerVector(type) || ByteColors.IsColor(type) || InterpolatableReader.IsInterpolatableParameter(type))
        {
            return true;
        }

        if (Containers.Of(type) is { } container)
        {
            seen.Remove(type.OriginalDefinition);
            return AreHeldBy(container.Element, seen);
        }

        return type is INamedTypeSymbol named && (InterpAttributes.WrittenKind(type) is not null || CouldBeMarked(named));
    }

    /// <summary>A class of the user's own that holds floats, or that derives from an interpolatable one.</summary>
    private static bool CouldBeMarked(INamedTypeSymbol type)
    {
        List<INamedTypeSymbol> lineage = [.. ClassStorage.WithBases(type)];
        if (lineage.Exists(ancestor => InterpAttributes.WrittenKind(ancestor) is not null))
        {
            return true;
        }

        return lineage.TrueForAll(ancestor => !ancestor.DeclaringSyntaxReferences.IsEmpty)
            && lineage.Exists(ancestor => ClassStorage.Of(ancestor).Fields.Any(field => HeldTypes.HasFloats(field.Type)));
    }
}
