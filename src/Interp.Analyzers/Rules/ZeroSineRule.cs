using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP004: slerp weights that are divided by a sine that can be zero.</summary>
internal sealed class ZeroSineRule() : UsageRule(RuleDescriptors.ZeroSine)
{
    public override bool CanReport(Clues clues) =>
        clues.HasAll(Clues.Sine | Clues.Angle | Clues.Product) && clues.HasAny(Clues.Division | Clues.Normalize);

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow) => SineDivisions.In(flow).Select(division => Diagnostic.Create(
        RuleDescriptors.ZeroSine,
        division.Site.Syntax.GetLocation(),
        division.IsGuardedWhenEqual
            ? "opposite inputs, which its guard lets through; the weights are then huge or NaN"
            : "equal inputs, where the result is NaN"));
}
