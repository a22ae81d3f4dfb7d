using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Shapes;

/// <summary>Checks a type argument against a <c>where</c> clause, which Roslyn's <c>Construct</c> does not do.</summary>
internal static class TypeConstraints
{
    /// <summary>False also where it is not certain, as for a class under <c>new()</c>.</summary>
    public static bool AreMet(ITypeSymbol type, ITypeParameterSymbol parameter, CSharpCompilation compilation)
    {
        bool needsStruct = parameter.HasValueTypeConstraint || parameter.HasConstructorConstraint;
        if (needsStruct && !IsNonNullableStruct(type))
        {
            return false;
        }

        if (parameter.HasUnmanagedTypeConstraint && !type.IsUnmanagedType)
        {
            return false;
        }

        if (parameter.HasReferenceTypeConstraint && !type.IsReferenceType)
        {
            return false;
        }

        return parameter.ConstraintTypes.All(constraint => IsSubtype(type, Substitute(constraint, parameter, type), compilation));
    }

    /// <summary>A constraint such as <c>INumber&lt;T&gt;</c> names the parameter itself.</summary>
    private static ITypeSymbol Substitute(ITypeSymbol constraint, ITypeParameterSymbol parameter, ITypeSymbol argument)
    {
        if (constraint is INamedTypeSymbol { Arity: 1 } generic && SymbolEqualityComparer.Default.Equals(generic.TypeArguments[0], parameter))
        {
            return generic.ConstructedFrom.Construct(argument);
        }

        return constraint;
    }

    private static bool IsSubtype(ITypeSymbol type, ITypeSymbol required, CSharpCompilation compilation) =>
        compilation.ClassifyConversion(type, required) switch
        {
            { IsIdentity: true } or { IsImplicit: true, IsReference: true } => true,
            { IsImplicit: true, IsBoxing: true } => IsNonNullableStruct(type),
            _ => false,
        };

    private static bool IsNonNullableStruct(ITypeSymbol type) => type.IsValueType && Containers.Of(type)?.Kind != ContainerKind.Nullable;
}
