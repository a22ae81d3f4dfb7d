using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Reads a member whose type is itself <c>[Interpolatable]</c>, in this compilation or in another.</summary>
internal static class InterpolatableReader
{
    /// <summary>The part, or null when the type has no generated members to call or is marked as another kind than its own.</summary>
    public static Part? Read(ITypeSymbol memberType, InterpolationKind mark, HostScope scope)
    {
        if (memberType is not INamedTypeSymbol { TypeKind: TypeKind.Struct or TypeKind.Class } type
            || GeneratedKinds.Of(type.OriginalDefinition, type.OriginalDefinition) is not { } kind
            || (mark != InterpolationKind.Auto && mark != kind)
            || !scope.CanName(type))
        {
            return null;
        }

        // The generator does not see its own output, so what is missing from a valid type of this compilation is on its way.
        bool isPending = SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, scope.Compilation.Assembly);
        Target? pending = isPending
            ? TargetReader.ReadInterpolatable(type.OriginalDefinition, scope.Compilation).Targets.SingleOrDefault()
            : null;
        if (isPending && pending is null)
        {
            return null;
        }

        bool holdsReferences = pending?.Part.HoldsReferences() ?? (type.IsReferenceType || HasDestinationForm(type));
        if (holdsReferences)
        {
            return isPending || type.Interfaces.Any(contract => IsInterpolatableOf(contract, type)) ? new NestedPart(scope.Name(type)) : null;
        }

        // Plain floats need none of the type's own members, and are quicker without the calls.
        InterpolatablePart? byMethods = ReadByMethods(type, kind, pending, scope, out Part? generated);
        if (byMethods is not null && generated is TuplePart { IsPlainFloats: true } tuple)
        {
            return tuple with { TypeName = byMethods.TypeName, Label = scope.Label(type, tuple.Kind) };
        }

        return byMethods;
    }

    /// <summary>Whether the type is a type parameter that is constrained to <c>IInterpolatable</c> of itself.</summary>
    public static bool IsInterpolatableParameter(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
        && parameter.ConstraintTypes.SelectMany(constraint => constraint.AllInterfaces.Append(constraint)).Any(contract => IsInterpolatableOf(contract, type));

    public static bool IsInterpolatableOf(ITypeSymbol contract, ITypeSymbol type) =>
        contract is INamedTypeSymbol { MetadataName: "IInterpolatable`1", ContainingNamespace.Name: "Interp" } named
        && SymbolEqualityComparer.Default.Equals(named.TypeArguments[0], type);

    /// <summary>Only a struct that holds references gets a generated form with <c>ref destination</c>.</summary>
    private static bool HasDestinationForm(INamedTypeSymbol type) => DeclaredMembers.BlendMethods
        .SelectMany(name => type.GetMembers(name))
        .Any(member => member is IMethodSymbol method && method.Parameters.LastOrDefault()?.RefKind == RefKind.Ref && DeclaredMembers.IsGenerated(method));

    /// <summary><paramref name="generated"/> is the type's own part, where a holder that blends by that gets what the type's methods give.</summary>
    private static InterpolatablePart? ReadByMethods(INamedTypeSymbol type, InterpolationKind kind, Target? pending, HostScope scope, out Part? generated)
    {
        bool isPending = pending is not null;
        Number time = TimeTypes.OfGeneratedMembers(type);
        string name = scope.Name(type);
        List<ISymbol?> declared = [.. DeclaredMembers.BlendMethods.Select(
            method => DeclaredMembers.FindConflict(type, method, name, name, time.Name))];
        generated = declared.All(method => method is null) && pending is { Clamps: false } ? pending.Part : null;
        bool hasMethods = declared.All(
            method => method is null ? isPending : DeclaredMembers.IsBlendOf(method, type) && scope.CanAccess(method));
        bool hasInterpolator = Identifiers.IsTaken(type, DeclaredMembers.InterpolatorProperty)
            ? type.GetMembers(DeclaredMembers.InterpolatorProperty).Any(member => IsInterpolator(member) && scope.CanAccess(member))
            : isPending;
        if (!hasMethods || !hasInterpolator)
        {
            return null;
        }

        // In another assembly, only the attribute on the generated members tells them from the user's. Interp 0.1.0 wrote none.
        bool isMarked = isPending || type.GetMembers().Any(DeclaredMembers.IsGenerated);
        List<ISymbol?> handWritten = [.. declared.Select(method => isMarked && method is not null && !DeclaredMembers.IsGenerated(method) ? method : null)];
        string[] pairsAtOneTime = [$"global::System.ReadOnlySpan<{name}>", $"global::System.ReadOnlySpan<{name}>", time.Name, $"global::System.Span<{name}>"];
        return new InterpolatablePart(name, kind, time)
        {
            Slots = generated is null ? null : SlotReader.Of(generated),
            PrefersLerp = DeclaredMembers.PrefersLerp(lerp: handWritten[0], slerp: handWritten[2]),
            HasHandWrittenNlerp = handWritten[1] is not null,
            MayHoldIntegers = pending?.Part.NeedsWideTime(Number.Single) ?? HeldTypes.Of(type)?.Any(HasMoreDigitsThanFloat) != false,
            HasSpanForms = DeclaredMembers.BlendMethods.All(method => DeclaredMembers.FindConflict(type, method, pairsAtOneTime) is { } form
                ? form is IMethodSymbol { IsStatic: true } && scope.CanAccess(form)
                : isPending),
        };
    }

    private static bool HasMoreDigitsThanFloat(ITypeSymbol type) => ScalarTypes.IsInteger(type) || ScalarTypes.IsQuantity(type);

    private static bool IsInterpolator(ISymbol member) =>
        member is IPropertySymbol { IsStatic: true, Type: INamedTypeSymbol { ContainingNamespace.Name: "Interp", Arity: 1 } type }
        && type.Name.EndsWith(DeclaredMembers.InterpolatorProperty, StringComparison.Ordinal)
        && SymbolEqualityComparer.Default.Equals(type.TypeArguments[0], member.ContainingType);
}
