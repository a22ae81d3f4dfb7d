using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Facts.Probes;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace Interp.CodeFixes.ShortestArc;

/// <summary>The code that looks at the sign of a blend's dot product, but negates neither end.</summary>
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
            .Where(test => test is { Else: null, Parent: BlockSyntax })
            .Where(test => Statements.BodyOf(test).All(line => line is ExpressionStatementSyntax))];
        magnitudes = [.. signs.Where(sign => sign.Value.Function == MathFunction.Abs)
            .Select(sign => sign.Syntax)
            .OfType<InvocationExpressionSyntax>()
            .Where(call => call.ArgumentList.Arguments.Count == 1)];
    }

    public static BrokenChecks Of(MethodFlow flow, HemisphereFault fault) => new(
        flow,
        fault,
        fault.Flaw == HemisphereFlaw.NothingNegated ? [.. flow.Sites.Where(site => IsSignOfDot(flow, site.Value, fault))] : []);

    /// <summary>
    /// Makes the first test negate an end as well as the dot product, and drops the later ones, which never hold. Null if there is
    /// no such test, or if no end is the method's own variable.
    /// </summary>
    public Repair? Complete(FixSite site, string title)
    {
        if (tests.Count == 0 || !NegatesDot(tests[0]))
        {
            return null;
        }

        IfStatementSyntax test = tests[0];
        string? flip = FlipOf(site, test, fault.To) ?? FlipOf(site, test, fault.From);
        if (flip is null)
        {
            return null;
        }

        return new(title, editor =>
        {
            // The old lines that touch the ends had no effect on the blend, so the flip replaces them.
            IEnumerable<StatementSyntax> kept = Statements.BodyOf(test).Where(line => !TouchesAnEnd(line));
            Statements.ReplaceBody(editor, test, kept.Append(SyntaxFactory.ParseStatement(flip)));
            tests.Skip(1).ToList().ForEach(dead => editor.RemoveNode(dead, SyntaxRemoveOptions.KeepUnbalancedDirectives));
        });
    }

    /// <summary>Drops the checks that a new flip before <paramref name="next"/> leaves with nothing to do.</summary>
    public void RemoveAfter(SyntaxEditor editor, SyntaxNode next)
    {
        bool IsInTest(SyntaxNode call) => tests.Exists(test => test.Contains(call));
        foreach (InvocationExpressionSyntax call in magnitudes.Where(call => call.SpanStart >= next.SpanStart && !IsInTest(call)))
        {
            editor.ReplaceNode(call, (current, _) =>
                Templates.Fill("{0}", ((InvocationExpressionSyntax)current).ArgumentList.Arguments[0].Expression).WithTriviaFrom(current));
        }

        foreach (IfStatementSyntax test in tests.Where(test => test.SpanStart > next.SpanStart))
        {
            editor.RemoveNode(test, SyntaxRemoveOptions.KeepUnbalancedDirectives);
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

    private bool TouchesAnEnd(StatementSyntax line) => line.DescendantNodes().Any(node =>
        flow.SiteOf(node)?.Value is { } value && (EndReads.IsRead(value, fault.From) || EndReads.IsRead(value, fault.To)));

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

        string name = reads.Expression.ToString();
        return TupleCode.Of(site, reads.Type)?.Negate(name) is { } negated ? $"{name} = {negated};" : null;
    }
}
