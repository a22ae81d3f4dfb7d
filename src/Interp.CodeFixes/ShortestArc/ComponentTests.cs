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

namespace Interp.CodeFixes.ShortestArc;

/// <summary>
/// The tests of a blend that look at the sign of components, such as <c>a.W * b.W &lt; 0</c>, in place of the dot product's.
/// They can hold for ends in one hemisphere, and would then undo a new flip.
/// </summary>
internal sealed class ComponentTests
{
    /// <summary>Ends so nearly opposite that every product of like components is negative.</summary>
    private const double NearlyOpposite = -0.9999;

    /// <summary>A comparison with a number this near to zero is a test of sign.</summary>
    private const double NearZero = 0.1;

    /// <summary>How many of the blend's helpers are searched for a test.</summary>
    private const int MaxHelpers = 8;

    private readonly MethodFlow flow;
    private readonly HemisphereFault fault;
    private readonly Ends ends;
    private readonly List<Value> tests;

    public ComponentTests(MethodFlow flow, HemisphereFault fault)
    {
        this.flow = flow;
        this.fault = fault;
        ends = Ends.Pair(fault.From, fault.To, QuaternionTypes.Dimension);

        List<Value> parts = [.. fault.Site.Conditions.Append(fault.Result).SelectMany(value => value.Parts()).Distinct()];
        IEnumerable<Value> inHelpers = parts
            .Where(part => part is { Kind: ValueKind.Call, Function: MathFunction.None } && ends.DependenceOf(part) != Dependence.None)
            .Take(MaxHelpers)
            .SelectMany(call => flow.LookInside(call)?.Parts() ?? []);
        tests = [.. parts.Union(inHelpers).Where(part => SignTestedBy(part) is { } tested && IsOfComponents(tested))];
    }

    public bool IsEmpty => tests.Count == 0;

    /// <summary>Makes a test look at the dot product, if it is the only one and nothing else needs to change.</summary>
    public Repair? UseDotProduct(FixSite site, string title)
    {
        if (tests.Count != 1 || tests[0].Kind == ValueKind.Call || fault.Flaw == HemisphereFlaw.Reversed)
        {
            return null;
        }

        Value tested = SignTestedBy(tests[0])!;
        if (!FlipsOppositeEnds() || CombinesEndsBefore(tested) || flow.SiteOf(tested)?.Syntax is not BinaryExpressionSyntax product)
        {
            return null;
        }

        if (EndIn(site, product, fault.From) is not { } from || EndIn(site, product, fault.To) is not { } to)
        {
            return null;
        }

        string? dot = TupleCode.Of(site, fault.From.Type)?.Dot(from.ToString(), to.ToString());
        if (dot is null || Expressions.TypeAt(site, product, dot) is null)
        {
            return null;
        }

        return new(title, editor => Expressions.Replace(editor, product, _ => dot));
    }

    /// <summary>The statements that must go if a flip is put before <paramref name="next"/>; null if one of them cannot.</summary>
    public List<IfStatementSyntax>? ToRemoveAfter(SyntaxNode next)
    {
        bool isInHelper = tests.Exists(test => flow.SiteOf(test) is null);
        List<IfStatementSyntax?> later = [.. flow.Sites
            .Where(site => tests.Contains(site.Value) && site.Syntax.SpanStart >= next.SpanStart)
            .Select(site => site.Syntax.FirstAncestorOrSelf<StatementSyntax>() as IfStatementSyntax)
            .Distinct()];
        return isInHelper || !later.TrueForAll(OnlyNegates) ? null : [.. later.OfType<IfStatementSyntax>()];
    }

    /// <summary>The <c>x</c> of <c>x &lt; 0</c> or of <c>Sign(x)</c>.</summary>
    private static Value? SignTestedBy(Value test) => test switch
    {
        { Kind: ValueKind.Less or ValueKind.LessOrEqual } when IsNearZero(test[1]) => test[0],
        { Kind: ValueKind.Less or ValueKind.LessOrEqual } when IsNearZero(test[0]) => test[1],
        { Function: MathFunction.Sign } => test[0],
        { Function: MathFunction.CopySign } => test[1],
        _ => null,
    };

    private static bool IsNearZero(Value limit) => limit.Kind == ValueKind.Constant && Math.Abs(limit.Number) < NearZero;

    /// <summary>Whether a value changes sign with an end, and is not the whole dot product written out.</summary>
    private bool IsOfComponents(Value tested)
    {
        bool IsComponentOfEnd(Value factor) =>
            factor.Kind == ValueKind.Component && ends.DependenceOf(factor) is Dependence.From or Dependence.To;
        bool HasEachEndOnce(Term term) => term.Factors.Length > 0
            && term.Factors.All(IsComponentOfEnd)
            && term.Factors.Select(component => component[0]).Distinct().Count() == term.Factors.Length;

        List<Term> terms = Sums.TermsOf(tested);
        return terms.Count < QuaternionTypes.Dimension && terms.TrueForAll(HasEachEndOnce);
    }

    /// <summary>Whether the code behind the test does negate one end against the other.</summary>
    private bool FlipsOppositeEnds() =>
        BlendSearch.In(flow).FirstOrDefault(found => found.Sum == fault.Result) is { } blend
        && blend.ProbesAt(NearlyOpposite).All(probe => blend.WeightsAt(probe) is { UsesBothEnds: true, HaveSameSign: false });

    /// <summary>A dot product that is taken before the flip would keep its sign, and give the angle of the longer arc.</summary>
    private bool CombinesEndsBefore(Value tested) => fault.Result.Parts()
        .Where(part => NumberTypes.IsScalar(part.Type) && ends.DependenceOf(part) == Dependence.Both)
        .Any(part => !part.Contains(tested) && !tested.Contains(part));

    private ExpressionSyntax? EndIn(FixSite site, ExpressionSyntax product, Value end) => product.DescendantNodes()
        .OfType<MemberAccessExpressionSyntax>()
        .Where(read => flow.SiteOf(read) is { } found && EndReads.IsRead(found.Value, end))
        .Select(read => Expressions.WholeTuple(site, read))
        .FirstOrDefault(tuple => SideEffects.CanReadTwice(site, tuple));

    /// <summary>Whether an <c>if</c> does no more than <c>if (…) { b = -b; dot = -dot; }</c> does.</summary>
    private bool OnlyNegates(IfStatementSyntax? test) => test is { Else: null, Parent: BlockSyntax }
        && !test.Condition.DescendantNodesAndSelf().Any(SideEffects.MayBeIn)
        && Statements.BodyOf(test).All(Negates);

    private bool Negates(StatementSyntax line)
    {
        if (line is not ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax write })
        {
            return false;
        }

        return flow.SiteOf(write)?.Value switch
        {
            { Kind: ValueKind.Negate } => true,
            { Kind: ValueKind.Multiply } product => product.Operands.Any(factor => factor.Is(-1)),
            _ => false,
        };
    }
}
