using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>Finds the constructor for a type with members that nothing else can write.</summary>
internal static class ConstructorReader
{
    /// <summary>A constructor whose parameters name every field of a foreign struct, so that calling it drops no state.</summary>
    public static ExistingConstructor? FindExisting(INamedTypeSymbol type, StructStorage storage, HostScope scope)
    {
        if (storage.HasUnlistedState || storage.MayHideFields)
        {
            return null;
        }

        foreach (IMethodSymbol constructor in type.InstanceConstructors.Where(constructor => IsCallable(constructor, scope)))
        {
            List<string?> arguments = [.. constructor.Parameters.Select(parameter => AccessFor(parameter, storage.Members, scope))];
            if (arguments.Count == storage.Members.Count && arguments.OfType<string>().Distinct().Count() == arguments.Count)
            {
                scope.RecordUse(constructor);
                return new(new(arguments.OfType<string>()));
            }
        }

        return null;
    }

    /// <summary>The constructor to add to the host; null when its primary constructor cannot be given safe arguments.</summary>
    public static GeneratedConstructor? Design(IReadOnlyList<StoredMember> members, HostScope scope)
    {
        INamedTypeSymbol host = scope.Host;
        IMethodSymbol? primary = PrimaryConstructor(host);
        List<string?>? arguments = primary?.Parameters.Select(parameter => PrimaryArgument(parameter, members, scope)).ToList();
        if (arguments?.Contains(null) == true)
        {
            return null;
        }

        scope.RecordUse(primary);
        return new(
            Identifiers.Unique("BlendedCopy", name => Identifiers.IsTaken(host, name)),
            arguments is null ? null : new(arguments.OfType<string>()),
            HasRequiredMembers(host) || primary?.FindAttribute(FrameworkAttributes.SetsRequiredMembers) is not null);
    }

    /// <summary>The same for a class, which must not be abstract, and whose constructor must have another to call.</summary>
    public static GeneratedConstructor? DesignForClass(HostScope scope)
    {
        INamedTypeSymbol host = scope.Host;
        bool canChain = PrimaryConstructor(host) is not null
            || host.BaseType?.InstanceConstructors.Any(
                constructor => constructor.Parameters.IsEmpty && scope.CanAccess(constructor) && !HostScope.IsObsoleteAsError(constructor)) == true;
        return canChain && !host.IsAbstract ? Design([.. ClassStorage.WithBases(host).SelectMany(owner => ClassStorage.Of(owner).Fields)], scope) : null;
    }

    /// <summary>Whether <c>new</c> of a class runs none of the user's code but constant initializers, and leaves no state that cannot be set.</summary>
    public static bool HasTrivialConstructor(INamedTypeSymbol type) =>
        !type.IsAbstract
        && !HasRequiredMembers(type)
        && ClassStorage.WithBases(type).All(owner =>
            !owner.DeclaringSyntaxReferences.IsEmpty
            && owner.InstanceConstructors.Any(constructor => constructor is { IsImplicitlyDeclared: true, Parameters.IsEmpty: true })
            && !owner.GetMembers().Any(member => member is IEventSymbol or IPropertySymbol { IsOverride: true, IsImplicitlyDeclared: false })
            && ClassStorage.Of(owner).Fields.All(field => MemberMarks.Initializer(field) is null or LiteralExpressionSyntax));

    private static IMethodSymbol? PrimaryConstructor(INamedTypeSymbol type) => type.InstanceConstructors.FirstOrDefault(constructor =>
        !constructor.IsImplicitlyDeclared && constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax));

    /// <summary>
    /// Every other constructor must call the primary one. What it stores is overwritten at once, so an argument matters only
    /// to an initializer that computes with it, which may throw on a default; floating-point arithmetic does not.
    /// </summary>
    private static string? PrimaryArgument(IParameterSymbol parameter, IReadOnlyList<StoredMember> members, HostScope scope)
    {
        if (!IsInput(parameter) || parameter.Type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer || !scope.CanName(parameter.Type))
        {
            return null;
        }

        bool mayGoToBase = scope.Host.BaseType?.SpecialType == SpecialType.None;
        bool isComputedWith = mayGoToBase || members
            .SelectMany(member => MemberMarks.Initializer(member)?.DescendantNodes() ?? [])
            .Any(node => node is IdentifierNameSyntax name && name.Identifier.ValueText == parameter.Name);
        if (isComputedWith && AccessFor(parameter, members, scope) is { } access)
        {
            return "source" + access;
        }

        bool isFloating = ScalarTypes.IsFloating(parameter.Type) || (parameter.Type.IsValueType && TupleShape.Of(parameter.Type) is not null);
        return !isComputedWith || isFloating ? $"default({scope.Name(parameter.Type)})" : null;
    }

    private static string? AccessFor(IParameterSymbol parameter, IReadOnlyList<StoredMember> members, HostScope scope) =>
        members
            .Where(member => member.Elements is null && member.IsAliasedBy(parameter))
            .Select(member => MemberAccess.To(member, member.Field.ContainingType, scope))
            .FirstOrDefault(access => access is { Write: not WriteMode.Captured })?.Text;

    private static bool IsCallable(IMethodSymbol constructor, HostScope scope) =>
        scope.CanAccess(constructor)
        && constructor.Parameters.All(IsInput)
        && (!HasRequiredMembers(constructor.ContainingType) || constructor.FindAttribute(FrameworkAttributes.SetsRequiredMembers) is not null);

    private static bool IsInput(IParameterSymbol parameter) => parameter.RefKind is RefKind.None or RefKind.In;

    private static bool HasRequiredMembers(INamedTypeSymbol type) =>
        ClassStorage.WithBases(type).DefaultIfEmpty(type).SelectMany(owner => owner.GetMembers())
            .Any(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true });
}
