using Interp.Analyzers.Facts.Angles;
using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP007: a linear blend of Euler angles or of Atan2 results.</summary>
internal sealed class AngleLerpRule() : UsageRule(RuleDescriptors.LinearAngleBlend)
{
    public override bool CanReport(Clues clues) => clues.HasAny(Clues.WrappedAngle | Clues.Longitude) && clues.MayLerp();

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow) => WrappedAngles.In(flow).Select(blend => Diagnostic.Create(
        RuleDescriptors.LinearAngleBlend,
        blend.Lerp.Site.Syntax.GetLocation(),
        $"This is a linear blend of an angle from '{blend.Source.Name}'"));
}
