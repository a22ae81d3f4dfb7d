using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Reads a member whose type is itself <c>[Interpolatable]</c>, in this compilation or in another.</summary>
internal static class InterpolatableReader
{
    /// <summary>The part, or null when the type has no generated members to call or is marked as another kind than its own.</summary>
    public static Part? Read(ITypeSymbol memberType, InterpolationKind mark, HostScope scope)
    {
        if (memberType is not INamedTypeSymbol { TypeKind: TypeKind.Struct or TypeKind.Class } type
            || GeneratedKinds.Of(type.OriginalDefinition, type.OriginalDefinition) is not { } kind)
        {
            return null;
        }

        bool isMarkedAsAnotherKind = mark != InterpolationKind.Auto && mark != kind;
        if (isMarkedAsAnotherKind || !scope.CanName(type))
        {
            return null;
        }

        return SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, scope.Compilation.Assembly)
            ? ReadFromThisProject(type, kind, scope)
            : ReadFromLibrary(type, kind, scope);
    }

    /// <summary>Whether the type is a type parameter that is constrained to <c>IInterpolatable</c> of itself.</summary>
    public static bool IsInterpolatableParameter(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
        && parameter.ConstraintTypes
            .SelectMany(constraint => constraint.AllInterfaces.Append(constraint))
            .Any(contract => IsInterpolatableOf(contract, type));

    public static bool IsInterpolatableOf(ITypeSymbol contract, ITypeSymbol type) =>
        contract is INamedTypeSymbol { MetadataName: "IInterpolatable`1", ContainingNamespace.Name: "Interp" } named
        && SymbolEqualityComparer.Default.Equals(named.TypeArguments[0], type);

    /// <summary>The generator does not see its own output, so the type's declaration is read to learn what it is about to get.</summary>
    private static Part? ReadFromThisProject(INamedTypeSymbol type, InterpolationKind kind, HostScope scope)
    {
        if (TargetReader.ReadInterpolatable(type.OriginalDefinition, scope.Compilation).Targets.SingleOrDefault() is not { } target)
        {
            return null;
        }

        if (target.Part.HoldsReferences())
        {
            return new NestedPart(scope.Name(type));
        }

        CallableBlends blends = new(type, scope, isAboutToBeGenerated: true);
        if (blends.ToPart(kind, mayHoldIntegers: target.Part.NeedsDoubleTime(Number.Single)) is not { } part)
        {
            return null;
        }

        if (blends.AnyIsDeclared || target.Clamps)
        {
            return part;
        }

        // The type's methods do exactly what its part says, so a holder may skip them. For plain floats that is quicker.
        if (target.Part is TuplePart { IsPlainFloats: true } tuple)
        {
            return tuple with { TypeName = part.TypeName, Label = scope.Label(type, tuple.Kind) };
        }

        return part with { Slots = SlotReader.Of(target.Part) };
    }

    private static Part? ReadFromLibrary(INamedTypeSymbol type, InterpolationKind kind, HostScope scope)
    {
        if (type.IsReferenceType || HasDestinationForm(type))
        {
            return type.Interfaces.Any(contract => IsInterpolatableOf(contract, type)) ? new NestedPart(scope.Name(type)) : null;
        }

        bool mayHoldIntegers = HeldTypes.Of(type)?.Any(HasMoreDigitsThanFloat) ?? true;
        return new CallableBlends(type, scope, isAboutToBeGenerated: false).ToPart(kind, mayHoldIntegers);
    }

    /// <summary>Only a struct that holds references gets a generated form with <c>ref destination</c>.</summary>
    private static bool HasDestinationForm(INamedTypeSymbol type) => DeclaredMembers.BlendMethods
        .SelectMany(name => type.GetMembers(name))
        .OfType<IMethodSymbol>()
        .Any(method => method.Parameters.LastOrDefault()?.RefKind == RefKind.Ref && DeclaredMembers.IsGenerated(method));

    private static bool HasMoreDigitsThanFloat(ITypeSymbol type) => ScalarTypes.IsInteger(type) || ScalarTypes.IsQuantity(type);
}
