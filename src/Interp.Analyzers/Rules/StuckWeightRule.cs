using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP010: a blend weight that cannot move as meant, such as an integer division.</summary>
internal sealed class StuckWeightRule() : UsageRule(RuleDescriptors.StuckWeight)
{
    public override bool CanReport(Clues clues) =>
        clues.HasAll(Clues.LerpCall) || (clues.HasAll(Clues.TruncatedNumber) && clues.MayLerp());

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow) => StuckWeights.In(flow).Select(stuck =>
        Diagnostic.Create(RuleDescriptors.StuckWeight, stuck.Syntax.GetLocation(), Describe(stuck)));

    private static string Describe(StuckWeight stuck) => stuck.Flaw switch
    {
        WeightFlaw.IntegerDivision => "is a division of integers, which drops the fraction",
        WeightFlaw.TimeComponent => $"comes from '{stuck.Cause.Syntax}', a whole number that starts again at 0, not from the total time",
        WeightFlaw.PastTheEnd => "is a constant above 1, which is clamped, so the result is always the end",
        _ => throw new ArgumentOutOfRangeException(nameof(stuck)),
    };
}
