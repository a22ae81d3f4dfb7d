using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP005: a lerped rotation or direction that leaves without being normalised.</summary>
internal sealed class UnnormalizedLerpRule() : UsageRule(RuleDescriptors.UnnormalizedLerp)
{
    public override bool CanReport(Clues clues)
    {
        bool mayReturnBlendOfNormalized = clues.HasAll(Clues.SecondNormalize | Clues.TupleResult);
        bool mayNeedUnitLength = clues.HasAny(Clues.QuaternionParts | Clues.DeclaredUnit) || mayReturnBlendOfNormalized;
        return mayNeedUnitLength && clues.MayMix();
    }

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow) =>
        from lerp in RawLerps.In(flow)
        group lerp by lerp.Exit into sameExit
        let lerp = sameExit.OrderBy(lerp => lerp.Site.Syntax.SpanStart).First()
        let ends = EndNames.Of(lerp.Blend.From, lerp.Blend.To, "two unit values")
        select Diagnostic.Create(
            RuleDescriptors.UnnormalizedLerp,
            lerp.Site.Syntax.GetLocation(),
            $"The {(lerp.IsFallback ? "small-angle lerp" : "lerp")} of {ends} {Describe(lerp.Exit)}");

    private static string Describe(Exit exit) => exit switch
    {
        { Kind: ExitKind.Return } => "is returned",
        { Target: { } target } => $"is stored in '{target.Name}'",
        _ => "is stored",
    };
}
