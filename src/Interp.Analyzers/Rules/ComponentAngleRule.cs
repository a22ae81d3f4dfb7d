using Interp.Analyzers.Facts.Angles;
using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP009: a quaternion's component used as an angle, as in <c>rotation.y > 45</c>.</summary>
internal sealed class ComponentAngleRule() : UsageRule(RuleDescriptors.ComponentAsAngle)
{
    public override bool CanReport(Clues clues) => clues.HasAll(Clues.QuaternionComponent);

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow) => ComponentAngles.In(flow).Select(angle => Diagnostic.Create(
        RuleDescriptors.ComponentAsAngle, angle.Read.Syntax.GetLocation(), $"'{angle.Read.Syntax}' {angle.Use}"));
}
