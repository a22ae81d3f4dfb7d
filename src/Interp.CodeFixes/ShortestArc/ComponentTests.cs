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
        if (!FlipsOppositeEnds() || CombinesEndsBefore(tested) || ProductThatIsOnlyTested(site, tested) is not { } product)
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
    public List<IfStatementSyntax>? ToRemoveFor(FixSite site, SyntaxNode next)
    {
        // A test above the flip still undoes it if it sets the sign of a weight.
        bool SetsWeight(Value test) => fault.Result.Contains(test) && !fault.From.Contains(test) && !fault.To.Contains(test);

        bool isInHelper = tests.Exists(test => flow.SiteOf(test) is null);
        List<IfStatementSyntax?> undoing = [.. flow.Sites
            .Where(test => tests.Contains(test.Value) && (test.Syntax.SpanStart >= next.SpanStart || SetsWeight(test.Value)))
            .Select(test => test.Syntax.FirstAncestorOrSelf<StatementSyntax>() as IfStatementSyntax)
            .Distinct()];
        CheckBodies bodies = new(site, flow, fault);
        return isInHelper || !undoing.TrueForAll(test => OnlyFlips(test, bodies)) ? null : [.. undoing.OfType<IfStatementSyntax>()];
    }

    /// <summary>
    /// Whether the member tests, logs or hands out a component of an end from <paramref name="next"/> on, so that a flip of that
    /// end would change more than the blend.
    /// </summary>
    public bool ShowSignOf(Value end, SyntaxNode next, List<IfStatementSyntax> removed)
    {
        bool HasSignOfEnd(Value? value) =>
            value is not null && NumberTypes.IsScalar(value.Type) && value.Contains(end) && IsOfComponents(value);
        bool IsPassedOn(Site use) =>
            use.Syntax.Parent is InterpolationSyntax or ArgumentSyntax { Parent.Parent.Parent: ExpressionStatementSyntax }
            && use.Syntax.FirstAncestorOrSelf<ExpressionStatementSyntax>()?.Expression is InvocationExpressionSyntax;

        IEnumerable<Site> staying = flow.Sites
            .Where(use => use.Syntax.SpanStart >= next.SpanStart && !removed.Exists(test => test.Contains(use.Syntax)));
        return staying.Any(use => HasSignOfEnd(SignTestedBy(use.Value)) || (IsPassedOn(use) && HasSignOfEnd(use.Value)))
            || flow.Exits.Any(exit => HasSignOfEnd(exit.Value));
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

    /// <summary>The <c>a.W * b.W</c> that the test reads, directly or from a local; null if other code reads it from there too.</summary>
    private BinaryExpressionSyntax? ProductThatIsOnlyTested(FixSite site, Value tested)
    {
        static SyntaxNode UserOf(SyntaxNode operand) =>
            operand.Ancestors().First(node => node is not (ParenthesizedExpressionSyntax or EqualsValueClauseSyntax));
        bool IsInTest(SyntaxNode operand) =>
            flow.SiteOf(UserOf(operand))?.Value is { } user && (user.Kind == ValueKind.Not ? user[0] : user) == tests[0];
        bool IsOnlyTested(SyntaxNode product)
        {
            SyntaxNode user = UserOf(product);
            return Variables.OwnSetBy(site, user) is { } local ? Variables.ReadsAfter(site, local, user).All(IsInTest) : IsInTest(product);
        }

        List<BinaryExpressionSyntax> products = [.. flow.Sites
            .Where(product => product.Value == tested)
            .Select(product => product.Syntax)
            .OfType<BinaryExpressionSyntax>()
            .Where(IsOnlyTested)];
        return products.Count == 1 ? products[0] : null;
    }

    private ExpressionSyntax? EndIn(FixSite site, ExpressionSyntax product, Value end) => product.DescendantNodes()
        .OfType<MemberAccessExpressionSyntax>()
        .Where(read => flow.SiteOf(read) is { } found && EndReads.IsRead(found.Value, end))
        .Select(read => Expressions.WholeTuple(site, read))
        .FirstOrDefault(tuple => SideEffects.CanReadTwice(site, tuple));

    /// <summary>Whether an <c>if</c> does no more than <c>if (…) { b = -b; dot = -dot; }</c> does.</summary>
    private bool OnlyFlips(IfStatementSyntax? test, CheckBodies bodies) => test is { Else: null, Parent: BlockSyntax }
        && !test.Condition.DescendantNodesAndSelf().Any(SideEffects.MayBeIn)
        && ReadsOnlyEnds(test.Condition)
        && Statements.BodyOf(test).All(bodies.NegatesInPlace)
        && bodies.OnlyServesBlend(test);

    /// <summary>False for <c>shortest &amp;&amp; b.W &lt; 0</c>, whose flag a new flip would ignore.</summary>
    private bool ReadsOnlyEnds(ExpressionSyntax condition)
    {
        if (Expressions.WithoutParentheses(condition) is BinaryExpressionSyntax both
            && both.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression)
        {
            return ReadsOnlyEnds(both.Left) && ReadsOnlyEnds(both.Right);
        }

        return flow.SiteOf(condition) is { } test && test.Value.Parts()
            .Where(part => part.Operands.Length == 0 && part.Kind != ValueKind.Constant)
            .All(input => fault.From.Contains(input) || fault.To.Contains(input));
    }
}
