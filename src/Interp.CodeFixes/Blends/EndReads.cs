using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>How one end of a blend is spelled, and every place that spells it so, from an <see cref="Insertion"/> on.</summary>
internal sealed record EndReads(ExpressionSyntax Expression, ITypeSymbol Type, IReadOnlyList<ExpressionSyntax> Occurrences)
{
    /// <summary>Whether a value is the end itself, normalised or not, or some of its components.</summary>
    public static bool IsRead(Value value, Value end) => value == end || value switch
    {
        { Kind: ValueKind.Component } or { Function: MathFunction.Normalize } => IsRead(value[0], end),
        { Kind: ValueKind.Tuple } => value.Operands.All(lane => lane.Kind == ValueKind.Component && IsRead(lane, end)),
        _ => false,
    };

    /// <summary>
    /// The reads up to <paramref name="limit"/>; null unless one expression gives the end at the insertion and stands for
    /// all of them.
    /// </summary>
    public static EndReads? Find(FixSite site, MethodFlow flow, Value end, Insertion insertion, int limit)
    {
        int start = insertion.Next.SpanStart;
        List<ExpressionSyntax> reads =
        [
            .. from read in flow.Sites
               where read.Syntax.SpanStart >= start && read.Syntax.Span.End <= limit && IsRead(read.Value, end)
               where IsName(read.Syntax) || (read.Value == end && read.Syntax is not (AssignmentExpressionSyntax or CastExpressionSyntax))
               select Expressions.WholeTuple(site, (ExpressionSyntax)read.Syntax),
        ];
        if (reads.Count == 0 || !IsAvailable(site, reads[0], insertion))
        {
            return null;
        }

        // Any other spelling must be a copy that is made after the insertion, and so takes its sign from the first.
        ILookup<bool, ExpressionSyntax> alike = reads.Distinct().ToLookup(read => SyntaxFactory.AreEquivalent(read, reads[0]));
        return alike[false].All(read => LocalsIn(site, read).Any(local => local.Locations[0].SourceSpan.Start > start))
            && Expressions.TypeAt(site, insertion.Next, reads[0].ToString()) is { } type
                ? new(reads[0], type, [.. alike[true]])
                : null;
    }

    /// <summary>Whether the end is a variable that belongs to this method alone, so that no caller sees it change.</summary>
    public bool IsOwnVariable(FixSite site) =>
        Expression is IdentifierNameSyntax && site.Model.GetSymbolInfo(Expression, site.Cancellation).Symbol switch
        {
            IParameterSymbol parameter => parameter.RefKind == RefKind.None && parameter.DeclaringSyntaxReferences.All(declared =>
                declared.GetSyntax(site.Cancellation).Parent?.Parent is not TypeDeclarationSyntax),
            ILocalSymbol local =>
                !local.IsRef
                    && local.DeclaringSyntaxReferences[0].GetSyntax(site.Cancellation).Parent?.Parent is LocalDeclarationStatementSyntax,
            _ => false,
        };

    /// <summary>Whether a copy can stand for every occurrence, which it cannot for one that is also written.</summary>
    public bool CanBeCopied => Occurrences.All(read =>
        read.AncestorsAndSelf().First(node => node.Parent is not MemberAccessExpressionSyntax) is var access && access.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left != access,
            InvocationExpressionSyntax call => call.Parent is not ExpressionStatementSyntax || call.ArgumentList.Arguments.Count > 0,
            _ => true,
        });

    private static bool IsName(SyntaxNode node) =>
        node is SimpleNameSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or ThisExpressionSyntax;

    private static IEnumerable<ILocalSymbol> LocalsIn(FixSite site, ExpressionSyntax read) =>
        read.DescendantNodesAndSelf()
            .OfType<IdentifierNameSyntax>()
            .Select(name => site.Model.GetSymbolInfo(name, site.Cancellation).Symbol)
            .OfType<ILocalSymbol>();

    /// <summary>An index or a member may be valid only inside the test that it stands in, so it is not moved out of one.</summary>
    private static bool IsAvailable(FixSite site, ExpressionSyntax read, Insertion insertion)
    {
        if (read is ThisExpressionSyntax)
        {
            return true;
        }

        bool isGuarded = read.Ancestors()
            .TakeWhile(node => node != insertion.Next)
            .Any(node => node is StatementSyntax or ConditionalExpressionSyntax);
        bool followsWrite = insertion.Next.Parent!.DescendantNodes().OfType<AssignmentExpressionSyntax>().Any(write =>
            write.SpanStart >= insertion.Next.SpanStart
                && write.Span.End < read.SpanStart
                && SyntaxFactory.AreEquivalent(write.Left, read));
        return (read is IdentifierNameSyntax || !isGuarded)
            && !followsWrite
            && LocalsIn(site, read).All(local => local.Locations[0].SourceSpan.End <= insertion.Next.SpanStart);
    }
}
