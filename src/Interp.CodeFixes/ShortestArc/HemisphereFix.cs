using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.ShortestArc;

/// <summary>Flips one end before anything combines it with the other, or repairs the check that is there.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class HemisphereFix() : FactFix(RuleDescriptors.MissingHemisphereCheck)
{
    private const string Title = "Take the shorter arc";

    protected override Repair? Plan(FixSite site, MethodFlow flow) =>
        Hemispheres.FaultsIn(flow).FirstOrDefault(fault => IsAt(site, fault.Site)) switch
        {
            null => null,
            { Flaw: HemisphereFlaw.SignOfZero } fault => ReplaceSigns(site, flow, fault),
            { Flaw: HemisphereFlaw.Reversed } fault => ReverseTest(flow, fault),
            { Flaw: HemisphereFlaw.RunningSum } fault => FlipSample(site, flow, fault),
            var fault => CallRenames.UseNlerp(site, fault.Result)
                ?? BrokenChecks.Of(flow, fault).Complete(site, Title)
                ?? Flip(site, flow, fault, fault.From, fault.To)
                ?? Flip(site, flow, fault, fault.To, fault.From),
        };

    private static bool Relates(Value value, HemisphereFault fault) => value.Contains(fault.From) && value.Contains(fault.To);

    private static string SuffixOf(ITypeSymbol? number) => number?.SpecialType switch
    {
        SpecialType.System_Single => "f",
        SpecialType.System_Double => ".0",
        _ => "",
    };

    private static Repair? ReplaceSigns(FixSite site, MethodFlow flow, HemisphereFault fault)
    {
        List<(SyntaxNode Call, string Test)> signs =
        [
            .. from sign in flow.Sites
               where sign is { Value.Function: MathFunction.Sign, Syntax: InvocationExpressionSyntax } && Relates(sign.Value, fault)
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
                .Where(test => test.Value.Kind is ValueKind.Less or ValueKind.LessOrEqual
                    && test.Value.Operands.Any(side => side.Is(0))
                    && Relates(test.Value, fault))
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
            || OperandOf(flow, site.Expression, value => value == fault.To) is not { } sample
            || sample.DescendantNodesAndSelf().Any(node => node is InvocationExpressionSyntax or PostfixUnaryExpressionSyntax)
            || TupleCode.Of(site, fault.To.Type) is not { } code
            || code.Dot(total.ToString(), sample.ToString()) is not { } dot
            || code.Negate(sample.ToString()) is not { } negated)
        {
            return null;
        }

        string aligned = $"{dot} < 0 ? {negated} : {sample}";
        return new(Title, editor => Expressions.Replace(editor, sample, _ => sample.Parent is AssignmentExpressionSyntax ? aligned : $"({aligned})"));
    }

    private static Repair? Flip(FixSite site, MethodFlow flow, HemisphereFault fault, Value keptEnd, Value flippedEnd)
    {
        List<Site> combining = [.. flow.Sites.Where(use => !NumberTypes.IsBoolean(use.Value.Type) && Relates(use.Value, fault))];
        HashSet<Value> parts = [.. combining.SelectMany(use => use.Value.Parts())];
        List<SyntaxNode> uses =
        [
            .. flow.Sites
                .Where(use => parts.Contains(use.Value)
                    && NumberTypes.IsScalarOrTuple(use.Value.Type)
                    && use.Value.Contains(flippedEnd)
                    && !EndReads.IsRead(use.Value, flippedEnd))
                .Select(use => use.Syntax),
        ];
        int limit = uses.Max(use => use.Span.End);
        if (Insertion.Before(site, uses) is not { } insertion
            || EndReads.Find(site, flow, keptEnd, insertion, limit) is not { } kept
            || EndReads.Find(site, flow, flippedEnd, insertion, limit) is not { Expression: not ThisExpressionSyntax } flipped
            || TupleCode.Of(site, flipped.Type) is not { } code
            || !SymbolEqualityComparer.Default.Equals(kept.Type, flipped.Type)
            || code.Dot("a", "b") is null
            || code.Negate("b") is null)
        {
            return null;
        }

        bool copiesKept = kept.Expression is not ThisExpressionSyntax && !SideEffects.CanReadTwice(site, kept.Expression);
        bool copiesFlipped = !flipped.IsOwnVariable(site);
        if ((copiesKept && !kept.CanBeCopied) || (copiesFlipped && !flipped.CanBeCopied))
        {
            return null;
        }

        List<string> lines = [];
        List<(EndReads End, string Name)> renamed = [];
        string Copy(EndReads end, string wanted)
        {
            string name = site.Names.Take(wanted, site.Expression);
            lines.Add($"var {name} = {end.Expression};");
            renamed.Add((end, name));
            return name;
        }

        string start = copiesKept ? Copy(kept, "start") : Expressions.Operand(kept.Expression);
        string near = copiesFlipped ? Copy(flipped, "near") : flipped.Expression.ToString();
        lines.Add($"{near} = {code.Dot(start, near)} < 0 ? {code.Negate(near)} : {near};");
        BrokenChecks checks = BrokenChecks.Of(flow, fault);
        return new(Title, editor =>
        {
            foreach ((ExpressionSyntax read, string name) in renamed.SelectMany(
                copy => copy.End.Occurrences.Select(read => (read, copy.Name))))
            {
                editor.ReplaceNode(read, (current, _) => SyntaxFactory.IdentifierName(name).WithTriviaFrom(current));
            }

            checks.RemoveAfter(editor, insertion.Next);
            insertion.Add(editor, lines);
        });
    }
}
