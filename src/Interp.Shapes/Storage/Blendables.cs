using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Tells whether a user would expect a value to move, so that stepping it needs a warning. An integer alone is more often an ID.</summary>
internal static class Blendables
{
    /// <summary>Ends the search in a generic type that expands without end.</summary>
    private const int MaxTypes = 1000;

    private static readonly Regex Axis = new("^(x|y|z|w|width|height)$", RegexOptions.CultureInvariant);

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

    private static bool IsBlendable(ITypeSymbol type) =>
        ScalarTypes.IsFloating(type)
        || ScalarTypes.IsQuantity(type)
        || HiddenComponents.Of(type) is not null
        || IsIntegerVector(type)
        || ByteColors.IsColor(type)
        || TupleShape.Of(type) is not null
        || InterpolatableReader.IsInterpolatableParameter(type)
        || InterpAttributes.WrittenKind(type) is not (null or InterpolationKind.Step);

    /// <summary>A class is looked into only if it is the user's own throughout, so that it could be marked.</summary>
    private static IEnumerable<ITypeSymbol> Inside(ITypeSymbol type)
    {
        switch (type)
        {
            case IArrayTypeSymbol array:
                return [array.ElementType];
            case ITypeParameterSymbol parameter:
                return parameter.ConstraintTypes.Where(constraint => constraint.TypeKind == TypeKind.Class);
            case INamedTypeSymbol { TypeKind: TypeKind.Struct } value:
                return value.TypeArguments.Concat(StructStorage.Of(value)?.Members.Select(member => member.Type) ?? []);
            case INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Interface } reference:
                List<INamedTypeSymbol> lineage = [.. ClassStorage.WithBases(reference)];
                IEnumerable<ITypeSymbol> fields = lineage.TrueForAll(ancestor => !ancestor.DeclaringSyntaxReferences.IsEmpty)
                    ? lineage.SelectMany(ancestor => ClassStorage.Of(ancestor).Fields).Select(field => field.Type)
                    : [];
                return reference.TypeArguments.Concat(lineage.Where(ancestor => InterpAttributes.WrittenKind(ancestor) is not null)).Concat(fields);
            default:
                return [];
        }
    }
}
