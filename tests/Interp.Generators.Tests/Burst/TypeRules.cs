using Mono.Cecil;

namespace Interp.Generators.Tests.Burst;

/// <summary>Burst's "C#/.NET type support": numbers other than decimal and char, enums, pointers, and structs of those.</summary>
internal static class TypeRules
{
    /// <summary>What is wrong with holding a value of a closed type.</summary>
    public static IEnumerable<Finding> Check(TypeReference type) => Check(type, []);

    private static IEnumerable<Finding> Check(TypeReference type, HashSet<string> seen)
    {
        // A struct may point to itself.
        if (!seen.Add(type.FullName))
        {
            return [];
        }

        return type switch
        {
            ByReferenceType or PointerType => Check(((TypeSpecification)type).ElementType, seen),
            ArrayType => [new(Fault.ManagedArray, type.FullName)],
            FunctionPointerType => [new(Fault.DelegateUse, type.FullName)],
            { FullName: "System.String" } => [new(Fault.StringUse, type.FullName)],
            { FullName: "System.Decimal" or "System.Char" } => [new(Fault.UnsupportedPrimitive, type.FullName)],
            _ when type.Resolve().IsValueType => PartsOf(type).SelectMany(part => Check(part, seen)),
            _ => [new(Fault.ManagedObject, type.FullName)],
        };
    }

    private static IEnumerable<TypeReference> PartsOf(TypeReference type)
    {
        TypeDefinition definition = type.Resolve();
        if (definition.IsInFramework())
        {
            // A reference assembly's private fields are placeholders.
            return Generics.ArgumentsOf(type);
        }

        return definition.Fields.Where(field => !field.IsStatic).Select(field => Generics.Close(field.FieldType, type, []));
    }
}
