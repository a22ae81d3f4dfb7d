using Interp.Shapes;

namespace Interp.Analyzers.Facts;

/// <summary>A weighted sum of two quaternions or vectors, however it is spelled.</summary>
internal sealed class Blend
{
    /// <summary>A dot product far from every special case: the ends are 60° apart.</summary>
    public const double OrdinaryDot = 0.5;

    private readonly MethodFacts facts;
    private readonly Ends ends;
    private readonly Scenario[] scenarios;

    private Blend(MethodFacts facts, Value sum, Value from, Value to, bool isRescaled)
    {
        this.facts = facts;
        Sum = sum;
        From = from;
        To = to;
        ends = Ends.Pair(from, to, sum.Shape!.Dimension);
        bool Interpolates(Scenario scenario) =>
            WeightsAt(new(facts, ends, OrdinaryDot, scenario)) is { } weights && AreOfABlend(weights, isRescaled);
        scenarios = Array.FindAll(Scenario.All(), Interpolates);
    }

    public Value Sum { get; }

    public Value From { get; }

    public Value To { get; }

    /// <summary>Whether the ends are quaternions, or are 4-vectors whose blend leaves as one.</summary>
    public bool IsOfRotations => Sum.Shape!.Dimension == Tuples.QuaternionDimension
        && ((From.IsQuaternion && To.IsQuaternion)
            || Outflow.Of(facts).ExitsFedBy(Sum).Any(exit => TupleShape.Of(exit.Type) is { IsQuaternion: true }));

    /// <summary>
    /// The blend that <paramref name="sum"/> is, or null. <paramref name="isRescaled"/> says that it is then normalised or
    /// halved.
    /// </summary>
    public static Blend? Of(MethodFacts facts, Value sum, bool isRescaled) =>
        new EndSearch(facts, sum.Shape!.Dimension).PairIn(sum) is var (from, to)
            && new Blend(facts, sum, from, to, isRescaled) is { scenarios.Length: > 0 } blend
            ? blend
            : null;

    /// <summary>One probe for each scenario in which this interpolates.</summary>
    public IEnumerable<Probe> ProbesAt(double dot) => scenarios.Select(scenario => new Probe(facts, ends, dot, scenario));

    public Weights? WeightsAt(Probe probe) =>
        probe.ValueOf(Sum) is { } result ? Weights.Of(result, probe.ValueOf(From)!, probe.ValueOf(To)!) : null;

    /// <summary>Where the probe's run computes the blend: the whole sum, or else its first component.</summary>
    public Site? SiteAt(Probe probe)
    {
        List<Site> sites = [.. facts.Sites.Where(site => (site.Value == Sum || IsLane(site.Value)) && site.Known.All(probe.Allows))];
        return sites.Find(site => site.Value == Sum && site.Syntax.Span.Contains(sites[0].Syntax.Span)) ?? sites.FirstOrDefault();
    }

    /// <summary>Whether a value is one component of a sum that is written out, or the vector part of one.</summary>
    public bool IsLane(Value value) =>
        Sum.Kind == ValueKind.Tuple && Sum.Operands.Any(lane => lane == value || (lane.Kind == ValueKind.Component && lane[0] == value));

    /// <summary>Tells a blend from a difference, an extrapolation, an integration step and a plain sum.</summary>
    private static bool AreOfABlend(Weights weights, bool isRescaled) => weights.UsesBothEnds && weights switch
    {
        { AreLinear: true } => true,
        { AreBothWhole: true } => isRescaled,
        { KeepOneEndWhole: true } => false,
        _ => weights.AreAlike || weights.AreSpherical(OrdinaryDot),
    };
}
