using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Reads a member whose type is itself <c>[Interpolatable]</c>, in this compilation or in another.</summary>
internal static class InterpolatableReader
{
    /// <summary>The part, or null when the type has no generated members to call or is marked as another kind than its own.</summary>
    public static InterpolatablePart? Read(ITypeSymbol memberType, BlendKind mark, HostScope scope)
    {
        if (memberType is not INamedTypeSymbol { TypeKind: TypeKind.Struct } type
            || GeneratedKinds.Of(type.OriginalDefinition, type.OriginalDefinition) is not { } kind
            || (mark != BlendKind.Auto && mark != kind)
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
        bool hasOnlyKernels = pending is { Part.IsAllKernels: true } && declared.All(method => method is null);
        return hasMethods && hasInterpolator ? new(name, kind, time, hasOnlyKernels) : null;
    }

    private static bool IsInterpolator(ISymbol member) =>
        member is IPropertySymbol { IsStatic: true, Type: INamedTypeSymbol { ContainingNamespace.Name: "Interp", Arity: 1 } type }
        && type.Name.EndsWith(DeclaredMembers.InterpolatorProperty, StringComparison.Ordinal)
        && SymbolEqualityComparer.Default.Equals(type.TypeArguments[0], member.ContainingType);
}
