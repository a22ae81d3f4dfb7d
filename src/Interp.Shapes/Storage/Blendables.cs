using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>
/// Tells whether a user would expect a value to be blended, so that stepping it needs a warning. An integer by itself does
/// not count, since it is more often an ID than an amount.
/// </summary>
internal static class Blendables
{
    /// <summary>Ends the search in a generic type that expands without end.</summary>
    private const int MaxTypes = 1000;

    private static readonly Regex Axis = new("^(x|y|z|w|width|height)$", RegexOptions.CultureInvariant);

    /// <summary>Whether the type is such a value, or holds one in a field, an element or a type argument.</summary>
    public static bool AreHeldBy(ITypeSymbol type)
    {
        HashSet<ITypeSymbol> seen = new(SymbolEqualityComparer.Default) { type };
        Queue<ITypeSymbol> waiting = new(seen);
        while (waiting.Count > 0 && seen.Count < MaxTypes)
        {
            ITypeSymbol next = waiting.Dequeue();
            if (IsBlendable(next))
            {
                return true;
            }

            foreach (ITypeSymbol inner in Inside(next).Where(seen.Add))
            {
                waiting.Enqueue(inner);
            }
        }

        return false;
    }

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

    private static bool IsBlendable(ITypeSymbol type) => IsAmount(type) || IsVectorLike(type) || IsDeclaredInterpolatable(type);

    private static bool IsAmount(ITypeSymbol type) => ScalarTypes.IsFloating(type) || ScalarTypes.IsQuantity(type);

    private static bool IsVectorLike(ITypeSymbol type) =>
        HiddenComponents.Of(type) is not null || IsIntegerVector(type) || ByteColors.IsColor(type) || TupleShape.Of(type) is not null;

    private static bool IsDeclaredInterpolatable(ITypeSymbol type) =>
        InterpolatableReader.IsInterpolatableParameter(type) || InterpAttributes.WrittenKind(type) is not (null or InterpolationKind.Step);

    private static IEnumerable<ITypeSymbol> Inside(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.Where(constraint => constraint.TypeKind == TypeKind.Class),
        INamedTypeSymbol { TypeKind: TypeKind.Struct } value =>
            value.TypeArguments.Concat(StructStorage.Of(value)?.Members.Select(member => member.Type) ?? []),
        INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Interface } reference => InsideClass(reference),
        _ => [],
    };

    private static List<ITypeSymbol> InsideClass(INamedTypeSymbol type)
    {
        List<INamedTypeSymbol> lineage = [.. ClassStorage.WithBases(type)];
        List<ITypeSymbol> inside = [.. type.TypeArguments, .. lineage.Where(ancestor => InterpAttributes.WrittenKind(ancestor) is not null)];

        // The fields count only if the class and its bases are all in source, where the user could make them [Interpolatable].
        if (lineage.TrueForAll(ancestor => !ancestor.DeclaringSyntaxReferences.IsEmpty))
        {
            inside.AddRange(lineage.SelectMany(ancestor => ClassStorage.Of(ancestor).Fields).Select(field => field.Type));
        }

        return inside;
    }
}
