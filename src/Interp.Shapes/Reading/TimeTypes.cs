using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Chooses the type of t.</summary>
internal static class TimeTypes
{
    /// <summary>Ends the search where a stepped member leads into a generic type that expands without end.</summary>
    private const int MaxReachedTypes = 1000;

    /// <summary>
    /// <c>double</c> for a type that holds one, else <c>float</c>. A struct whose only floating type is one type parameter
    /// takes that; mixed with any other it takes <c>double</c>, which loses nothing.
    /// </summary>
    /// <remarks>
    /// The numbers in a type's collections and objects count too. An integer, a decimal or a time by itself takes <c>double</c>.
    /// </remarks>
    public static Number Of(ITypeSymbol type, Part part)
    {
        if (part is QuantityPart or ScalarPart { Number.Kind: NumberKind.Integer })
        {
            return Number.Double;
        }

        List<ITypeSymbol> floats = part.HoldsReferences() ? [.. Reached(type).Where(ScalarTypes.IsFloating)] : FloatingTypes(type);
        return OnlyTypeParameter(floats) is { } parameter ? Number.Of(parameter)! : Widest(floats);
    }

    /// <summary>The type of t in the members generated on a struct's definition, as a use with type arguments sees them.</summary>
    public static Number OfGeneratedMembers(INamedTypeSymbol type)
    {
        List<ITypeSymbol> floats = FloatingTypes(type.OriginalDefinition);
        if (OnlyTypeParameter(floats) is not { } parameter)
        {
            return Widest(floats);
        }

        INamedTypeSymbol owner = type.WithContainers().First(container =>
            SymbolEqualityComparer.Default.Equals(container.OriginalDefinition, parameter.DeclaringType));
        ITypeSymbol argument = owner.TypeArguments[parameter.Ordinal];
        return Number.Of(argument) ?? new(argument.GlobalName(), NumberKind.Generic);
    }

    private static Number Widest(List<ITypeSymbol> floats) =>
        floats.Exists(held => Number.Of(held)!.Working == Number.Double) ? Number.Double : Number.Single;

    private static ITypeParameterSymbol? OnlyTypeParameter(List<ITypeSymbol> floats) =>
        floats.Count == 1 ? floats[0] as ITypeParameterSymbol : null;

    /// <summary>The types that a value holds, in its own bytes, in collections and in interpolatable classes.</summary>
    private static HashSet<ITypeSymbol> Reached(ITypeSymbol type)
    {
        HashSet<ITypeSymbol> found = new(SymbolEqualityComparer.Default);
        Queue<ITypeSymbol> waiting = new([type]);
        while (waiting.Count > 0 && found.Count < MaxReachedTypes)
        {
            foreach (ITypeSymbol held in HeldTypes.Of(waiting.Dequeue())?.Where(found.Add).ToList() ?? [])
            {
                ReferredTo(held).ToList().ForEach(waiting.Enqueue);
            }
        }

        return found;
    }

    private static IEnumerable<ITypeSymbol> ReferredTo(ITypeSymbol type)
    {
        if (Containers.Of(type) is { } container)
        {
            return [container.Element];
        }

        if (type is not INamedTypeSymbol named || InterpAttributes.WrittenKind(type) is null)
        {
            return [];
        }

        return ClassStorage.WithBases(named).SelectMany(owner => ClassStorage.Of(owner).Members()
            .Select(member => member.Type)
            .Concat(TimesOfCompiledBlends(owner)));
    }

    /// <summary>The private fields of a class in another assembly cannot be seen, but its generated <c>Lerp</c> has the t that they need.</summary>
    private static IEnumerable<ITypeSymbol> TimesOfCompiledBlends(INamedTypeSymbol type)
    {
        if (!type.DeclaringSyntaxReferences.IsEmpty)
        {
            return [];
        }

        return type.GetMembers("Lerp").OfType<IMethodSymbol>()
            .Where(method => method.Parameters.Length == 3 && DeclaredMembers.IsGenerated(method))
            .Select(method => method.Parameters[2].Type);
    }

    private static List<ITypeSymbol> FloatingTypes(ITypeSymbol type) => [.. HeldTypes.Of(type)?.Where(ScalarTypes.IsFloating) ?? []];
}
