using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>Finds averages written as <c>sum += sample</c> in a loop, where a sample and its negation cancel.</summary>
internal static class RunningSums
{
    public static IEnumerable<HemisphereFault> FaultsIn(MethodFlow flow) =>
        from site in flow.Sites
        where site is { IsInvalid: false, Value.Kind: ValueKind.Add, Operation: IBinaryOperation or ICompoundAssignmentOperation }
        let total = site.Value[0]
        where total is { Kind: ValueKind.Loop, IsQuaternion: true } && total.BackEdgeValue?.Contains(site.Value) == true
        let sample = SampleIn(site.Value[1])
        where sample is not null && !sample.Contains(total) && !site.Conditions.Any(condition => LooksAtSign(condition, sample))
        where IsNormalized(flow, total)
        select new HemisphereFault(HemisphereFlaw.RunningSum, site, site.Value, total, sample);

    /// <summary>The quaternion that a term reads from a collection, if the term is that alone or with a weight that ignores it.</summary>
    private static Value? SampleIn(Value term)
    {
        Value[] factors = Sums.FactorsOf(term).Factors;
        if (factors.Where(factor => factor.IsQuaternion).ToArray() is not { Length: 1 } samples)
        {
            return null;
        }

        Value sample = samples[0];
        bool hasIndependentWeight = factors.All(factor => factor == sample || !factor.Contains(sample));

        // In the flow graph, the element of a foreach over an array is an unknown value that is converted from an object.
        bool isRead = sample is { Kind: ValueKind.Member } or { Kind: ValueKind.Unknown, Operands.Length: 1 };
        return isRead && hasIndependentWeight && !BlendSearch.IsOtherQuantity(sample) ? sample : null;
    }

    private static bool LooksAtSign(Value condition, Value sample) =>
        condition.Parts().Any(part => part.Operands.Contains(sample) && NumberTypes.IsReal(part.Type));

    /// <summary>A sum that is never normalised is no average of rotations.</summary>
    private static bool IsNormalized(MethodFlow flow, Value total) =>
        flow.Sites.Any(site => site.Value.Function == MathFunction.Normalize && site.Value.Contains(total));
}
