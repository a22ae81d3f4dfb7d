using Interp.Analyzers.Facts.Probes;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>Finds slerps written as <c>(to * from⁻¹)^t * from</c> that scale an angle of more than 180°.</summary>
internal static class RelativeAngles
{
    /// <summary>The probes turn by 240° and by 120°, so without a check one scaled angle is twice the other.</summary>
    private const double LongWayRatio = 1.5;

    /// <summary>Enough to see into a Pow that is written with Log and Exp.</summary>
    private const int MaxHelpers = 8;

    public static IEnumerable<HemisphereFault> FaultsIn(MethodFlow flow) => flow.Sites
        .Where(site => !site.IsInvalid && site.Value.IsQuaternionProduct)
        .Select(site => FaultAt(flow, site))
        .OfType<HemisphereFault>();

    /// <summary>Whether a method makes a quaternion from an axis and an angle.</summary>
    public static bool IsAxisAngleFactory(ISymbol? symbol)
    {
        if (symbol is not IMethodSymbol method)
        {
            return false;
        }

        if (method is { MethodKind: MethodKind.Constructor, Parameters.Length: 2 })
        {
            return QuaternionTypes.Contains(method.ContainingType);
        }

        return Words.Has(method, "angle", "axis") && GivesQuaternion(method);
    }

    private static bool GivesQuaternion(IMethodSymbol method) => QuaternionTypes.Contains(method.ReturnType)
        || method.Parameters.Any(parameter => parameter.RefKind == RefKind.Out && QuaternionTypes.Contains(parameter.Type));

    /// <summary>The fault in <c>step * start</c> or in <c>start * step</c>.</summary>
    private static HemisphereFault? FaultAt(MethodFlow flow, Site product) =>
        FaultAt(flow, product, start: product.Value[0], step: product.Value[1])
        ?? FaultAt(flow, product, start: product.Value[1], step: product.Value[0]);

    private static HemisphereFault? FaultAt(MethodFlow flow, Site product, Value start, Value step)
    {
        foreach (Value relative in step.Parts().Where(part => part != step && part.IsQuaternionProduct))
        {
            if (EndOf(relative, start) is not { } end || MayBeChecked(flow, product, relative, start, end))
            {
                continue;
            }

            if (TurnsTheLongWay(flow, product, step, relative))
            {
                return new(HemisphereFlaw.RelativeAngle, product, product.Value, start, end);
            }
        }

        return null;
    }

    /// <summary>The <c>end</c> of <c>end * Inverse(start)</c> or of <c>Inverse(start) * end</c>; null for any other product.</summary>
    private static Value? EndOf(Value relative, Value start)
    {
        bool IsInverseOfStart(Value factor) => factor.Function is MathFunction.Inverse or MathFunction.Conjugate && factor[0] == start;
        if (IsInverseOfStart(relative[0]))
        {
            return relative[1];
        }

        return IsInverseOfStart(relative[1]) ? relative[0] : null;
    }

    /// <summary>Whether a condition, or a flip of one end, compares the ends before the relative rotation is made.</summary>
    private static bool MayBeChecked(MethodFlow flow, Site product, Value relative, Value start, Value end)
    {
        if (new EndSearch(flow, QuaternionTypes.Dimension).PairIn(start, end) is not var (first, second))
        {
            return true;
        }

        return product.Conditions.Append(start).Append(end)
            .Where(value => !value.Contains(relative))
            .Any(value => value.Contains(first) && value.Contains(second));
    }

    private static bool TurnsTheLongWay(MethodFlow flow, Site product, Value step, Value relative)
    {
        Ends ends = Ends.Relative(relative);
        List<Value> angles = ScaledAngles(flow, step, relative, ends);
        if (angles.Count == 0)
        {
            return false;
        }

        foreach (Scenario scenario in Scenario.All())
        {
            Probe far = new(flow, ends, -Blend.OrdinaryDot, scenario);
            Probe near = new(flow, ends, Blend.OrdinaryDot, scenario);
            if (!product.Conditions.All(far.Allows) || !angles.TrueForAll(angle => IsMuchLarger(angle, far, near)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The weighted angles that the step is built from: the argument of a sine, or the angle that a factory is given.</summary>
    private static List<Value> ScaledAngles(MethodFlow flow, Value step, Value relative, Ends ends)
    {
        IEnumerable<Value> helpers = step.Parts()
            .Where(part => part is { Kind: ValueKind.Call, Function: MathFunction.None or MathFunction.Pow } && part.Contains(relative))
            .Take(MaxHelpers);
        return [.. helpers.Select(flow.LookInside).OfType<Value>().Prepend(step)
            .SelectMany(value => value.Parts())
            .Where(part => part.Function == MathFunction.Sin || IsAxisAngleFactory(part.Symbol))
            .SelectMany(part => part.Operands)
            .Where(angle => NumberTypes.IsReal(angle.Type))
            .Where(angle => ends.DependenceOf(angle) == Dependence.Both && ends.HasWeightIn(angle))];
    }

    private static bool IsMuchLarger(Value angle, Probe far, Probe near)
    {
        if (far.ValueOf(angle) is not { } longer || near.ValueOf(angle) is not { } shorter)
        {
            return false;
        }

        return Math.Abs(longer[0]) > LongWayRatio * Math.Abs(shorter[0]);
    }
}
