using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Facts.Probes;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace Interp.CodeFixes.ShortestArc;

/// <summary>The code that looks at the sign of a blend's dot product, but negates neither end, or does so too late.</summary>
internal sealed class BrokenChecks
{
    private readonly MethodFlow flow;
    private readonly HemisphereFault fault;

    /// <summary>Each <c>if (dot &lt; 0)</c> that has no <c>else</c>, in order.</summary>
    private readonly List<IfStatementSyntax> tests;

    /// <summary>Each <c>Abs(dot)</c>.</summary>
    private readonly List<InvocationExpressionSyntax> magnitudes;

    private BrokenChecks(MethodFlow flow, HemisphereFault fault, List<Site> signs)
    {
        this.flow = flow;
        this.fault = fault;
        tests = [.. signs.Where(sign => sign.Value.Kind == ValueKind.Less && sign.Value[1].Is(0))
            .Select(sign => sign.Syntax.Parent)
            .OfType<IfStatementSyntax>()
            .Where(test => test is { Else: null, Parent: BlockSyntax })];
        magnitudes = [.. signs.Where(sign => sign.Value.Function == MathFunction.Abs)
            .Select(sign => sign.Syntax)
            .OfType<InvocationExpressionSyntax>()
            .Where(call => call.ArgumentList.Arguments.Count == 1)];
    }

    /// <summary>False where the checks work and only come too late, in which case they stay.</summary>
    private bool AreBroken => fault.Flaw == HemisphereFlaw.NothingNegated;

    public static BrokenChecks Of(MethodFlow flow, HemisphereFault fault) =>
        new(flow, fault, fault.Flaw is HemisphereFlaw.NothingNegated or HemisphereFlaw.FallbackFirst
            ? [.. flow.Sites.Where(site => IsSignOfDot(flow, site.Value, fault))]
            : []);

    /// <summary>
    /// Makes the first test negate an end as well as the dot product, and drops the later ones, which never hold. Null if there is
    /// no such test, if a later one has other work, or if no end is the method's own variable.
    /// </summary>
    public Repair? Complete(FixSite site, string title)
    {
        if (!AreBroken || tests.Count == 0 || !NegatesDot(tests[0]))
        {
            return null;
        }

        IfStatementSyntax test = tests[0];
        string? flip = FlipOf(site, test, fault.To) ?? FlipOf(site, test, fault.From);
        if (flip is null || ToRemoveAfter(site, test) is not { } later || later.Exists(Statements.HoldsDirectives))
        {
            return null;
        }

        List<StatementSyntax> discarded = [.. Statements.BodyOf(test).Where(new CheckBodies(site, flow, fault).IsDiscardedNegation)];
        return new(title, editor =>
        {
            StatementSyntax negation = Statements.WithCommentsOf(editor, discarded.Concat(later), flip);
            Statements.ReplaceBody(editor, test, Statements.BodyOf(test).Except(discarded).Append(negation));
            later.ForEach(dead => editor.RemoveNode(dead, SyntaxRemoveOptions.KeepUnbalancedDirectives));
        });
    }

    /// <summary>
    /// The broken tests that never hold after a flip at <paramref name="next"/>. Null if any test there guards other code, such as
    /// a line of a log, which would then never run.
    /// </summary>
    public List<IfStatementSyntax>? ToRemoveAfter(FixSite site, SyntaxNode next)
    {
        List<IfStatementSyntax> later = tests.FindAll(test => test.SpanStart > next.SpanStart);
        if (!later.TrueForAll(new CheckBodies(site, flow, fault).OnlyServesBlend))
        {
            return null;
        }

        return AreBroken ? later : [];
    }

    /// <summary>Drops each <c>Abs</c> that a new flip before <paramref name="next"/> leaves with nothing to do.</summary>
    public void RemoveMagnitudesAfter(SyntaxEditor editor, SyntaxNode next)
    {
        if (!AreBroken)
        {
            return;
        }

        bool IsInTest(SyntaxNode call) => tests.Exists(test => test.Contains(call));
        foreach (InvocationExpressionSyntax call in magnitudes.Where(call => call.SpanStart >= next.SpanStart && !IsInTest(call)))
        {
            editor.ReplaceNode(call, (current, _) =>
                Templates.Fill("{0}", ((InvocationExpressionSyntax)current).ArgumentList.Arguments[0].Expression).WithTriviaFrom(current));
        }
    }

    /// <summary>Whether a value is the <c>Abs</c> of the ends' dot product, or compares that product.</summary>
    private static bool IsSignOfDot(MethodFlow flow, Value value, HemisphereFault fault)
    {
        const double Rounding = 1e-9;
        if (value.Kind != ValueKind.Less && value.Function != MathFunction.Abs)
        {
            return false;
        }

        Ends ends = Ends.Pair(fault.From, fault.To, QuaternionTypes.Dimension);
        double[]? operand = new Probe(flow, ends, Blend.OrdinaryDot, Scenario.All()[0]).ValueOf(value[0]);
        return ends.DependenceOf(value[0]) == Dependence.Both && operand is { Length: 1 }
            && Math.Abs(operand[0] - Blend.OrdinaryDot) < Rounding;
    }

    private bool NegatesDot(IfStatementSyntax test) => Statements.BodyOf(test).Any(line =>
        line is ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax write }
        && flow.SiteOf(write)?.Value is { Kind: ValueKind.Negate } negated
        && negated[0] == flow.SiteOf(test.Condition)!.Value[0]);

    /// <summary>The statement that negates an end, if the blend reads it from a variable of this method after the test.</summary>
    private string? FlipOf(FixSite site, IfStatementSyntax test, Value end)
    {
        StatementSyntax? next = ((BlockSyntax)test.Parent!).Statements.SkipWhile(statement => statement != test).Skip(1).FirstOrDefault();
        if (next is null || !test.Parent.Span.Contains(fault.Site.Syntax.Span))
        {
            return null;
        }

        EndReads? reads = EndReads.Find(site, flow, end, new(next, ReturnsValue: false), test.Parent.Span.End);
        if (reads is null || !reads.IsOwnVariable(site))
        {
            return null;
        }

        if (new BlendInputs(site, flow, fault).IsInAnotherBlend(end) || new ComponentTests(flow, fault).ShowSignOf(end, next, removed: []))
        {
            return null;
        }

        string name = reads.Expression.ToString();
        return TupleCode.Of(site, reads.Type)?.Negate(name) is { } negated ? $"{name} = {negated};" : null;
    }
}
