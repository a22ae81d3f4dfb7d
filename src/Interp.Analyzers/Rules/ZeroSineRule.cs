using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP004: slerp weights that are divided by a sine that can be zero.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ZeroSineRule() : NamedCallRule(RuleDescriptors.ZeroSine)
{
    // With the parenthesis, so that "using" and "single" are not looked up.
    protected override IEnumerable<string> Clues(CompilationFacts compilation) => ["sin(", "sin (", "sinf("];

    protected override bool IsTelling(SyntaxToken identifier, CompilationFacts compilation) =>
        MathNames.Named(identifier.ValueText) == MathFunction.Sin && MemberOutline.Around(identifier) is { TakesAngle: true };

    protected override IEnumerable<Diagnostic> Analyze(MethodFacts facts) => SineDivisions.In(facts).Select(division => Diagnostic.Create(
        RuleDescriptors.ZeroSine,
        division.Site.Syntax.GetLocation(),
        division.IsGuardedWhenEqual
            ? "opposite inputs, which its guard lets through; the weights are then huge or NaN"
            : "equal inputs, where the result is NaN"));
}
