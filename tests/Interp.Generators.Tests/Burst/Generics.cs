using Mono.Cecil;

namespace Interp.Generators.Tests.Burst;

/// <summary>Substitutes type arguments, which Cecil leaves to its caller.</summary>
internal static class Generics
{
    public static IList<TypeReference> ArgumentsOf(MemberReference member) => member is IGenericInstance instance ? instance.GenericArguments : [];

    /// <summary>A type as it is written inside a closed type and one of its methods, with their arguments filled in and no modifiers.</summary>
    public static TypeReference Close(TypeReference type, TypeReference owner, IList<TypeReference> methodArguments)
    {
        TypeReference Closed(TypeReference part) => Close(part, owner, methodArguments);

        return type switch
        {
            GenericParameter { Type: GenericParameterType.Method } parameter => methodArguments[parameter.Position],
            GenericParameter parameter => ArgumentsOf(owner)[parameter.Position],
            GenericInstanceType generic => Instantiate(generic.ElementType, generic.GenericArguments.Select(Closed)),
            ByReferenceType reference => new ByReferenceType(Closed(reference.ElementType)),
            PointerType pointer => new PointerType(Closed(pointer.ElementType)),
            ArrayType array => new ArrayType(Closed(array.ElementType), array.Rank),
            PinnedType pinned => Closed(pinned.ElementType),
            IModifierType modified => Closed(modified.ElementType),
            _ => type,
        };
    }

    private static GenericInstanceType Instantiate(TypeReference definition, IEnumerable<TypeReference> arguments)
    {
        GenericInstanceType instance = new(definition);
        foreach (TypeReference argument in arguments)
        {
            instance.GenericArguments.Add(argument);
        }

        return instance;
    }
}
