using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP006: <c>x = Lerp(x, target, k * deltaTime)</c>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class FrameRateRule() : NamedCallRule(RuleDescriptors.FrameRateDependentLerp)
{
    protected override IEnumerable<string> Clues(CompilationFacts compilation) => FrameTimes.Clues;

    protected override bool IsTelling(SyntaxToken identifier, CompilationFacts compilation) =>
        FrameTimes.MayName(identifier.ValueText) && MemberOutline.Around(identifier) is { MayLerp: true };

    protected override IEnumerable<Diagnostic> Analyze(MethodFacts facts) => Smoothings.In(facts).Select(smoothing => Diagnostic.Create(
        RuleDescriptors.FrameRateDependentLerp,
        smoothing.Lerp.Site.Syntax.GetLocation(),
        $"This value moves toward its target by a share that is in proportion to '{smoothing.FrameTime.Symbol!.Name}'"));
}
