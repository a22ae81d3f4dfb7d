using Interp.Analyzers.Libraries;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;

namespace Interp.CodeFixes.MathCode;

/// <summary>Writes calls of scalar maths functions with what the project has.</summary>
internal static class MathCalls
{
    /// <summary>The <c>Mathf</c> or <c>math</c> class of the engine that declares <paramref name="symbol"/>.</summary>
    public static INamedTypeSymbol? EngineClassOf(ISymbol? symbol) =>
        symbol?.ContainingNamespace?.GetTypeMembers().FirstOrDefault(type => type.Name == LibraryLookup.LibraryOf(symbol).MathClass);

    /// <summary>The same for the engine that declares a base class of <paramref name="script"/>.</summary>
    public static INamedTypeSymbol? EngineClassOfScript(INamedTypeSymbol? script) =>
        script is null ? null : EngineClassOf(script) ?? EngineClassOfScript(script.BaseType);

    /// <summary>
    /// A call that gives <paramref name="type"/>, from <paramref name="engine"/>, MathF or Math, whichever first has the function;
    /// null unless the type is float or double.
    /// </summary>
    public static string? Call(FixSite site, string function, string arguments, ITypeSymbol? type, INamedTypeSymbol? engine = null)
    {
        if (type?.SpecialType is not (SpecialType.System_Single or SpecialType.System_Double))
        {
            return null;
        }

        INamedTypeSymbol? math = site.Model.Compilation.GetTypeByMetadataName("System.Math");
        IMethodSymbol? exact = new[] { engine, site.Model.Compilation.GetTypeByMetadataName("System.MathF"), math }
            .SelectMany(owner => owner?.GetMembers().OfType<IMethodSymbol>() ?? [])
            .Where(method => method.Name.Equals(function, StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault(method => method.ReturnType.SpecialType == type.SpecialType && site.CanUse(method));
        if (exact is not null)
        {
            return $"{site.NameOf(exact.ContainingType)}.{exact.Name}({arguments})";
        }

        return math is null ? null : $"(float){site.NameOf(math)}.{function}({arguments})";
    }

    /// <summary>π as a float or a double.</summary>
    public static string? Pi(FixSite site, ITypeSymbol type)
    {
        string? PiOf(string owner) =>
            site.Model.Compilation.GetTypeByMetadataName(owner)?.GetMembers("PI").FirstOrDefault(site.CanUse) is { } pi
                ? $"{site.NameOf(pi.ContainingType)}.PI"
                : null;

        string? wide = PiOf("System.Math");
        if (wide is null || type.SpecialType != SpecialType.System_Single)
        {
            return wide;
        }

        return PiOf("System.MathF") ?? $"(float){wide}";
    }
}
