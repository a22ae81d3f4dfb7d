using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;

namespace Interp.CodeFixes.MathCode;

/// <summary>Finds how a project normalises a vector or quaternion.</summary>
internal static class Normalizers
{
    /// <summary>
    /// A template, with <c>{0}</c> for the value, that gives a normalised copy; null if there is none. It looks in the type,
    /// then in <paramref name="companion"/> (such as Unity's <c>math</c>), then among the extension methods in scope.
    /// </summary>
    public static string? Copying(FixSite site, ITypeSymbol type, INamedTypeSymbol? companion)
    {
        bool IsType(ITypeSymbol other) => SymbolEqualityComparer.Default.Equals(other, type);
        bool TakesType(IMethodSymbol method) =>
            method.Parameters.FirstOrDefault() is { RefKind: RefKind.None or RefKind.In } first
            && IsType(first.Type)
            && method.Parameters.Skip(1).All(parameter => parameter.IsOptional);

        IEnumerable<ISymbol> inScope = site.Model.LookupSymbols(site.Expression.SpanStart, type, includeReducedExtensionMethods: true);
        return Named(site, type.GetMembers().Concat(companion?.GetMembers().Where(member => member.IsStatic) ?? []).Concat(inScope))
            .Select(member => member switch
            {
                IMethodSymbol { IsStatic: true, ReducedFrom: null } method when IsType(method.ReturnType) && TakesType(method) =>
                    $"{site.NameOf(method.ContainingType)}.{method.Name}({{0}})",
                IMethodSymbol { Parameters.IsEmpty: true } method when IsType(method.ReturnType) && !ChangesReceiver(site, method) =>
                    $"{{0}}.{method.Name}()",
                IPropertySymbol { IsStatic: false } property when IsType(property.Type) => $"{{0}}.{property.Name}",
                _ => null,
            })
            .FirstOrDefault(template => template is not null);
    }

    /// <summary>The name of an instance method that normalises a struct in place; null if there is none.</summary>
    public static string? InPlace(FixSite site, ITypeSymbol type) => Named(site, type.GetMembers()).OfType<IMethodSymbol>()
        .FirstOrDefault(method =>
            type.IsValueType && method.Parameters.All(parameter => parameter.IsOptional) && ChangesReceiver(site, method))?.Name;

    private static IEnumerable<ISymbol> Named(FixSite site, IEnumerable<ISymbol> members) =>
        members.Where(member => MathNames.Named(member.Name) == MathFunction.Normalize && site.CanUse(member))
            .OrderBy(member => member.Name.Length);

    private static bool ChangesReceiver(FixSite site, IMethodSymbol method) =>
        CompilationCache.Of(site.Model.Compilation).CalleeOf(method.ReducedFrom ?? method).WrittenSlots.Length > 0;
}
