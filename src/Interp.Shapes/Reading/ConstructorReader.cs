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
        bool canChain = PrimaryConstructor(host) is not null || CanCallBaseWithoutArguments(scope);
        if (!canChain || host.IsAbstract)
        {
            return null;
        }

        return Design([.. ClassStorage.WithBases(host).SelectMany(owner => ClassStorage.Of(owner).Fields)], scope);
    }

    /// <summary>
    /// Whether <c>new</c> of a class runs none of the user's code but constant initializers, and leaves no state that cannot be set.
    /// </summary>
    public static bool HasTrivialConstructor(INamedTypeSymbol type) =>
        !type.IsAbstract && !HasRequiredMembers(type) && ClassStorage.WithBases(type).All(IsTriviallyInitialized);

    public static bool HasImplicitConstructor(INamedTypeSymbol type) =>
        type.InstanceConstructors.Any(constructor => constructor is { IsImplicitlyDeclared: true, Parameters.IsEmpty: true });

    private static bool IsTriviallyInitialized(INamedTypeSymbol owner)
    {
        if (owner.DeclaringSyntaxReferences.IsEmpty || !HasImplicitConstructor(owner))
        {
            return false;
        }

        // An event and an overriding property may have fields that are not listed, and which only a clone carries over.
        if (owner.GetMembers().Any(member => member is IEventSymbol or IPropertySymbol { IsOverride: true, IsImplicitlyDeclared: false }))
        {
            return false;
        }

        return ClassStorage.Of(owner).Fields.All(field => MemberMarks.Initializer(field) is null or LiteralExpressionSyntax);
    }

    private static bool CanCallBaseWithoutArguments(HostScope scope) =>
        scope.Host.BaseType is { } parent
        && parent.InstanceConstructors
            .Where(constructor => constructor.Parameters.IsEmpty)
            .Any(constructor => scope.CanAccess(constructor) && !HostScope.IsObsoleteAsError(constructor));

    private static IMethodSymbol? PrimaryConstructor(INamedTypeSymbol type) => type.InstanceConstructors.FirstOrDefault(constructor =>
        !constructor.IsImplicitlyDeclared && constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax));

    /// <summary>
    /// What the generated constructor passes for one parameter of the primary constructor, which it must call; null if nothing
    /// is safe. What that stores is overwritten at once, so an argument matters only to an initializer that computes with it.
    /// <c>int length = name.Length;</c> would throw on a default, but floating-point arithmetic never does.
    /// </summary>
    private static string? PrimaryArgument(IParameterSymbol parameter, IReadOnlyList<StoredMember> members, HostScope scope)
    {
        bool isPointer = parameter.Type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;
        if (!IsInput(parameter) || isPointer || !scope.CanName(parameter.Type))
        {
            return null;
        }

        if (MayBeComputedWith(parameter, members, scope.Host))
        {
            if (AccessFor(parameter, members, scope) is { } access)
            {
                return "source" + access;
            }

            if (!IsFloatOrTuple(parameter.Type))
            {
                return null;
            }
        }

        return $"default({scope.Name(parameter.Type)})";
    }

    private static bool MayBeComputedWith(IParameterSymbol parameter, IReadOnlyList<StoredMember> members, INamedTypeSymbol host)
    {
        bool mayGoToBase = host.BaseType?.SpecialType == SpecialType.None;
        return mayGoToBase || members
            .SelectMany(member => MemberMarks.Initializer(member)?.DescendantNodes() ?? [])
            .Any(node => node is IdentifierNameSyntax name && name.Identifier.ValueText == parameter.Name);
    }

    private static bool IsFloatOrTuple(ITypeSymbol type) => ScalarTypes.IsFloating(type) || (type.IsValueType && TupleShape.Of(type) is not null);

    private static string? AccessFor(IParameterSymbol parameter, IReadOnlyList<StoredMember> members, HostScope scope) =>
        members
            .Where(member => member.Elements is null && member.IsAliasedBy(parameter))
            .Select(member => MemberAccess.To(member, member.Field.ContainingType, scope))
            .FirstOrDefault(access => access is { Write: not WriteMode.Captured })?.Text;

    private static bool IsCallable(IMethodSymbol constructor, HostScope scope)
    {
        if (!scope.CanAccess(constructor) || !constructor.Parameters.All(IsInput))
        {
            return false;
        }

        return !HasRequiredMembers(constructor.ContainingType) || constructor.FindAttribute(FrameworkAttributes.SetsRequiredMembers) is not null;
    }

    private static bool IsInput(IParameterSymbol parameter) => parameter.RefKind is RefKind.None or RefKind.In;

    private static bool HasRequiredMembers(INamedTypeSymbol type) =>
        ClassStorage.WithBases(type).DefaultIfEmpty(type).SelectMany(owner => owner.GetMembers())
            .Any(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true });
}
