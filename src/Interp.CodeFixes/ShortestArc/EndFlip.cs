using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.ShortestArc;

/// <summary>Inserts <c>b = Dot(a, b) &lt; 0 ? -b : b;</c> before anything combines the ends, and removes the old checks.</summary>
internal sealed class EndFlip(FixSite site, MethodFlow flow, HemisphereFault fault)
{
    private readonly BrokenChecks checks = BrokenChecks.Of(flow, fault);
    private readonly List<string> lines = [];
    private readonly List<(ExpressionSyntax Read, string Copy)> renames = [];

    /// <summary>Flips the second end if it can, and else the first.</summary>
    public static Repair? Plan(FixSite site, MethodFlow flow, HemisphereFault fault, string title) =>
        new EndFlip(site, flow, fault).Plan(fault.From, fault.To, title) ?? new EndFlip(site, flow, fault).Plan(fault.To, fault.From, title);

    private Repair? Plan(Value keptEnd, Value flippedEnd, string title)
    {
        List<SyntaxNode> uses = UsesOf(flippedEnd);
        if (Insertion.Before(site, uses) is not { } insertion || OldChecks(flippedEnd, insertion.Next) is not { } oldChecks)
        {
            return null;
        }

        // Another blend of the same end would undo this flip with its own, and may rely on the old checks.
        BlendInputs inputs = new(site, flow, fault);
        if (inputs.IsInAnotherBlend(flippedEnd) || (oldChecks.Count > 0 && inputs.IsInAnotherBlend(keptEnd)))
        {
            return null;
        }

        int limit = uses.Max(use => use.Span.End);
        EndReads? kept = EndReads.Find(site, flow, keptEnd, insertion, limit);
        EndReads? flipped = EndReads.Find(site, flow, flippedEnd, insertion, limit);
        if (kept is null || flipped is null || !TryWriteFlip(kept, flipped))
        {
            return null;
        }

        return new(title, editor =>
        {
            foreach ((ExpressionSyntax read, string copy) in renames)
            {
                editor.ReplaceNode(read, (current, _) => SyntaxFactory.IdentifierName(copy).WithTriviaFrom(current));
            }

            checks.RemoveMagnitudesAfter(editor, insertion.Next);
            IEnumerable<StatementSyntax> rest = lines.Skip(1).Select(line => SyntaxFactory.ParseStatement(line));
            insertion.Add(editor, rest.Prepend(Statements.WithCommentsOf(editor, oldChecks, lines[0])));
            oldChecks.ForEach(test => editor.RemoveNode(test, SyntaxRemoveOptions.KeepUnbalancedDirectives));
        });
    }

    /// <summary>
    /// The checks that a flip before <paramref name="next"/> replaces; null if other code depends on one, or on the end's sign.
    /// </summary>
    private List<IfStatementSyntax>? OldChecks(Value flippedEnd, SyntaxNode next)
    {
        ComponentTests components = new(flow, fault);
        if (components.ToRemoveFor(site, next) is not { } ofComponents || checks.ToRemoveAfter(site, next) is not { } ofDot)
        {
            return null;
        }

        List<IfStatementSyntax> old = [.. ofComponents.Union(ofDot)];
        return components.ShowSignOf(flippedEnd, next, old) || old.Exists(Statements.HoldsDirectives) ? null : old;
    }

    /// <summary>The expressions that compute something from an end on the way to the blend, and so must come after its flip.</summary>
    private List<SyntaxNode> UsesOf(Value end)
    {
        HashSet<Value> parts = [.. flow.Sites
            .Select(use => use.Value)
            .Where(value => !NumberTypes.IsBoolean(value.Type) && fault.IsOfBothEnds(value))
            .SelectMany(value => value.Parts())];
        return [.. flow.Sites
            .Where(use => parts.Contains(use.Value) && NumberTypes.IsScalarOrTuple(use.Value.Type))
            .Where(use => use.Value.Contains(end) && !EndReads.IsRead(use.Value, end))
            .Select(use => use.Syntax)];
    }

    private bool TryWriteFlip(EndReads kept, EndReads flipped)
    {
        if (flipped.Expression is ThisExpressionSyntax || !SymbolEqualityComparer.Default.Equals(kept.Type, flipped.Type))
        {
            return false;
        }

        if (TupleCode.Of(site, flipped.Type) is not { } code || code.Dot("a", "b") is null || code.Negate("b") is null)
        {
            return false;
        }

        bool copiesKept = !SideEffects.CanReadTwice(site, kept.Expression);
        bool copiesFlipped = !flipped.IsOwnVariable(site);
        if ((copiesKept && !kept.CanBeCopied) || (copiesFlipped && !flipped.CanBeCopied))
        {
            return false;
        }

        string start = copiesKept ? Copy(kept, "start") : Expressions.Operand(kept.Expression);
        string near = copiesFlipped ? Copy(flipped, "near") : flipped.Expression.ToString();
        lines.Add($"{near} = {code.Dot(start, near)} < 0 ? {code.Negate(near)} : {near};");
        return true;
    }

    private string Copy(EndReads end, string wantedName)
    {
        string name = site.Names.Take(wantedName, site.Expression);
        lines.Add($"var {name} = {end.Expression};");
        renames.AddRange(end.Occurrences.Select(read => (read, name)));
        return name;
    }
}
