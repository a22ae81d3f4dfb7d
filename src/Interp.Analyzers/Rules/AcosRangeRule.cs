using System.Collections.Immutable;
using Interp.Analyzers.Facts.Origins;
using Interp.Analyzers.Facts.Ranges;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP001 and INTERP008: an argument of Acos or Asin that is not proven in range, with or without a risky origin.</summary>
internal sealed class AcosRangeRule() : UsageRule(RuleDescriptors.UnclampedAcos, RuleDescriptors.UnprovenAcos)
{
    /// <summary>The diagnostic has this property when the argument is an angle, which a clamp would only hide.</summary>
    public const string IsAngleProperty = "IsAngle";

    public override bool CanReport(Clues clues) => clues.HasAll(Clues.ArcFunction);

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow)
    {
        ArcFunctions functions = ArcFunctions.Of(flow.Compilation);
        foreach (IInvocationOperation call in flow.Operation.Descendants().OfType<IInvocationOperation>())
        {
            foreach (IOperation argument in functions.ArgumentsOf(flow, call))
            {
                if (flow.SiteOf(call) is not { } site || flow.SiteOf(argument)?.Value is not { } value)
                {
                    continue;
                }

                // A wrapper of Acos is judged where it is called.
                if (functions.IsForwarded(flow, value))
                {
                    continue;
                }

                if (Check(flow, site, value, call.TargetMethod.Name, argument.Syntax.GetLocation()) is { } diagnostic)
                {
                    yield return diagnostic;
                }
            }
        }
    }

    private static Diagnostic? Check(MethodFlow flow, Site call, Value argument, string callee, Location location)
    {
        Interval range = RangeQuery.Of(flow, argument, call.Conditions);
        bool isInRange = Rounding.IsInDomain(range, argument.Type) || GeometricGuards.ExcludeFlatTriangle(argument, call.Conditions);
        if (isInRange || Rounding.IsNaNHandled(flow, call.Value) || AbsorbedNaNs.IsHarmless(flow, call.Value, range))
        {
            return null;
        }

        if (IsAngle(argument))
        {
            ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty.Add(IsAngleProperty, null);
            return Diagnostic.Create(
                RuleDescriptors.UnclampedAcos, location, properties, $"The argument of '{callee}' is itself an angle; it is often past ±1");
        }

        if (RiskyOriginOf(flow, call, argument) is { } origin)
        {
            string message = $"The argument of '{callee}' comes from {origin.Description}; rounding can push it past ±1";
            return Diagnostic.Create(RuleDescriptors.UnclampedAcos, location, message);
        }

        return call.IsInvalid
            ? null
            : Diagnostic.Create(RuleDescriptors.UnprovenAcos, location, $"Nothing shows that the argument of '{callee}' is in range");
    }

    private static bool IsAngle(Value argument) => Sums.FactorsOf(argument).Factors is { Length: 1 } only
        && only[0].Function is MathFunction.Acos or MathFunction.Asin or MathFunction.Atan or MathFunction.Atan2;

    private static Origin? RiskyOriginOf(MethodFlow flow, Site call, Value argument)
    {
        Origin? origin = new OriginQuery(flow).Find(argument) ?? ScalarParts.OriginOf(flow, call, argument);
        if (origin is null || BrokenCode.Touches(flow, call, origin.Value))
        {
            return null;
        }

        // Asin of the spherical law of cosines is an altitude, which overflows only at the exact zenith. Acos of it is a distance,
        // which overflows for any two equal points.
        if (call.Value.Function == MathFunction.Asin && Formulas.IsTrigonometric(flow.Values, origin.Value))
        {
            return null;
        }

        bool CanOverflow(PathConditions conditions) => Rounding.CanOverflow(flow, argument, origin, conditions);
        bool usesNaN = CanOverflow(call.Conditions) && new AngleUses(flow, call.Value).Any(CanOverflow);
        return usesNaN ? origin : null;
    }
}
