using Interp.Analyzers.Facts.Origins;
using Interp.Analyzers.Facts.Ranges;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP001 and INTERP008: an argument of Acos or Asin that is not proven in range, with or without a risky origin.</summary>
internal sealed class AcosRangeRule() : UsageRule(RuleDescriptors.UnclampedAcos, RuleDescriptors.UnprovenAcos)
{
    public override bool CanReport(Clues clues) => clues.HasAll(Clues.ArcFunction);

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow)
    {
        ArcFunctions functions = ArcFunctions.Of(flow.Compilation);
        foreach (IInvocationOperation call in flow.Operation.Descendants().OfType<IInvocationOperation>())
        {
            foreach (IOperation argument in functions.ArgumentsOf(flow, call))
            {
                if (flow.SiteOf(call) is { } site
                    && flow.SiteOf(argument)?.Value is { } value
                    && !functions.IsForwarded(flow, value)
                    && !Rounding.IsInDomain(RangeQuery.Of(flow, value, site.Conditions), value.Type)
                    && Check(flow, site, value, call.TargetMethod.Name, argument.Syntax.GetLocation()) is { } diagnostic)
                {
                    yield return diagnostic;
                }
            }
        }
    }

    private static Diagnostic? Check(MethodFlow flow, Site call, Value argument, string callee, Location location)
    {
        if (new OriginQuery(flow).Find(argument) is { } origin
            && !BrokenCode.Touches(flow, call, origin.Value)
            && Rounding.CanOverflow(flow, argument, origin, call.Conditions)
            && !Rounding.IsNaNHandled(flow, call.Value)
            && new AngleUses(flow, call.Value).Any(known => Rounding.CanOverflow(flow, argument, origin, known)))
        {
            return Diagnostic.Create(
                RuleDescriptors.UnclampedAcos, location, $"The argument of '{callee}' comes from {origin.Description}");
        }

        return call.IsInvalid
            ? null
            : Diagnostic.Create(RuleDescriptors.UnprovenAcos, location, $"Nothing shows that the argument of '{callee}' is in range");
    }
}
