using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>A fix that changes more than the reported expression, and asks the facts what belongs to it.</summary>
internal abstract class FactFix(DiagnosticDescriptor rule) : UsageFix(rule)
{
    /// <summary>The outermost expression inside <paramref name="whole"/> that has this value.</summary>
    protected static ExpressionSyntax? PartOf(MethodFlow flow, SyntaxNode whole, Value value) =>
        PartOf(flow, whole, found => found == value);

    protected static ExpressionSyntax? PartOf(MethodFlow flow, SyntaxNode whole, Func<Value, bool> test) =>
        whole.DescendantNodes().OfType<ExpressionSyntax>().FirstOrDefault(part => flow.SiteOf(part) is { } site && test(site.Value));

    /// <summary>As <c>PartOf</c>, but not inside a call or an index, where an equal value has another job.</summary>
    protected static ExpressionSyntax? OperandOf(MethodFlow flow, SyntaxNode sum, Func<Value, bool> test) =>
        sum.DescendantNodes(node => node is not (InvocationExpressionSyntax or ElementAccessExpressionSyntax))
            .OfType<ExpressionSyntax>()
            .FirstOrDefault(part => flow.SiteOf(part) is { } site && test(site.Value));

    protected static bool IsAt(FixSite site, Site reported) => reported.Syntax.Span == site.Finding.Span;

    protected sealed override Repair? Plan(FixSite site) =>
        MemberBodies.Around(site.Expression) is { } body && MethodFlow.Of(body, site.Model, site.Cancellation) is { } flow
            ? Plan(site, flow)
            : null;

    /// <summary>The repair, which must not use <paramref name="flow"/> when it is applied.</summary>
    protected abstract Repair? Plan(FixSite site, MethodFlow flow);
}
