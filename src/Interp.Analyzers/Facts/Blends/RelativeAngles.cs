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
    public static bool IsAxisAngleFactory(ISymbol? symbol) => symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor, Parameters.Length: 2 } => QuaternionTypes.Contains(symbol.ContainingType),
        IMethodSymbol method when Words.Has(method, "angle", "axis") => QuaternionTypes.Contains(method.ReturnType)
            || method.Parameters.Any(parameter => parameter.RefKind == RefKind.Out && QuaternionTypes.Contains(parameter.Type)),
        _ => false,
    };

    private static HemisphereFault? FaultAt(MethodFlow flow, Site site) => (
        from side in Enumerable.Range(0, 2)
        let start = site.Value[side]
        let step = site.Value[1 - side]
        from relative in step.Parts().Where(part => part != step && part.IsQuaternionProduct)
        from inverted in Enumerable.Range(0, 2)
        let end = relative[1 - inverted]
        where relative[inverted].Function is MathFunction.Inverse or MathFunction.Conjugate && relative[inverted][0] == start
        where new EndSearch(flow, QuaternionTypes.Dimension).PairIn(start, end) is var (first, second)
            && !site.Conditions.Append(start)
                .Append(end)
                .Any(value => !value.Contains(relative) && value.Contains(first) && value.Contains(second))
            && TurnsTheLongWay(flow, site, step, relative)
        select new HemisphereFault(HemisphereFlaw.RelativeAngle, site, site.Value, start, end)).FirstOrDefault();

    private static bool TurnsTheLongWay(MethodFlow flow, Site site, Value step, Value relative)
    {
        Ends ends = Ends.Relative(relative);
        IEnumerable<Value> helpers = step.Parts()
            .Where(part => part is { Kind: ValueKind.Call, Function: MathFunction.None or MathFunction.Pow } && part.Contains(relative))
            .Take(MaxHelpers);
        IEnumerable<Value> parts = helpers.Select(flow.LookInside).OfType<Value>().Prepend(step).SelectMany(value => value.Parts());

        // What the rotation is rebuilt from: the argument of a sine, or the angle that a factory is given.
        List<Value> angles =
        [
            .. from part in parts
               where part.Function == MathFunction.Sin || IsAxisAngleFactory(part.Symbol)
               from angle in part.Operands
               where NumberTypes.IsReal(angle.Type) && ends.DependenceOf(angle) == Dependence.Both && ends.HasWeightIn(angle)
               select angle,
        ];
        return angles.Count > 0 && Scenario.All().All(scenario =>
        {
            Probe far = new(flow, ends, -Blend.OrdinaryDot, scenario);
            Probe near = new(flow, ends, Blend.OrdinaryDot, scenario);
            return site.Conditions.All(far.Allows)
                && angles.All(
                    angle => far.ValueOf(angle) is { } longer
                        && near.ValueOf(angle) is { } shorter
                        && Math.Abs(longer[0]) > LongWayRatio * Math.Abs(shorter[0]));
        });
    }
}
