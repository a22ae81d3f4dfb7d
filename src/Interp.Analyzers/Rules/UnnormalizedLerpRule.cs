using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP005: a lerped rotation or direction that leaves without being normalised.</summary>
internal sealed class UnnormalizedLerpRule() : UsageRule(RuleDescriptors.UnnormalizedLerp)
{
    public override bool CanReport(Clues clues) => clues.MayMix()
        && (clues.HasAny(Clues.QuaternionParts | Clues.DeclaredUnit) || clues.HasAll(Clues.SecondNormalize | Clues.TupleResult));

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow) =>
        from lerp in RawLerps.In(flow)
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
