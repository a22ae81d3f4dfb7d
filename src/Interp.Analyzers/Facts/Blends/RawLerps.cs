using Interp.Analyzers.Facts.Probes;
using Interp.Analyzers.Facts.UnitLength;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>A lerp of unit values that leaves by <paramref name="Exit"/> as it is.</summary>
internal sealed record RawLerp(Blend Blend, Site Site, Exit Exit, bool IsFallback);

/// <summary>Finds the lerped rotations and directions that leave a member without being normalised.</summary>
internal static class RawLerps
{
    /// <summary>
    /// A chord is short by at most (1 - dot) / 4. Nearer to 1 than this, that is inside the 1e-3 which counts as unit length.
    /// </summary>
    private const double NearlyEqual = 1 - 4e-3;

    private static readonly double[] Dots = [Blend.OrdinaryDot, -Blend.OrdinaryDot, NearlyEqual, -NearlyEqual];

    private static readonly string[] RawWords =
        ["unnormal*", "nonormal*", "nonnormal*", "notnormal*", "withoutnormal*", "lerpraw", "rawlerp", "componentwise"];

    public static IEnumerable<RawLerp> In(MethodFlow flow) => BlendSearch.In(flow)
        .Where(blend => !IsNormalizedIfNeeded(flow, blend))
        .Select(blend => Dots.Select(dot => At(flow, blend, dot)).FirstOrDefault(lerp => lerp is not null))
        .OfType<RawLerp>()
        .Where(lerp => !Words.Has(lerp.Site.Function, RawWords)
            && !Words.Has(flow.Symbol, RawWords)
            && !HelperCalls.AllNormalize(flow, lerp.Exit.Function));

    private static RawLerp? At(MethodFlow flow, Blend blend, double dot)
    {
        // Behind a negative dot product only the flipped branch counts; anything else there lacks a flip, not a Normalize.
        bool IsLerp(Probe probe) =>
            blend.WeightsAt(probe) is { AreLinear: true, UsesBothEnds: true } weights
            && weights.HaveSameSign == (dot > 0)
            && IsShort(probe, blend);

        Exit? ExitAt(Probe probe) => EscapingValues.Of(flow).ExitsOf(blend.Sum, probe)
            .FirstOrDefault(exit => MustBeUnit(flow, blend, exit) && !IsNormalizedLater(flow, blend, exit));

        return blend.ProbesAt(dot).All(probe => IsLerp(probe) && ExitAt(probe) is not null)
            && blend.ProbesAt(dot).First() is var witness
            && blend.SiteAt(witness) is { } site
                ? new(blend, site, ExitAt(witness)!, Math.Abs(dot) == NearlyEqual)
                : null;
    }

    /// <summary>Next to dot = 1 a slerp's weights are linear too, but only a lerp is short, by t(1 - t)(1 - dot).</summary>
    private static bool IsShort(Probe probe, Blend blend)
    {
        const double LeastShare = 1e-3;
        return 1 - Tuples.Length(probe.ValueOf(blend.Sum)!) > LeastShare * (1 - Math.Abs(probe.Dot));
    }

    private static bool MustBeUnit(MethodFlow flow, Blend blend, Exit exit)
    {
        // An engine's setter, such as Unity's Transform.rotation, normalises for itself.
        if (exit.Target is IPropertySymbol { DeclaringSyntaxReferences.IsEmpty: true, IsIndexer: false } setter
            && !UnitContracts.IsMarked(setter))
        {
            return false;
        }

        bool IsUnit(Value end) =>
            UnitContracts.IsDeclaredUnit(end) || blend.Sum.Parts().Any(part => part.Function == MathFunction.Normalize && part[0] == end);
        bool isMarked = exit.Kind == ExitKind.Return
            ? exit.Function is IMethodSymbol method && UnitContracts.ReturnsUnit(method)
            : exit.Target is { } target && UnitContracts.IsMarked(target);
        return isMarked
            || (QuaternionTypes.Contains(exit.Type) && blend.IsOfRotations)
            || (exit.Type is { } type && InterpAttributes.WrittenKind(type) == InterpolationKind.Direction)
            || UnitContracts.GeneratedKindOf(blend.Sum) == InterpolationKind.Direction
            || (exit.Kind != ExitKind.Store && IsUnit(blend.From) && IsUnit(blend.To) && !Words.Has(flow.Symbol, "position", "point"));
    }

    /// <summary>Code that measures the result has chosen its own tolerance.</summary>
    private static bool IsNormalizedIfNeeded(MethodFlow flow, Blend blend) =>
        flow.Sites.Any(site => site.Value.Function is MathFunction.Length or MathFunction.LengthSquared && site.Value[0] == blend.Sum)
        && EscapingValues.Of(flow).Values.Any(value => value.Function == MathFunction.Normalize && value[0] == blend.Sum);

    /// <summary>A stored value may be put right by a later call on its owner, such as <c>Renormalize()</c>.</summary>
    private static bool IsNormalizedLater(MethodFlow flow, Blend blend, Exit exit) =>
        exit.Kind == ExitKind.Store
        && flow.Sites.Any(site => site.Value.Kind == ValueKind.Call
            && site.Value.Operands.Any(owner => owner.Shape is null && owner.Contains(blend.Sum))
            && (Words.Has(site.Value.Symbol, "normal*", "renormal*") || Normalizes(flow.LookInside(site.Value), blend.Sum)));

    private static bool Normalizes(Value? result, Value sum) =>
        result is not null && result.Parts().Any(part => part.Function == MathFunction.Normalize && part[0] == sum);
}
