using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Rules;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.ShortestArc;

/// <summary>Flips one end before anything combines it with the other, or repairs the check that is there.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class HemisphereFix() : FactFix(RuleDescriptors.MissingHemisphereCheck)
{
    private const string Title = "Take the shorter arc";

    protected override UsageRule TrialRule { get; } = new HemisphereRule();

    protected override Repair? Plan(FixSite site, MethodFlow flow)
    {
        if (Hemispheres.FaultsIn(flow).FirstOrDefault(found => IsAt(site, found.Site)) is not { } fault)
        {
            return null;
        }

        if (fault.Flaw == HemisphereFlaw.RunningSum)
        {
            return FlipSample(site, flow, fault);
        }

        if (CallRenames.UseNlerp(site, fault.Result) is { } nlerp)
        {
            return nlerp;
        }

        if (new ComponentTests(flow, fault) is { IsEmpty: false } componentTests)
        {
            return componentTests.UseDotProduct(site, Title) ?? EndFlip.Plan(site, flow, fault, Title);
        }

        return fault.Flaw switch
        {
            HemisphereFlaw.SignOfZero => ReplaceSigns(site, flow, fault),
            HemisphereFlaw.Reversed => ReverseTest(flow, fault),
            _ => BrokenChecks.Of(flow, fault).Complete(site, Title) ?? EndFlip.Plan(site, flow, fault, Title),
        };
    }

    private static string SuffixOf(ITypeSymbol? number) => number?.SpecialType switch
    {
        SpecialType.System_Single => "f",
        SpecialType.System_Double => ".0",
        _ => "",
    };

    private static Repair? ReplaceSigns(FixSite site, MethodFlow flow, HemisphereFault fault)
    {
        BlendInputs inputs = new(site, flow, fault);
        List<(SyntaxNode Call, string Test)> signs =
        [
            .. from sign in flow.Sites
               where sign is { Value.Function: MathFunction.Sign, Syntax: InvocationExpressionSyntax } && fault.IsOfBothEnds(sign.Value)
               where inputs.GoesOnlyIntoBlend(sign.Syntax)
               let dot = PartOf(flow, sign.Syntax, sign.Value[0])
               where dot is not null
               let suffix = SuffixOf(sign.Value.Type)
               let test = $"{Expressions.Operand(dot)} < 0 ? -1{suffix} : 1{suffix}"
               where Expressions.TypeAt(site, sign.Syntax, test) is not null
               select (sign.Syntax, sign.Syntax.Parent is EqualsValueClauseSyntax or AssignmentExpressionSyntax ? test : $"({test})"),
        ];
        return signs.Count == 0
            ? null
            : new(Title, editor => signs.ForEach(sign => Expressions.Replace(editor, sign.Call, _ => sign.Test)));
    }

    private static Repair? ReverseTest(MethodFlow flow, HemisphereFault fault)
    {
        List<BinaryExpressionSyntax> tests =
        [
            .. flow.Sites
                .Where(test => test.Value.Kind is ValueKind.Less or ValueKind.LessOrEqual)
                .Where(test => test.Value.Operands.Any(side => side.Is(0)) && fault.IsOfBothEnds(test.Value))
                .Select(test => test.Syntax).OfType<BinaryExpressionSyntax>(),
        ];
        if (tests.Count != 1)
        {
            return null;
        }

        string opposite = tests[0].OperatorToken.Text switch { "<" => ">=", "<=" => ">", _ => "<" };
        return new(Title, editor => Expressions.Replace(editor, tests[0], _ => $"{tests[0].Left} {opposite} {tests[0].Right}"));
    }

    /// <summary>Gives each sample the sign that agrees with the sum so far.</summary>
    private static Repair? FlipSample(FixSite site, MethodFlow flow, HemisphereFault fault)
    {
        if (OperandOf(flow, site.Expression, value => value == fault.From) is not { } total
            || OperandOf(flow, site.Expression, value => value == fault.To) is not { } sample)
        {
            return null;
        }

        bool canBeRepeated = !sample.DescendantNodesAndSelf()
            .Any(node => node is InvocationExpressionSyntax or PostfixUnaryExpressionSyntax || SideEffects.MayBeIn(node));
        if (!canBeRepeated || TupleCode.Of(site, fault.To.Type) is not { } code)
        {
            return null;
        }

        if (code.Dot(total.ToString(), sample.ToString()) is not { } dot || code.Negate(sample.ToString()) is not { } negated)
        {
            return null;
        }

        string aligned = $"{dot} < 0 ? {negated} : {sample}";
        string term = sample.Parent is AssignmentExpressionSyntax ? aligned : $"({aligned})";
        return new(Title, editor => Expressions.Replace(editor, sample, _ => term));
    }
}
