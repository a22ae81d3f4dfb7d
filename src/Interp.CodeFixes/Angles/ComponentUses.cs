using Interp.Analyzers.Facts.Angles;
using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.CodeFixes.Angles;

/// <summary>Follows one read of a quaternion's component, through locals, to everything that uses it.</summary>
internal sealed class ComponentUses(FixSite site, MethodFlow flow, Value component)
{
    private readonly List<AngleUse> angleUses = [.. AngleUseSearch.In(flow).Where(use => use.Angle.Contains(component))];
    private readonly HashSet<SyntaxNode> followedWrites = [];
    private readonly List<double> bounds = [];

    /// <summary>
    /// Every number in the clamps and patterns that a read reaches, even one too small to tell of an angle, such as the 0 of
    /// <c>Clamp(y, 0, 270)</c>. Null if the read also reaches code that may want the component, such as <c>y > 0.7f</c>.
    /// </summary>
    public static List<double>? BoundsOf(FixSite site, MethodFlow flow, Site read)
    {
        ComponentUses uses = new(site, flow, read.Value);
        bool FitsComponent(double bound) => bound != 0 && Math.Abs(bound) <= 1;
        return uses.IsOnlyAnAngle(read.Syntax) && !uses.bounds.Exists(FitsComponent) ? uses.bounds : null;
    }

    private bool IsOnlyAnAngle(SyntaxNode read)
    {
        List<AngleUse> around = angleUses.FindAll(use => use.Site.Syntax.Contains(read));
        if (around.Count > 0)
        {
            bounds.AddRange(around.SelectMany(use => ClampBounds(use.Site.Value).Concat(PatternBounds(use.Site.Syntax))));
            return true;
        }

        // A field may be read as a component by any other member, so only a variable of this one is followed.
        SyntaxNode? write = read.Ancestors().FirstOrDefault(node => !PassesAngleOn(node));
        if (Variables.OwnSetBy(site, write) is not { } variable)
        {
            return false;
        }

        return !followedWrites.Add(write!) || Variables.ReadsAfter(site, variable, write!).All(IsOnlyAnAngle);
    }

    /// <summary>Whether a node holds an angle if its child does, as <c>y + 10</c> and <c>new Vector3(0, y, 0)</c> do.</summary>
    private bool PassesAngleOn(SyntaxNode node) => node switch
    {
        ParenthesizedExpressionSyntax or CastExpressionSyntax or EqualsValueClauseSyntax => true,
        ArgumentSyntax or ArgumentListSyntax or ConditionalExpressionSyntax => true,
        AssignmentExpressionSyntax => false,
        _ => flow.SiteOf(node)?.Value is
        { IsQuaternion: false, Kind: ValueKind.Add or ValueKind.Subtract or ValueKind.Negate or ValueKind.Tuple }
            or { Function: MathFunction.Clamp or MathFunction.Lerp },
    };

    private IEnumerable<double> ClampBounds(Value use) =>
        use.Function == MathFunction.Clamp ? use.Operands.Select(operand => Settings.NumberOf(flow, operand)).OfType<double>() : [];

    private IEnumerable<double> PatternBounds(SyntaxNode subject)
    {
        IEnumerable<SyntaxNode> patterns = subject.Ancestors().First(node => node is not ParenthesizedExpressionSyntax) switch
        {
            IsPatternExpressionSyntax test => [test.Pattern],
            SwitchExpressionSyntax choice => choice.Arms.Select(arm => arm.Pattern),
            SwitchStatementSyntax choice => choice.Sections.SelectMany(section => section.Labels),
            _ => [],
        };
        return patterns.SelectMany(pattern => site.Model.GetOperation(pattern, site.Cancellation).DescendantsAndSelf())
            .Where(number => number.Parent is IPatternOperation)
            .Select(number => number.ConstantValue.Value)
            .Where(number => number is float or double)
            .Select(Convert.ToDouble);
    }
}
