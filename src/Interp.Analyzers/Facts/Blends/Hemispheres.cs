using Interp.Analyzers.Facts.Probes;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>Why a blend of quaternions can take the longer arc.</summary>
internal enum HemisphereFlaw
{
    /// <summary>Nothing looks at the sign of the dot product.</summary>
    NoCheck,

    /// <summary>The dot product is tested or made positive, but no end is negated.</summary>
    NothingNegated,

    /// <summary>An end is negated when the dot product is positive.</summary>
    Reversed,

    /// <summary>Only nearly opposite ends get past the flip.</summary>
    FallbackFirst,

    /// <summary>One end is multiplied by a sign that is zero at a half turn.</summary>
    SignOfZero,

    /// <summary>The angle of the rotation between the ends is scaled, and may be over 180°.</summary>
    RelativeAngle,

    /// <summary>A loop adds quaternions up to average them, whatever their signs.</summary>
    RunningSum,
}

/// <summary>A blend of <paramref name="From"/> and <paramref name="To"/> into <paramref name="Result"/> that has a flaw.</summary>
internal sealed record HemisphereFault(HemisphereFlaw Flaw, Site Site, Value Result, Value From, Value To)
{
    public bool IsOfBothEnds(Value value) => value.Contains(From) && value.Contains(To);
}

/// <summary>Tries a member's quaternion blends on ends in opposite hemispheres.</summary>
internal static class Hemispheres
{
    /// <summary>Inside the usual small-angle thresholds, and inside the narrowest that a float can express.</summary>
    private static readonly double[] NearlyOpposite = [-0.9999, -0.9999999];

    private static readonly string[] UnflippedWords =
    [
        "noflip*", "nonflip*", "unflip*", "withoutflip*", "dontflip", "noinvert", "nocheck*", "slerpni", "nonshort*", "noshort*",
        "notshort*", "longest", "longway", "longpath", "longarc", "lerplong", "slerplong", "nlerplong", "longslerp", "lerpraw", "slerpraw",
        "nlerpraw", "rawlerp", "rawslerp", "componentwise",
    ];

    /// <summary>One fault for each pair of ends: the one whose flaw comes first in <see cref="HemisphereFlaw"/>.</summary>
    public static IEnumerable<HemisphereFault> FaultsIn(MethodFlow flow) => BlendSearch.In(flow, blend => blend.IsOfRotations)
        .Select(blend => FaultOf(flow, blend))
        .OfType<HemisphereFault>()
        .Concat(RelativeAngles.FaultsIn(flow))
        .Concat(RunningSums.FaultsIn(flow))
        .Where(fault => !IsMeantNotToFlip(fault.Site.Function) && !IsMeantNotToFlip(flow.Symbol))
        .OrderBy(fault => fault.Flaw)
        .ThenBy(fault => fault.Site.Syntax.SpanStart)
        .GroupBy(fault => (Math.Min(fault.From.Id, fault.To.Id), Math.Max(fault.From.Id, fault.To.Id)), (_, faults) => faults.First())
        .Where(fault => fault.Flaw == HemisphereFlaw.SignOfZero || !HelperCalls.AllCompareEnds(flow, fault.Site.Function));

    /// <summary>
    /// Whether a function's name says that it does not flip, as the inner slerps of a squad curve must not. Games use the word
    /// "squad" too, so it counts only with control quaternions or with the word "slerp".
    /// </summary>
    private static bool IsMeantNotToFlip(ISymbol function)
    {
        bool hasControlPoints = function is IMethodSymbol method
            && method.Parameters.Count(parameter => parameter.RefKind != RefKind.Out && QuaternionTypes.Contains(parameter.Type)) > 2;
        bool isSquadCurve = Words.Has(function, "squad") && (hasControlPoints || Words.Has(function, "slerp"));
        return isSquadCurve || Words.Has(function, UnflippedWords);
    }

    private static HemisphereFault? FaultOf(MethodFlow flow, Blend blend)
    {
        bool Always(double dot, Func<Weights, bool> test) => blend.ProbesAt(dot).All(probe =>
            blend.WeightsAt(probe) is { } weights && test(weights) && EscapingValues.Of(flow).Uses(blend.Sum, probe));

        bool NeverFlipsAt(double dot) => Always(dot, weights => weights.HaveSameSign);

        HemisphereFault? Fault(HemisphereFlaw flaw, double dot) =>
            blend.SiteAt(blend.ProbesAt(dot).First()) is { } site ? new(flaw, site, blend.Sum, blend.From, blend.To) : null;

        if (NeverFlipsAt(-Blend.OrdinaryDot))
        {
            if (!NeverFlipsAt(Blend.OrdinaryDot))
            {
                return Fault(HemisphereFlaw.Reversed, -Blend.OrdinaryDot);
            }

            bool looksAtSign = blend.Sum.Parts().Any(part => IsSignOfDot(part, blend));
            return Fault(looksAtSign ? HemisphereFlaw.NothingNegated : HemisphereFlaw.NoCheck, -Blend.OrdinaryDot);
        }

        foreach (double dot in NearlyOpposite)
        {
            if (NeverFlipsAt(dot))
            {
                return Fault(HemisphereFlaw.FallbackFirst, dot);
            }
        }

        bool usesSignFunction = blend.Sum.Parts().Any(part => part.Function == MathFunction.Sign);
        return usesSignFunction && Always(0, weights => weights.UsesOneEnd) ? Fault(HemisphereFlaw.SignOfZero, 0) : null;
    }

    private static bool IsSignOfDot(Value part, Blend blend)
    {
        bool isComparedWithZero = part.Kind is ValueKind.Less or ValueKind.LessOrEqual && part.Operands.Any(side => side.Is(0));
        bool looksAtSign = isComparedWithZero || part.Function == MathFunction.Abs;
        return looksAtSign && part.Operands.Any(operand => MayBeDotProduct(operand, blend));
    }

    /// <summary>Tells the dot product, however it is written, from a part of it such as <c>a.W * b.W</c>.</summary>
    private static bool MayBeDotProduct(Value value, Blend blend)
    {
        const double Rounding = 1e-9;
        if (!value.Contains(blend.From) || !value.Contains(blend.To))
        {
            return false;
        }

        double[]? numbers = blend.ProbesAt(Blend.OrdinaryDot).First().ValueOf(value);
        return numbers is null || Math.Abs(Math.Abs(numbers[0]) - Blend.OrdinaryDot) < Rounding;
    }
}
