using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Rules;
using Interp.Analyzers.Symbols;
using Interp.CodeFixes.Editing;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Interp.CodeFixes;

/// <summary>Clamps the argument of Acos or Asin to [-1, 1], with the function that the project already has.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class ClampFix() : UsageFix(RuleDescriptors.UnclampedAcos, RuleDescriptors.UnprovenAcos)
{
    private const int ClampArity = 3;

    protected override Repair? Plan(FixSite site)
    {
        if (site.Finding.Properties.ContainsKey(AcosRangeRule.IsAngleProperty))
        {
            return null;
        }

        TypeInfo types = site.Model.GetTypeInfo(site.Expression, site.Cancellation);
        ITypeSymbol? type = new[] { types.Type, types.ConvertedType }.FirstOrDefault(candidate =>
            candidate is not null && ScalarTypes.IsFloating(candidate));
        return type is not null && Template(site, type) is { } template ? site.Wrap("Clamp to [-1, 1]", template) : null;
    }

    private static string? Template(FixSite site, ITypeSymbol type)
    {
        if (type.SpecialType == SpecialType.None)
        {
            string name = site.NameOf(type);
            return type.GetMembers("One").IsEmpty && type is not ITypeParameterSymbol
                ? null
                : $"{name}.Clamp({{0}}, -{name}.One, {name}.One)";
        }

        string one = type.SpecialType == SpecialType.System_Single ? "1f" : "1.0";
        INamedTypeSymbol? math = site.Model.Compilation.GetTypeByMetadataName("System.Math");

        // A project's own Clamp may take its arguments in any order, so only a library's is used, and only if the value comes first.
        INamedTypeSymbol? library = site.Callee?.ContainingType is { DeclaringSyntaxReferences.IsEmpty: true } owner ? owner : null;
        if ((ClampOf(library, type, site) ?? ClampOf(math, type, site)) is { } clamp)
        {
            return $"{site.NameOf(clamp.ContainingType)}.{clamp.Name}({{0}}, -{one}, {one})";
        }

        return math is null ? null : $"{site.NameOf(math)}.Max(-{one}, {site.NameOf(math)}.Min({one}, {{0}}))";
    }

    private static IMethodSymbol? ClampOf(INamedTypeSymbol? owner, ITypeSymbol type, FixSite site)
    {
        bool TakesValueOfType(IParameterSymbol parameter) =>
            parameter.RefKind == RefKind.None && SymbolEqualityComparer.Default.Equals(parameter.Type, type);

        return owner?.GetMembers().OfType<IMethodSymbol>()
            .Where(method => method is { Name: "Clamp" or "clamp", IsStatic: true, Parameters.Length: ClampArity })
            .Where(method => method.Parameters.All(TakesValueOfType) && !Words.Has(method.Parameters[0], "min*", "low*"))
            .FirstOrDefault(site.CanUse);
    }
}
