using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>
/// Spells a symbol as a line of <c>PublicAPI.Shipped.txt</c>, without what a caller does not depend on: the <c>!</c> of a type that
/// is not nullable, and whether a member is abstract or virtual.
/// </summary>
internal static class ApiLine
{
    private static readonly SymbolDisplayFormat Format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeParameters | SymbolDisplayMemberOptions.IncludeConstantValue,
        parameterOptions: SymbolDisplayParameterOptions.IncludeExtensionThis | SymbolDisplayParameterOptions.IncludeParamsRefOut
            | SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName | SymbolDisplayParameterOptions.IncludeDefaultValue,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>A line as it stands in such a file.</summary>
    public static string OfListed(string line) => line.Replace("!", "").Replace("abstract ", "").Replace("virtual ", "");

    public static string Of(ITypeSymbol type) => type.ToDisplayString(Format);

    /// <summary>The line of a member, as seen on <paramref name="owner"/>, which may inherit it.</summary>
    public static string Of(INamedTypeSymbol owner, ISymbol member)
    {
        string name = $"{Of(owner)}.{member.ToDisplayString(Format)}";
        string modifier = member.IsStatic && owner.TypeKind != TypeKind.Enum ? "static " : "";
        return member switch
        {
            IFieldSymbol field when owner.TypeKind == TypeKind.Enum => $"{Of(owner)}.{field.Name} = {field.ConstantValue} -> {Of(field.Type)}",
            IMethodSymbol method => $"{modifier}{Qualified(name, method)} -> {Of(method.ReturnType)}",
            _ => name,
        };
    }

    /// <summary>Roslyn prints an enum default without its type when it prints a member without its own.</summary>
    private static string Qualified(string name, IMethodSymbol method)
    {
        foreach (IParameterSymbol parameter in method.Parameters.Where(parameter => parameter.IsOptional && parameter.Type.TypeKind == TypeKind.Enum))
        {
            name = name.Replace($" {parameter.Name} = ", $" {parameter.Name} = {Of(parameter.Type)}.");
        }

        return name;
    }
}
