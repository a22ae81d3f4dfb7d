using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP006: <c>x = Lerp(x, target, k * deltaTime)</c>, or <c>x = Lerp(x, target, k)</c> in every frame.</summary>
internal sealed class FrameRateRule() : UsageRule(RuleDescriptors.FrameRateDependentLerp)
{
    public override bool CanReport(Clues clues) => clues.HasAll(Clues.Frame) && clues.MayLerp();

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow) => Smoothings.In(flow).Select(smoothing => Diagnostic.Create(
        RuleDescriptors.FrameRateDependentLerp,
        smoothing.Lerp.Site.Syntax.GetLocation(),
        $"This value moves toward its target by {DescribeShare(smoothing.FrameTime)}"));

    private static string DescribeShare(Value? frameTime) => frameTime switch
    {
        null => "the same share in every frame",
        { Symbol: { } named } => $"a share that is in proportion to '{named.Name}'",
        _ => "a share that is in proportion to the time since the last call",
    };
}
