using Interp.Analyzers.Facts.Probes;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>A weighted sum of two quaternions or vectors, however it is spelled.</summary>
internal sealed class Blend
{
    /// <summary>A dot product far from every special case: the ends are 60° apart.</summary>
    public const double OrdinaryDot = 0.5;

    private readonly MethodFlow flow;
    private readonly Ends ends;
    private readonly Lazy<Scenario[]> scenarios;

    private Blend(MethodFlow flow, Value sum, Value from, Value to, bool isRescaled)
    {
        this.flow = flow;
        Sum = sum;
        From = from;
        To = to;
        ends = Ends.Pair(from, to, sum.Shape!.Dimension);
        bool IsBlendIn(Scenario scenario) =>
            WeightsAt(new(flow, ends, OrdinaryDot, scenario)) is { } weights && AreInterpolating(weights, isRescaled);
        scenarios = new(() => Array.FindAll(Scenario.All(), IsBlendIn));
    }

    public Value Sum { get; }

    public Value From { get; }

    public Value To { get; }

    /// <summary>Whether the ends are quaternions, or are 4-vectors whose blend leaves as one.</summary>
    public bool IsOfRotations => Sum.Shape!.Dimension == QuaternionTypes.Dimension
        && ((From.IsQuaternion && To.IsQuaternion)
            || EscapingValues.Of(flow).ExitsFedBy(Sum).Any(exit => QuaternionTypes.Contains(exit.Type)));

    /// <summary>Whether the sum interpolates in some scenario. That takes a probe for each, so ask it last.</summary>
    public bool Interpolates => scenarios.Value.Length > 0;

    /// <summary>
    /// The blend that <paramref name="sum"/> may be, or null if it has no two ends. <paramref name="isRescaled"/> says that it
    /// is then normalised or halved.
    /// </summary>
    public static Blend? Of(MethodFlow flow, Value sum, bool isRescaled) =>
        new EndSearch(flow, sum.Shape!.Dimension).PairIn(sum) is var (from, to) ? new(flow, sum, from, to, isRescaled) : null;

    /// <summary>One probe for each scenario in which this interpolates.</summary>
    public IEnumerable<Probe> ProbesAt(double dot) => scenarios.Value.Select(scenario => new Probe(flow, ends, dot, scenario));

    public Weights? WeightsAt(Probe probe) =>
        probe.ValueOf(Sum) is { } result ? Weights.Of(result, probe.ValueOf(From)!, probe.ValueOf(To)!) : null;

    /// <summary>Where the probe's run computes the blend: the whole sum, or else its first component.</summary>
    public Site? SiteAt(Probe probe)
    {
        List<Site> sites = [.. flow.Sites
            .Where(site => site.Value == Sum || IsComponent(site.Value))
            .Where(site => site.Conditions.All(probe.Allows))];
        return sites.Find(site => site.Value == Sum && site.Syntax.Span.Contains(sites[0].Syntax.Span)) ?? sites.FirstOrDefault();
    }

    /// <summary>Whether a value is one component of a sum that is written out, or the vector part of one.</summary>
    private bool IsComponent(Value value) => Sum.Kind == ValueKind.Tuple
        && Sum.Operands.Any(component => component == value || (component.Kind == ValueKind.Component && component[0] == value));

    /// <summary>Tells a blend from a difference, an extrapolation, an integration step and a plain sum.</summary>
    private static bool AreInterpolating(Weights weights, bool isRescaled)
    {
        if (!weights.UsesBothEnds)
        {
            return false;
        }

        if (weights.AreLinear)
        {
            return true;
        }

        // "Normalize(a + b)" is a midpoint, but "a + b" is a sum and "q + dq * dt" an integration step.
        if (weights.EitherIsOne)
        {
            return weights.BothAreOne && isRescaled;
        }

        return weights.HaveSameSign || weights.AreSpherical(OrdinaryDot);
    }
}
