using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP005: a lerped rotation or direction that leaves without being normalised.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnnormalizedLerpRule() : BlendRule(RuleDescriptors.UnnormalizedLerp)
{
    protected override IEnumerable<Diagnostic> Analyze(MethodFacts facts) =>
        from lerp in RawLerps.In(facts)
        group lerp by lerp.Exit into leaving
        let lerp = leaving.OrderBy(lerp => lerp.Site.Syntax.SpanStart).First()
        let ends = EndNames.Of(lerp.Blend.From, lerp.Blend.To, "two unit values")
        select Diagnostic.Create(
            RuleDescriptors.UnnormalizedLerp,
            lerp.Site.Syntax.GetLocation(),
            $"The {(lerp.IsFallback ? "small-angle lerp" : "lerp")} of {ends} {Describe(lerp.Exit)}");

    private static string Describe(Exit exit) =>
        exit.Kind == ExitKind.Return ? "is returned" : exit.Target is { } target ? $"is stored in '{target.Name}'" : "is stored";
}
