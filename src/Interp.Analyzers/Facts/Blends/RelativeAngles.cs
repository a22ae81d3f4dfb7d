using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts;

/// <summary>Finds slerps written as <c>(to * from⁻¹)^t * from</c> that scale an angle of more than 180°.</summary>
internal static class RelativeAngles
{
    /// <summary>The probes turn by 240° and by 120°, so without a check one scaled angle is twice the other.</summary>
    private const double LongWayRatio = 1.5;

    /// <summary>Enough to see into a Pow that is written with Log and Exp.</summary>
    private const int MaxHelpers = 8;

    public static IEnumerable<HemisphereFault> FaultsIn(MethodFacts facts)
    {
        List<string> names = [.. facts.Operation.DescendantsAndSelf().Select(operation => operation switch
        {
            IInvocationOperation call => call.TargetMethod.Name,
            IPropertyReferenceOperation property => property.Property.Name,
            _ => "",
        })];
        bool mayScaleAngle = names.Exists(name => MathNames.Named(name) is MathFunction.Inverse or MathFunction.Conjugate)
            && names.Exists(MayTakeAngle);
        return mayScaleAngle
            ? facts.Sites.Where(site => !site.IsInvalid && IsProduct(site.Value))
                .Select(site => FaultAt(facts, site))
                .OfType<HemisphereFault>()
            : [];
    }

    /// <summary>Whether a member of this name may give the angle of a quaternion, or scale it.</summary>
    public static bool MayTakeAngle(string name) => MathNames.Named(name) is MathFunction.Acos or MathFunction.Atan2 or MathFunction.Pow
        || name is "Angle" or "GetAngle" or "ToAngleAxis" or "ToAxisAngle" or "GetAxisAngle" or "GetAngleAxis" or "Power";

    private static bool IsProduct(Value value) =>
        (value.Kind == ValueKind.Multiply || value.Function == MathFunction.Concatenate)
            && value.Operands.All(operand => operand.IsQuaternion);

    private static bool IsAxisAngleFactory(Value value) =>
        value is { Kind: ValueKind.Call, IsQuaternion: true }
            && (Names.Has(value.Symbol, "angle", "axis") || value is { Symbol.Name: ".ctor", Operands.Length: 2 });

    private static HemisphereFault? FaultAt(MethodFacts facts, Site site) => (
        from side in Enumerable.Range(0, 2)
        let start = site.Value[side]
        let step = site.Value[1 - side]
        from relative in step.Parts().Where(part => part != step && IsProduct(part))
        from inverted in Enumerable.Range(0, 2)
        let end = relative[1 - inverted]
        where relative[inverted].Function is MathFunction.Inverse or MathFunction.Conjugate && relative[inverted][0] == start
        where new EndSearch(facts, Tuples.QuaternionDimension).PairIn(start, end) is var (first, second)
            && !site.Known.Append(start)
                .Append(end)
                .Any(value => !value.Contains(relative) && value.Contains(first) && value.Contains(second))
            && TurnsTheLongWay(facts, site, step, relative)
        select new HemisphereFault(HemisphereFlaw.RelativeAngle, site, site.Value, start, end)).FirstOrDefault();

    private static bool TurnsTheLongWay(MethodFacts facts, Site site, Value step, Value relative)
    {
        Ends ends = Ends.Relative(relative);
        IEnumerable<Value> helpers = step.Parts()
            .Where(part => part is { Kind: ValueKind.Call, Function: MathFunction.None or MathFunction.Pow } && part.Contains(relative))
            .Take(MaxHelpers);
        IEnumerable<Value> parts = helpers.Select(facts.LookInside).OfType<Value>().Prepend(step).SelectMany(value => value.Parts());

        // What the rotation is rebuilt from: the argument of a sine, or the angle that a factory is given.
        List<Value> angles =
        [
            .. from part in parts
               where part.Function == MathFunction.Sin || IsAxisAngleFactory(part)
               from angle in part.Operands
               where NumberTypes.IsReal(angle.Type) && ends.DependenceOf(angle) == Dependence.Both && ends.HasWeightIn(angle)
               select angle,
        ];
        return angles.Count > 0 && Scenario.All().All(scenario =>
        {
            Probe far = new(facts, ends, -Blend.OrdinaryDot, scenario);
            Probe near = new(facts, ends, Blend.OrdinaryDot, scenario);
            return site.Known.All(far.Allows)
                && angles.All(
                    angle => far.ValueOf(angle) is { } longer
                        && near.ValueOf(angle) is { } shorter
                        && Math.Abs(longer[0]) > LongWayRatio * Math.Abs(shorter[0]));
        });
    }
}
