using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.ShortestArc;

/// <summary>The expression that reads one end of a blend, and each occurrence of it after an <see cref="Insertion"/>.</summary>
internal sealed record EndReads(ExpressionSyntax Expression, ITypeSymbol Type, IReadOnlyList<ExpressionSyntax> Occurrences)
{
    /// <summary>Whether a value is the end itself, normalised or not, or some of its components.</summary>
    public static bool IsRead(Value value, Value end) => value == end || value switch
    {
        { Kind: ValueKind.Component } or { Function: MathFunction.Normalize } => IsRead(value[0], end),
        { Kind: ValueKind.Tuple } => value.Operands.All(component => component.Kind == ValueKind.Component && IsRead(component, end)),
        _ => false,
    };

    /// <summary>
    /// The reads up to <paramref name="limit"/>; null unless one expression gives the end at the insertion and stands for
    /// all of them.
    /// </summary>
    public static EndReads? Find(FixSite site, MethodFlow flow, Value end, Insertion insertion, int limit)
    {
        int start = insertion.Next.SpanStart;
        bool ComputesEnd(Site read) => read.Value == end && read.Syntax is not (AssignmentExpressionSyntax or CastExpressionSyntax);
        List<ExpressionSyntax> reads = [.. flow.Sites
            .Where(read => read.Syntax.SpanStart >= start && read.Syntax.Span.End <= limit)
            .Where(read => IsName(read.Syntax) ? IsRead(read.Value, end) : ComputesEnd(read))
            .Select(read => Expressions.WholeTuple(site, (ExpressionSyntax)read.Syntax))];
        if (reads.Count == 0 || !IsAvailable(site, reads[0], insertion))
        {
            return null;
        }

        // Any other expression for the end must be a local that is copied after the insertion, and so is flipped with it.
        List<ExpressionSyntax> occurrences = [.. reads.Distinct().Where(read => SyntaxFactory.AreEquivalent(read, reads[0]))];
        bool IsLaterCopy(ExpressionSyntax read) => LocalsIn(site, read).Any(local => local.Locations[0].SourceSpan.Start > start);
        if (!reads.Except(occurrences).All(IsLaterCopy))
        {
            return null;
        }

        return Expressions.TypeAt(site, insertion.Next, reads[0].ToString()) is { } type ? new(reads[0], type, occurrences) : null;
    }

    /// <summary>Whether the end is a variable that belongs to this method alone, so that no caller sees it change.</summary>
    public bool IsOwnVariable(FixSite site) => Variables.OwnNamedBy(site, Expression) is not null;

    /// <summary>Whether a copy can stand for every occurrence, which it cannot for one that is also written.</summary>
    public bool CanBeCopied => !Occurrences.Any(IsWritten);

    /// <summary>Whether a read is the <c>q</c> of <c>q.X = 0</c> or of <c>q.Normalize();</c>.</summary>
    private static bool IsWritten(ExpressionSyntax read)
    {
        SyntaxNode access = read.AncestorsAndSelf().First(node => node.Parent is not MemberAccessExpressionSyntax);
        return access.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == access,
            InvocationExpressionSyntax call => call is { Parent: ExpressionStatementSyntax, ArgumentList.Arguments.Count: 0 },
            _ => false,
        };
    }

    private static bool IsName(SyntaxNode node) =>
        node is SimpleNameSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or ThisExpressionSyntax;

    private static IEnumerable<ILocalSymbol> LocalsIn(FixSite site, ExpressionSyntax read) =>
        read.DescendantNodesAndSelf()
            .OfType<IdentifierNameSyntax>()
            .Select(name => site.Model.GetSymbolInfo(name, site.Cancellation).Symbol)
            .OfType<ILocalSymbol>();

    /// <summary>Whether a read would give the same at the insertion.</summary>
    private static bool IsAvailable(FixSite site, ExpressionSyntax read, Insertion insertion)
    {
        if (read is ThisExpressionSyntax)
        {
            return true;
        }

        // "keys[i + 1]" may be valid only inside the test that it stands in, so it is not moved out of one.
        bool isGuarded = read.Ancestors()
            .TakeWhile(node => node != insertion.Next)
            .Any(node => node is StatementSyntax or ConditionalExpressionSyntax);
        if (isGuarded && read is not IdentifierNameSyntax)
        {
            return false;
        }

        int start = insertion.Next.SpanStart;
        bool followsWrite = insertion.Next.Parent!.DescendantNodes().OfType<AssignmentExpressionSyntax>()
            .Where(write => write.SpanStart >= start && write.Span.End < read.SpanStart)
            .Any(write => SyntaxFactory.AreEquivalent(write.Left, read));
        return !followsWrite && LocalsIn(site, read).All(local => local.Locations[0].SourceSpan.End <= start);
    }
}
