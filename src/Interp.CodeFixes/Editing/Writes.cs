using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Interp.CodeFixes.Editing;

/// <summary>Finds the variables that a stretch of code changes.</summary>
internal static class Writes
{
    /// <summary>
    /// The names that are declared or written in a span of a member. A write happens where it ends, so <c>a *= w</c> changes
    /// <c>a</c> in a span that starts just after that <c>a</c>.
    /// </summary>
    public static IEnumerable<string> NamesChangedIn(FixSite site, SyntaxNode member, TextSpan span) => member.DescendantNodes()
        .Where(node => node.Span.End >= span.Start && node.Span.End <= span.End)
        .SelectMany(node => NamesChangedBy(site, node));

    private static IEnumerable<string> NamesChangedBy(FixSite site, SyntaxNode node) => node switch
    {
        VariableDeclaratorSyntax local => [local.Identifier.ValueText],
        SingleVariableDesignationSyntax local => [local.Identifier.ValueText],
        ArgumentListSyntax list => list.Arguments.Select(argument => argument.Expression).Where(TypeOutline.IsWritten).SelectMany(NamesIn),
        ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } => ReceiverOf(site, call),
        ExpressionSyntax => node.ChildNodes().OfType<ExpressionSyntax>().Where(TypeOutline.IsWritten).SelectMany(NamesIn),
        _ => [],
    };

    /// <summary>The <c>a</c> of <c>a.Scale(w);</c>.</summary>
    private static IEnumerable<string> ReceiverOf(FixSite site, InvocationExpressionSyntax call)
    {
        bool isStatic = site.Model.GetSymbolInfo(call, site.Cancellation).Symbol is IMethodSymbol { IsStatic: true, ReducedFrom: null };
        return !isStatic && call.Expression is MemberAccessExpressionSyntax access ? NamesIn(access.Expression) : [];
    }

    /// <summary>The <c>q</c> of <c>q.X</c>, <c>this.q</c> or <c>q[i]</c>, and both names of <c>(a, b)</c>.</summary>
    private static IEnumerable<string> NamesIn(ExpressionSyntax place) => place is TupleExpressionSyntax tuple
        ? tuple.Arguments.SelectMany(element => NamesIn(element.Expression))
        : place.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Take(1).Select(name => name.Identifier.ValueText);
}
