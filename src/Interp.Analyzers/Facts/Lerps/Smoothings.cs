using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>A lerp that is fed its own last result, by a weight that depends on the frame rate.</summary>
/// <param name="Lerp">The lerp.</param>
/// <param name="FrameTime">What the weight is in proportion to; null if it is the same in every frame.</param>
internal sealed record Smoothing(LerpSite Lerp, Value? FrameTime);

/// <summary>Finds the smoothing of a member that depends on the frame rate.</summary>
internal static class Smoothings
{
    public static IEnumerable<Smoothing> In(MethodFlow flow) => LerpSite.In(flow)
        .Where(lerp => !lerp.IsEased)
        .Select(lerp => Of(flow, lerp))
        .OfType<Smoothing>()
        .GroupBy(smoothing => smoothing.Lerp.Site, (_, smoothings) => smoothings.First());

    /// <summary>A weight without the clamp that only keeps it from overshooting.</summary>
    public static Value Unclamped(Value weight)
    {
        if (weight.Function is not (MathFunction.Clamp01 or MathFunction.Clamp or MathFunction.Min))
        {
            return weight;
        }

        Value[] clamped = [.. weight.Operands.Where(operand => !operand.Is(0) && !operand.Is(1))];
        return clamped.Length == 1 ? clamped[0] : weight;
    }

    private static Smoothing? Of(MethodFlow flow, LerpSite lerp)
    {
        if (FrameTimeIn(flow, lerp) is { } frameTime)
        {
            bool isFedBack = Feedback.IsIn(flow, lerp, mustBeStored: false);
            return isFedBack && Cadences.Of(flow, lerp.Site) != Cadence.FixedStep ? new(lerp, frameTime) : null;
        }

        if (!ConstantWeights.IsFraction(flow, lerp.Weight) || IsLayerWeight(lerp) || IsRelaxation(lerp))
        {
            return null;
        }

        return Feedback.IsIn(flow, lerp, mustBeStored: true) && Cadences.Of(flow, lerp.Site) == Cadence.EachFrame ? new(lerp, null) : null;
    }

    /// <summary><c>p[i + 1] = Lerp(p[i + 1], p[i] + offset, k)</c> pulls an element toward its neighbour, as a solver does.</summary>
    private static bool IsRelaxation(LerpSite lerp)
    {
        static bool IsElement(Value value) => value is { Kind: ValueKind.Member, Operands.Length: > 1 };
        Value start = lerp.From;
        return IsElement(start) && lerp.To.Parts().Where(IsElement).Any(other => other != start && other[0] == start[0]);
    }

    /// <summary>
    /// <c>bone.rotation = Slerp(bone.rotation, solved, weight)</c> lays a correction over an animation, which starts each
    /// frame afresh. Only the name of the setting tells that from smoothing.
    /// </summary>
    private static bool IsLayerWeight(LerpSite lerp) =>
        lerp.Weight.Factors.Any(factor => Words.Has(factor.Symbol, "weight", "blend", "influence")) && Feedback.StartsAtPose(lerp);

    private static Value? FrameTimeIn(MethodFlow flow, LerpSite lerp)
    {
        Value[] factors = lerp.Weight.Factors.Length == 1 ? Sums.FactorsOf(Unclamped(lerp.Weight.Factors[0])).Factors : lerp.Weight.Factors;
        bool IsFrameTime(Value value) => FrameTimes.Is(flow, value);
        List<Value> frameTimes = [.. factors.SelectMany(Sums.NumeratorsOf).Where(IsFrameTime)];
        if (frameTimes.Count != 1)
        {
            return null;
        }

        // dt / (tau + dt) is a proper low-pass filter, and dt / timeLeft arrives on time at any rate.
        bool isCompensated = factors.Where(factor => factor.Kind == ValueKind.Divide)
            .Any(quotient => quotient[1].Parts().Any(IsFrameTime) || IsTimeOrDistanceLeft(quotient[1]));
        return isCompensated ? null : frameTimes[0];
    }

    private static bool IsTimeOrDistanceLeft(Value divisor) =>
        divisor.Kind == ValueKind.Subtract
        || divisor.Function is MathFunction.Distance or MathFunction.Length
        || Words.Has(divisor.Symbol, "remain*", "left");
}
