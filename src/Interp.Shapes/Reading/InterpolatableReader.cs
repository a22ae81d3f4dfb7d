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
        if (isPending && TargetReader.ReadInterpolatable(type.OriginalDefinition, scope.Compilation).Targets.Count == 0)
        {
            return null;
        }

        Number time = TimeTypes.OfGeneratedMembers(type);
        string name = scope.Name(type);
        bool hasMethods = DeclaredMembers.BlendMethods.All(method => DeclaredMembers.Obstacle(type, method, name, name, time.Name) is { } declared
            ? DeclaredMembers.IsBlendOf(declared, type) && scope.CanAccess(declared)
            : isPending);
        bool hasInterpolator = Identifiers.IsTaken(type, DeclaredMembers.InterpolatorProperty)
            ? type.GetMembers(DeclaredMembers.InterpolatorProperty).Any(member => IsInterpolator(member) && scope.CanAccess(member))
            : isPending;
        return hasMethods && hasInterpolator ? new(name, kind, time) : null;
    }

    private static bool IsInterpolator(ISymbol member) =>
        member is IPropertySymbol { IsStatic: true, Type: INamedTypeSymbol { ContainingNamespace.Name: "Interp", Arity: 1 } type }
        && type.Name.EndsWith(DeclaredMembers.InterpolatorProperty, StringComparison.Ordinal)
        && SymbolEqualityComparer.Default.Equals(type.TypeArguments[0], member.ContainingType);
}
