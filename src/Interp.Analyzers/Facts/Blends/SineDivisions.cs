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
        List<Value> sines = [.. flow.Sites.Select(site => site.Value).Where(value => AngleTakenBy(value) is not null).Distinct()];
        return sines.SelectMany(sine => AngleTakenBy(sine)!.Parts().Where(IsAngle).Take(1)).Distinct().Take(MaxAngles)
            .Select(angle => Find(flow, angle, sines))
            .OfType<SineDivision>()
            .Where(division => !HelperCalls.AllCompareEnds(flow, division.Site.Function));
    }

    public static bool MayGiveAngle(string method) =>
        MathNames.Named(method) is MathFunction.Acos or MathFunction.Asin or MathFunction.Atan2 || Words.Has(method, "angle");

    /// <summary>What an expression divides by; null if it is no division. For <c>Normalize(v)</c> it is <c>v</c>, meaning its length.</summary>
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

    private static bool IsInverted(Value factor) => factor.Function is MathFunction.Inverse or MathFunction.Conjugate;

    private static SineDivision? Find(MethodFlow flow, Value angle, List<Value> sines)
    {
        if (EndsOf(flow, angle) is not { } ends)
        {
            return null;
        }

        List<Value> partialSines = sines.FindAll(sine => sine.Contains(angle) && ends.HasWeightIn(AngleTakenBy(sine)!));
        foreach (Site site in flow.Sites)
        {
            if (DivisorOf(site.Value) is not { } divisor || site.IsInvalid || !IsSine(site.Value, divisor, ends))
            {
                continue;
            }

            bool makesWeight = flow.Sites.Any(weight => weight.Value.Contains(site.Value) && partialSines.Exists(weight.Value.Contains));
            if (!makesWeight)
            {
                continue;
            }

            bool failsWhenEqual = DividesByZero(flow, site.Value, ends, dot: 1);
            if (failsWhenEqual || DividesByZero(flow, site.Value, ends, dot: -1))
            {
                return new(site, divisor, angle, partialSines, IsGuardedWhenEqual: !failsWhenEqual);
            }
        }

        return null;
    }

    private static bool DividesByZero(MethodFlow flow, Value division, Ends ends, double dot) => Scenario.All().All(scenario =>
    {
        Probe probe = new(flow, ends, dot, scenario);
        bool isZero = probe.ValueOf(DivisorOf(division)!) is { } sine && Tuples.Length(sine) < VanishingSine;
        return isZero && EscapingValues.Of(flow).Uses(division, probe);
    });

    private static bool IsSine(Value division, Value divisor, Ends ends)
    {
        bool hasFormOfSine = divisor.Function is MathFunction.Sin or MathFunction.Sqrt
            || division.Function is MathFunction.InverseSqrt or MathFunction.Normalize;
        return hasFormOfSine && ends.DependenceOf(divisor) == Dependence.Both && !ends.HasWeightIn(divisor);
    }

    /// <summary>What a probe sets to control the angle: a relative rotation, the two tuples that it is between, or its cosine.</summary>
    private static Ends? EndsOf(MethodFlow flow, Value angle)
    {
        List<Value> parts = [.. angle.Parts()];
        return RelativeRotationIn(parts) ?? PairIn(flow, parts) ?? CosineOf(angle);
    }

    private static Ends? RelativeRotationIn(List<Value> parts)
    {
        if (parts.Find(part => part.IsQuaternionProduct && part.Operands.Any(IsInverted)) is not { } relative)
        {
            return null;
        }

        bool isEndOfDotProduct = parts.Exists(part => part.Function == MathFunction.Dot && part.Contains(relative));
        return isEndOfDotProduct ? null : Ends.Relative(relative);
    }

    private static Ends? PairIn(MethodFlow flow, List<Value> parts)
    {
        List<Value> tuples = parts.FindAll(part => part.Shape is not null);
        if (tuples.Count == 0)
        {
            return null;
        }

        int dimension = tuples.Max(tuple => tuple.Shape!.Dimension);
        Value[] largest = [.. tuples.Where(tuple => tuple.Shape!.Dimension == dimension)];
        return new EndSearch(flow, dimension).PairIn(largest) is var (from, to) ? Ends.Pair(from, to, dimension) : null;
    }

    /// <summary>Null if the cosine is only passed in, since the caller may have checked it.</summary>
    private static Ends? CosineOf(Value angle)
    {
        if (angle.Function != MathFunction.Acos)
        {
            return null;
        }

        Value cosine = Unguarded(angle[0]);
        if (cosine.Kind is ValueKind.Input or ValueKind.Member or ValueKind.Constant or ValueKind.Choice)
        {
            return null;
        }

        IEnumerable<Value> sources = cosine.Parts()
            .Concat(cosine.BackEdgeValue?.Parts() ?? [])
            .Where(part => part is { Kind: ValueKind.Input, Symbol: not null });
        return Ends.Cosine(cosine, sources);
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
