using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP007: a linear blend of Euler angles or of Atan2 results.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AngleLerpRule() : NamedCallRule(RuleDescriptors.LinearAngleBlend)
{
    protected override IEnumerable<string> Clues(CompilationFacts compilation) => ["atan2", "euler"];

    protected override bool IsTelling(SyntaxToken identifier, CompilationFacts compilation) =>
        MemberOutline.Around(identifier) is { MayLerp: true };

    protected override IEnumerable<Diagnostic> Analyze(MethodFacts facts) => WrappedAngles.In(facts).Select(blend => Diagnostic.Create(
        RuleDescriptors.LinearAngleBlend,
        blend.Lerp.Site.Syntax.GetLocation(),
        $"This is a linear blend of an angle from '{blend.Source.Name}'"));
}
