using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP002: a blend of two quaternions with no working hemisphere check.</summary>
internal sealed class HemisphereRule() : UsageRule(RuleDescriptors.MissingHemisphereCheck)
{
    public override bool CanReport(Clues clues) =>
        (clues.HasAll(Clues.QuaternionParts) && clues.MayMix()) || clues.HasAll(Clues.QuaternionInverse);

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow) => Hemispheres.FaultsIn(flow).Select(fault => Diagnostic.Create(
        RuleDescriptors.MissingHemisphereCheck,
        fault.Site.Syntax.GetLocation(),
        Describe(fault.Flaw, EndNames.Of(fault.From, fault.To, "the two quaternions"))));

    private static string Describe(HemisphereFlaw flaw, string ends) => flaw switch
    {
        HemisphereFlaw.NothingNegated => $"The dot product of {ends} is looked at, but neither is negated when it is negative",
        HemisphereFlaw.Reversed => $"One of {ends} is negated when their dot product is positive, not when it is negative",
        HemisphereFlaw.FallbackFirst => $"When {ends} are nearly opposite they reach this blend before any flip",
        HemisphereFlaw.SignOfZero =>
            $"The sign of the dot product of {ends} is 0 at a half turn, which drops one of them instead of checking it",
        HemisphereFlaw.RelativeAngle => $"The angle between {ends} is scaled even when it is over 180°",
        HemisphereFlaw.RunningSum => "Each quaternion is added to this average whatever its sign",
        HemisphereFlaw.NoCheck => $"Nothing negates one of {ends} when their dot product is negative",
        _ => throw new ArgumentOutOfRangeException(nameof(flaw)),
    };
}
