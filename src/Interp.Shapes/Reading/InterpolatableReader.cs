using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Reads a member whose type is itself <c>[Interpolatable]</c>, in this compilation or in another.</summary>
internal static class InterpolatableReader
{
    /// <summary>The part, or null when the type has no generated members to call or is marked as another kind than its own.</summary>
    public static Part? Read(ITypeSymbol memberType, InterpolationKind mark, HostScope scope)
    {
        if (memberType is not INamedTypeSymbol { TypeKind: TypeKind.Struct } type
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

        Number time = TimeTypes.OfGeneratedMembers(type);
        string name = scope.Name(type);
        List<ISymbol?> declared = [.. DeclaredMembers.BlendMethods.Select(
            method => DeclaredMembers.Obstacle(type, method, name, name, time.Name))];
        bool hasMethods = declared.All(
            method => method is null ? isPending : DeclaredMembers.IsBlendOf(method, type) && scope.CanAccess(method));
        bool hasInterpolator = Identifiers.IsTaken(type, DeclaredMembers.InterpolatorProperty)
            ? type.GetMembers(DeclaredMembers.InterpolatorProperty).Any(member => IsInterpolator(member) && scope.CanAccess(member))
            : isPending;
        if (!hasMethods || !hasInterpolator)
        {
            return null;
        }

        // Plain floats need none of the type's own members, and are quicker without the calls.
        Part? generated = declared.All(method => method is null) ? pending?.Part : null;
        if (generated is TuplePart { IsPlainFloats: true } tuple)
        {
            return tuple with { TypeName = name, Label = scope.Label(type, tuple.Kind) };
        }

        // In another assembly, only the attribute on the generated members tells them from the user's. Interp 0.1.0 wrote none.
        bool isMarked = isPending || type.GetMembers().Any(DeclaredMembers.IsGenerated);
        List<ISymbol?> handWritten = [.. declared.Select(method => isMarked && method is not null && !DeclaredMembers.IsGenerated(method) ? method : null)];
        return new InterpolatablePart(name, kind, time)
        {
            Slots = generated is null ? null : SlotReader.Of(generated),
            PrefersLerp = DeclaredMembers.PrefersLerp(lerp: handWritten[0], slerp: handWritten[2]),
            HasHandWrittenNlerp = handWritten[1] is not null,
            MayHoldIntegers = pending?.Part.LosesDigitsOfTime(Number.Single) ?? HeldTypes.Of(type)?.Any(ScalarTypes.IsInteger) != false,
        };
    }

    private static bool IsInterpolator(ISymbol member) =>
        member is IPropertySymbol { IsStatic: true, Type: INamedTypeSymbol { ContainingNamespace.Name: "Interp", Arity: 1 } type }
        && type.Name.EndsWith(DeclaredMembers.InterpolatorProperty, StringComparison.Ordinal)
        && SymbolEqualityComparer.Default.Equals(type.TypeArguments[0], member.ContainingType);
}
