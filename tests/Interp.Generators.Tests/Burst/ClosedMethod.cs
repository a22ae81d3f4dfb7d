using Mono.Cecil;

namespace Interp.Generators.Tests.Burst;

/// <summary>A method with all of its own and its type's arguments known, which is the unit that Burst compiles.</summary>
internal sealed class ClosedMethod(MethodDefinition definition, TypeReference owner, IList<TypeReference> arguments)
{
    public ClosedMethod(MethodDefinition definition)
        : this(definition, definition.DeclaringType, [])
    {
    }

    public MethodDefinition Definition => definition;

    public TypeReference Owner => owner;

    public IEnumerable<TypeReference> Parameters => definition.Parameters.Select(parameter => Close(parameter.ParameterType));

    public IEnumerable<TypeReference> Signature => Parameters.Append(Close(definition.ReturnType));

    /// <summary>Tells overloads and instantiations apart.</summary>
    public string Key => $"{definition.FullName} in {owner.FullName} of {string.Join(", ", arguments)}";

    public bool IsStaticConstructor => definition.IsConstructor && definition.IsStatic;

    /// <summary>A type that this method's signature or body names.</summary>
    public TypeReference Close(TypeReference type) => Generics.Close(type, owner, arguments);

    /// <summary>A method that this method's body names.</summary>
    public ClosedMethod Close(MethodReference method) => new(method.Resolve(), Close(method.DeclaringType), [.. Generics.ArgumentsOf(method).Select(Close)]);

    /// <summary>A struct's own implementation of this interface or object method, or null if it inherits one.</summary>
    public ClosedMethod ImplementationIn(TypeReference type)
    {
        ClosedMethod[] candidates =
        [
            .. from method in type.Resolve().Methods
               where method.IsVirtual && method.GenericParameters.Count == arguments.Count
               select new ClosedMethod(method, type, arguments),
        ];
        return Array.Find(candidates, IsImplementedExplicitlyBy) ?? Array.Find(candidates, HasNameAndParametersOf);
    }

    public override string ToString()
    {
        string generic = arguments.Count == 0 ? "" : $"<{string.Join(", ", arguments.Select(ShortName))}>";
        return $"{ShortName(owner)}.{definition.Name}{generic}({string.Join(", ", Parameters.Select(ShortName))})";
    }

    private static string ShortName(TypeReference type) =>
        type is GenericInstanceType generic ? $"{type.Name.Split('`')[0]}<{string.Join(", ", generic.GenericArguments.Select(ShortName))}>" : type.Name;

    private bool IsImplementedExplicitlyBy(ClosedMethod method) =>
        method.Definition.Overrides.Any(slot => slot.Resolve() == definition && method.Close(slot.DeclaringType).FullName == owner.FullName);

    private bool HasNameAndParametersOf(ClosedMethod method) =>
        method.Definition.Name == definition.Name && method.Parameters.Select(type => type.FullName).SequenceEqual(Parameters.Select(type => type.FullName));
}
