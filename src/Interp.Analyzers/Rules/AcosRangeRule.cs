using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP001 and INTERP008: an argument of Acos or Asin that is not proven in range, with or without a risky origin.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AcosRangeRule() : NamedCallRule(RuleDescriptors.UnclampedAcos, RuleDescriptors.UnprovenAcos)
{
    protected override IEnumerable<string> Clues(CompilationFacts compilation) => ArcFunctions.Of(compilation).Clues;

    protected override bool IsTelling(SyntaxToken identifier, CompilationFacts compilation) =>
        ArcFunctions.Of(compilation).IsName(identifier.ValueText);

    protected override IEnumerable<Diagnostic> Analyze(MethodFacts facts)
    {
        ArcFunctions functions = ArcFunctions.Of(facts.Compilation);
        foreach (IInvocationOperation call in facts.Operation.Descendants().OfType<IInvocationOperation>())
        {
            foreach (IOperation argument in functions.ArgumentsOf(call))
            {
                if (facts.SiteOf(call) is { } site
                    && facts.SiteOf(argument)?.Value is { } value
                    && !functions.IsForwarded(value)
                    && !Rounding.IsInDomain(facts.RangeOf(value, site.Known), value.Type)
                    && Check(facts, site, value, call.TargetMethod.Name, argument.Syntax.GetLocation()) is { } diagnostic)
                {
                    yield return diagnostic;
                }
            }
        }
    }

    private static Diagnostic? Check(MethodFacts facts, Site call, Value argument, string callee, Location location)
    {
        if (new OriginQuery(facts).Find(argument) is { } origin
            && !BrokenCode.Touches(facts, call, origin.Value)
            && Rounding.CanOverflow(facts, argument, origin, call.Known)
            && !Rounding.IsNaNHandled(facts, call.Value)
            && new AngleUses(facts, call.Value).Any(known => Rounding.CanOverflow(facts, argument, origin, known)))
        {
            return Diagnostic.Create(
                RuleDescriptors.UnclampedAcos, location, $"The argument of '{callee}' comes from {origin.Description}");
        }

        return call.IsInvalid
            ? null
            : Diagnostic.Create(RuleDescriptors.UnprovenAcos, location, $"Nothing shows that the argument of '{callee}' is in range");
    }
}
