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

    public static IEnumerable<RawLerp> In(MethodFlow flow) => BlendSearch.In(flow, blend => MayHaveToBeUnit(flow, blend))
        .Where(blend => !IsNormalizedIfNeeded(flow, blend))
        .Select(blend => Dots.Select(dot => At(flow, blend, dot)).FirstOrDefault(lerp => lerp is not null))
        .OfType<RawLerp>()
        .Where(lerp => !Words.Has(lerp.Site.Function, RawWords)
            && !Words.Has(flow.Symbol, RawWords)
            && !HelperCalls.AllNormalize(flow, lerp.Exit.Function));

    private static bool MayHaveToBeUnit(MethodFlow flow, Blend blend) => flow.Exits.Any(exit => MustBeUnit(flow, blend, exit));

    private static RawLerp? At(MethodFlow flow, Blend blend, double dot)
    {
        if (!blend.ProbesAt(dot).All(probe => IsLerp(blend, probe) && UnnormalizedExit(flow, blend, probe) is not null))
        {
            return null;
        }

        Probe example = blend.ProbesAt(dot).First();
        if (blend.SiteAt(example) is not { } site)
        {
            return null;
        }

        return new(blend, site, UnnormalizedExit(flow, blend, example)!, IsFallback: Math.Abs(dot) == NearlyEqual);
    }

    private static bool IsLerp(Blend blend, Probe probe)
    {
        if (blend.WeightsAt(probe) is not { AreLinear: true, UsesBothEnds: true } weights)
        {
            return false;
        }

        // A blend that takes the longer arc lacks a flip, which another rule reports.
        bool takesShorterArc = weights.HaveSameSign == (probe.Dot > 0);
        return takesShorterArc && IsShort(probe, blend);
    }

    private static Exit? UnnormalizedExit(MethodFlow flow, Blend blend, Probe probe) => EscapingValues.Of(flow).ExitsOf(blend.Sum, probe)
        .FirstOrDefault(exit => MustBeUnit(flow, blend, exit) && !IsNormalizedLater(flow, blend, exit));

    /// <summary>Next to dot = 1 a slerp's weights are linear too, but only a lerp is short, by t(1 - t)(1 - dot).</summary>
    private static bool IsShort(Probe probe, Blend blend)
    {
        const double LeastShortfall = 1e-3;
        return 1 - Tuples.Length(probe.ValueOf(blend.Sum)!) > LeastShortfall * (1 - Math.Abs(probe.Dot));
    }

    private static bool MustBeUnit(MethodFlow flow, Blend blend, Exit exit)
    {
        if (IsMarkedUnit(exit))
        {
            return true;
        }

        // An engine's setter, such as Unity's Transform.rotation, normalises for itself.
        if (exit.Target is IPropertySymbol { DeclaringSyntaxReferences.IsEmpty: true, IsIndexer: false })
        {
            return false;
        }

        bool isRotation = QuaternionTypes.Contains(exit.Type) && blend.IsOfRotations;
        bool leavesAsDirection = exit.Type is { } type && InterpAttributes.WrittenKind(type) == InterpolationKind.Direction;
        bool isGeneratedDirection = UnitContracts.GeneratedKindOf(blend.Sum) == InterpolationKind.Direction;
        if (isRotation || leavesAsDirection || isGeneratedDirection)
        {
            return true;
        }

        bool mayBePoint = exit.Kind == ExitKind.Store || Words.Has(flow.Symbol, "position", "point");
        bool IsUnit(Value end) => UnitContracts.IsDeclaredUnit(end) || Normalizes(blend.Sum, end);
        return !mayBePoint && IsUnit(blend.From) && IsUnit(blend.To);
    }

    private static bool IsMarkedUnit(Exit exit)
    {
        if (exit.Kind == ExitKind.Return)
        {
            return exit.Function is IMethodSymbol method && UnitContracts.ReturnsUnit(method);
        }

        return exit.Target is { } target && UnitContracts.IsMarked(target);
    }

    /// <summary>Whether the code tests the length of the result and normalises it on some path, by a tolerance of its own.</summary>
    private static bool IsNormalizedIfNeeded(MethodFlow flow, Blend blend) =>
        flow.Sites.Any(site => site.Value.Function is MathFunction.Length or MathFunction.LengthSquared && site.Value[0] == blend.Sum)
        && EscapingValues.Of(flow).Values.Any(value => value.Function == MathFunction.Normalize && value[0] == blend.Sum);

    /// <summary>A stored value may be put right by a later call on its owner, such as <c>Renormalize()</c>.</summary>
    private static bool IsNormalizedLater(MethodFlow flow, Blend blend, Exit exit) => exit.Kind == ExitKind.Store && flow.Sites
        .Select(site => site.Value)
        .Where(call => call.Kind == ValueKind.Call && call.Operands.Any(owner => owner.Shape is null && owner.Contains(blend.Sum)))
        .Any(call => Words.Has(call.Symbol, "normal*", "renormal*") || Normalizes(flow.LookInside(call), blend.Sum));

    private static bool Normalizes(Value? result, Value tuple) =>
        result is not null && result.Parts().Any(part => part.Function == MathFunction.Normalize && part[0] == tuple);
}
