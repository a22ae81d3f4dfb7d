using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>A fix that changes more than the reported expression, and asks the facts what belongs to it.</summary>
internal abstract class FactFix(DiagnosticDescriptor rule) : UsageFix(rule)
{
    /// <summary>The outermost expression inside <paramref name="whole"/> that has this value.</summary>
    protected static ExpressionSyntax? PartOf(MethodFacts facts, SyntaxNode whole, Value value) =>
        PartOf(facts, whole, found => found == value);

    protected static ExpressionSyntax? PartOf(MethodFacts facts, SyntaxNode whole, Func<Value, bool> test) =>
        whole.DescendantNodes().OfType<ExpressionSyntax>().FirstOrDefault(part => facts.SiteOf(part) is { } site && test(site.Value));

    /// <summary>As <c>PartOf</c>, but not inside a call or an index, where an equal value has another job.</summary>
    protected static ExpressionSyntax? OperandOf(MethodFacts facts, SyntaxNode sum, Func<Value, bool> test) =>
        sum.DescendantNodes(node => node is not (InvocationExpressionSyntax or ElementAccessExpressionSyntax))
            .OfType<ExpressionSyntax>()
            .FirstOrDefault(part => facts.SiteOf(part) is { } site && test(site.Value));

    protected static bool IsAt(FixSite site, Site reported) => reported.Syntax.Span == site.Finding.Span;

    protected sealed override Repair? Plan(FixSite site)
    {
        if (MemberSearch.BodyAround(site.Expression) is not { } body
            || CompilationFacts.Of(site.Model.Compilation).FactsOf(body, site.Model, site.Cancellation) is not { } facts)
        {
            return null;
        }

        lock (facts)
        {
            facts.Cancellation = site.Cancellation;
            return Plan(site, facts);
        }
    }

    /// <summary>The repair, which must not use <paramref name="facts"/> when it is applied.</summary>
    protected abstract Repair? Plan(FixSite site, MethodFacts facts);
}
