using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Says why nothing can be generated for a type, whatever its members are, and what would cure that.</summary>
internal static class UnsupportedTypes
{
    /// <summary>Null if the type is supported.</summary>
    public static string? Why(AttributeData attribute, ITypeSymbol? type, HostScope scope) =>
        WhyHostUnsupported(attribute, scope) ?? WhyUnsupported(type, scope);

    private static string? WhyHostUnsupported(AttributeData attribute, HostScope scope)
    {
        if (scope.Host.WithContainers().Any(HostScope.IsFileLocal))
        {
            return "a generated file cannot add to a file-local type; remove 'file'";
        }

        bool hasTwoJobs = attribute.AttributeClass?.Name == InterpAttributes.InterpolatorFor && InterpAttributes.WrittenKind(scope.Host) is not null;
        return hasTwoJobs ? $"'{scope.Host.Name}' is [Interpolatable] itself; move this attribute to another class" : null;
    }

    private static string? WhyUnsupported(ITypeSymbol? type, HostScope scope) => type switch
    {
        INamedTypeSymbol { TypeKind: TypeKind.Class } named => WhyClassUnsupported(named, scope),
        { IsRefLikeType: true } => "a ref struct cannot be an element of a span; remove 'ref'",
        INamedTypeSymbol { IsUnboundGenericType: true } => "it is an open generic type; give its type arguments",
        _ when type is null || (StructStorage.Of(type) is null && !ScalarTypes.IsNumberOrQuantity(type)) =>
            "it is not a number or a struct of components; name one, or make this a member of one",
        _ when !scope.CanName(type) => "a generated file cannot name it; make it visible without 'file' or an extern alias",
        _ => WhyParameterUnsupported(HeldTypes.Of(type)!),
    };

    private static string? WhyClassUnsupported(INamedTypeSymbol type, HostScope scope)
    {
        if (!scope.IsHost(type) || InterpAttributes.WrittenKind(type) is null)
        {
            return "it is a class, which must be [Interpolatable] itself; mark it, or keep its values in a struct";
        }

        if (type.IsStatic)
        {
            return "a static class has no instances; use [InterpolatorFor] to name the type that it is for";
        }

        if (ClassStorage.WithBases(type).FirstOrDefault(OwnsResource) is { } owner)
        {
            return $"a blend makes a copy, and a '{owner.Name}' owns something that must not be copied; keep the values in a struct or a class of their own";
        }

        if (ClassStorage.WithBases(type).FirstOrDefault(IsForeignCollection) is { } collection)
        {
            return $"a copy would share the items that it holds as a '{collection.Name}'; make that collection a member";
        }

        if (InterpAttributes.WrittenKind(type) == InterpolationKind.Auto && TupleShape.Of(type) is { IsQuaternion: true })
        {
            return "a class is blended by its members, which would not keep a rotation of unit length; make it a struct";
        }

        return WhyParameterUnsupported(type.WithContainers().SelectMany(container => container.TypeArguments));
    }

    /// <summary>A class with a finalizer, or one that stands for an object of Unity's engine.</summary>
    private static bool OwnsResource(INamedTypeSymbol type) =>
        !type.GetMembers(WellKnownMemberNames.DestructorName).IsEmpty || type is { Name: "Object", ContainingNamespace.Name: "UnityEngine" };

    private static bool IsForeignCollection(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.IsEmpty
        && InterpAttributes.WrittenKind(type) is null
        && type.AllInterfaces.Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable);

    private static string? WhyParameterUnsupported(IEnumerable<ITypeSymbol> held) => held.FirstOrDefault(CouldBeHiddenByLocal) is { } parameter
        ? $"a generated local could hide the type parameter '{parameter.Name}'; start its name with a capital"
        : null;

    /// <summary>Generated code calls static methods of a floating type parameter, and all its locals start in lower case.</summary>
    private static bool CouldBeHiddenByLocal(ITypeSymbol type) => ScalarTypes.IsGenericFloat(type) && char.IsLower(type.Name.FirstOrDefault());
}
