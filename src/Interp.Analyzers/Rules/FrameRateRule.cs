using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP006: <c>x = Lerp(x, target, k * deltaTime)</c>.</summary>
internal sealed class FrameRateRule() : UsageRule(RuleDescriptors.FrameRateDependentLerp)
{
    public override bool CanReport(Clues clues) => clues.HasAll(Clues.Frame) && clues.MayLerp();

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow) => Smoothings.In(flow).Select(smoothing => Diagnostic.Create(
        RuleDescriptors.FrameRateDependentLerp,
        smoothing.Lerp.Site.Syntax.GetLocation(),
        $"This value moves toward its target by a share that is in proportion to '{smoothing.FrameTime.Symbol!.Name}'"));
}
