using Interp.Analyzers.Facts.Probes;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>A division of slerp weights by the sine of <paramref name="Angle"/>, which is reached when that is zero.</summary>
/// <param name="Site">The division, or the call that takes a reciprocal root.</param>
/// <param name="Divisor">The sine, its square under a reciprocal root, or a tuple of that length which is normalised.</param>
/// <param name="Angle">The angle between the ends.</param>
/// <param name="PartialSines">The sines of fractions of the angle, and the rotations that are made from such a fraction.</param>
/// <param name="IsGuardedWhenEqual">Whether only opposite ends reach it.</param>
internal sealed record SineDivision(Site Site, Value Divisor, Value Angle, IReadOnlyList<Value> PartialSines, bool IsGuardedWhenEqual);

/// <summary>Tries a member's slerp weights on equal and on opposite ends.</summary>
internal static class SineDivisions
{
    /// <summary>Above the sine of a double's π, and below any floor that code puts under a divisor on purpose.</summary>
    private const double VanishingSine = 1e-15;

    /// <summary>A member with more angles is not a hand-written slerp; the rest are not probed.</summary>
    private const int MaxAngles = 16;

    public static IEnumerable<SineDivision> In(MethodFlow flow)
    {
        List<Value> turns = [.. flow.Sites.Select(site => site.Value).Where(value => AngleTakenBy(value) is not null).Distinct()];
        return turns.SelectMany(turn => AngleTakenBy(turn)!.Parts().Where(IsAngle).Take(1)).Distinct().Take(MaxAngles)
            .Select(angle => Find(flow, angle, turns))
            .OfType<SineDivision>()
            .Where(division => !HelperCalls.AllCompareEnds(flow, division.Site.Function));
    }

    public static bool MayGiveAngle(string method) =>
        MathNames.Named(method) is MathFunction.Acos or MathFunction.Asin or MathFunction.Atan2 || Words.Has(method, "angle");

    /// <summary>What an expression divides by; null if it is no division. A tuple stands for its length.</summary>
    public static Value? DivisorOf(Value value) => value switch
    {
        { Kind: ValueKind.Divide } => value[1],
        { Function: MathFunction.InverseSqrt } => value[0],
        { Function: MathFunction.Normalize } when DividesByZeroLength(value.Symbol!) => value[0],
        _ => null,
    };

    private static bool DividesByZeroLength(ISymbol normalize) =>
        LibraryLookup.LibraryOf(normalize).NormalizesZeroToNaN && !Words.Has(normalize, "safe", "normalizesafe");

    /// <summary>The argument of a sine, or the angle that a rotation is made from.</summary>
    private static Value? AngleTakenBy(Value value) => value.Function == MathFunction.Sin || RelativeAngles.IsAxisAngleFactory(value.Symbol)
        ? value.Operands.FirstOrDefault(operand => NumberTypes.IsReal(operand.Type))
        : null;

    private static bool IsAngle(Value value) =>
        value is { Kind: ValueKind.Call, Symbol: { } method } && NumberTypes.IsReal(value.Type) && MayGiveAngle(method.Name);

    public static bool IsInverted(Value factor) => factor.Function is MathFunction.Inverse or MathFunction.Conjugate;

    private static SineDivision? Find(MethodFlow flow, Value angle, List<Value> turns)
    {
        if (EndsOf(flow, angle) is not { } ends)
        {
            return null;
        }

        List<Value> partial = turns.FindAll(turn => turn.Contains(angle) && ends.HasWeightIn(AngleTakenBy(turn)!));
        bool Vanishes(Value division, double dot) => Scenario.All().Select(scenario => new Probe(flow, ends, dot, scenario)).All(probe =>
            probe.ValueOf(DivisorOf(division)!) is { } sine
                && Tuples.Length(sine) < VanishingSine
                && EscapingValues.Of(flow).Uses(division, probe));

        return (
            from site in flow.Sites
            let divisor = DivisorOf(site.Value)
            where divisor is not null && !site.IsInvalid && IsSine(site.Value, divisor, ends)
            where flow.Sites.Any(weight => weight.Value.Contains(site.Value) && partial.Exists(weight.Value.Contains))
            let whenEqual = Vanishes(site.Value, 1)
            where whenEqual || Vanishes(site.Value, -1)
            select new SineDivision(site, divisor, angle, partial, !whenEqual)).FirstOrDefault();
    }

    private static bool IsSine(Value division, Value divisor, Ends ends) =>
        (divisor.Function is MathFunction.Sin or MathFunction.Sqrt || division.Function is MathFunction.InverseSqrt or MathFunction.Normalize)
        && ends.DependenceOf(divisor) == Dependence.Both
        && !ends.HasWeightIn(divisor);

    /// <summary>The two tuples that the angle is between; or else its cosine, unless that is only passed in.</summary>
    private static Ends? EndsOf(MethodFlow flow, Value angle)
    {
        List<Value> parts = [.. angle.Parts()];
        if (parts.Find(part => part.IsQuaternionProduct && part.Operands.Any(IsInverted)) is { } relative
            && !parts.Exists(part => part.Function == MathFunction.Dot && part.Contains(relative)))
        {
            return Ends.Relative(relative);
        }

        Value[] tuples = [.. parts.Where(part => part.Shape is not null)];
        if (tuples.Length > 0
            && tuples.Max(tuple => tuple.Shape!.Dimension) is var dimension
            && new EndSearch(flow, dimension).PairIn([.. tuples.Where(tuple => tuple.Shape!.Dimension == dimension)]) is var (from, to))
        {
            return Ends.Pair(from, to, dimension);
        }

        Value cosine = angle.Function == MathFunction.Acos ? Unguarded(angle[0]) : angle;
        IEnumerable<Value> sources = cosine.Parts()
            .Concat(cosine.BackEdgeValue?.Parts() ?? [])
            .Where(part => part is { Kind: ValueKind.Input, Symbol: not null });
        return cosine == angle || cosine.Kind is ValueKind.Input or ValueKind.Member or ValueKind.Constant or ValueKind.Choice
            ? null
            : Ends.Cosine(cosine, sources);
    }

    /// <summary>A cosine before it is clamped or made positive.</summary>
    private static Value Unguarded(Value cosine)
    {
        IEnumerable<Value> guarded = cosine switch
        {
            { Kind: ValueKind.Choice } => cosine.Operands.Skip(1),
            { Kind: ValueKind.Negate } or { Function: MathFunction.Abs or MathFunction.Min or MathFunction.Max } => cosine.Operands,
            { Function: MathFunction.Clamp or MathFunction.Clamp01 } => cosine.Operands,
            _ => [],
        };
        return guarded.FirstOrDefault(operand => operand.Kind != ValueKind.Constant) is { } inner ? Unguarded(inner) : cosine;
    }
}
