using Interp.Analyzers.Flow;
using Interp.Analyzers.Rules;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace Interp.CodeFixes;

/// <summary>Tries a repair on a copy of its file, and runs the rule on the repaired member.</summary>
internal static class Trial
{
    /// <summary>Whether the member has fewer of the rule's diagnostics after the repair, and no more compiler errors.</summary>
    public static bool Passes(UsageRule rule, Repair repair, FixSite site, Target target)
    {
        SyntaxEditor editor = target.NewEditor();
        repair.Apply(editor);
        SyntaxTree original = target.Root.SyntaxTree;
        SyntaxTree repaired = original.WithRootAndOptions(editor.GetChangedRoot(), original.Options);
        SemanticModel model = site.Model.Compilation.ReplaceSyntaxTree(original, repaired).GetSemanticModel(repaired);

        SyntaxNode before = MemberBodies.Around(site.Expression)!;
        SyntaxNode after = CounterpartOf(before, repaired.GetRoot(site.Cancellation));
        return CountReports(rule, after, model, site.Cancellation) < CountReports(rule, before, site.Model, site.Cancellation)
            && CountErrors(after, model, site.Cancellation) <= CountErrors(before, site.Model, site.Cancellation);
    }

    /// <summary>The repair changes nothing above its member, but may turn a property's <c>=></c> into a getter.</summary>
    private static SyntaxNode CounterpartOf(SyntaxNode body, SyntaxNode repairedRoot)
    {
        int start = (body is ArrowExpressionClauseSyntax ? body.Parent! : body).FullSpan.Start;
        return repairedRoot.DescendantNodes(node => node.FullSpan.End > start)
            .Where(node => node.SpanStart >= start)
            .Select(MemberBodies.Around)
            .OfType<SyntaxNode>()
            .First();
    }

    /// <summary>Null for a member that the rules skip, which is then not known to be mended.</summary>
    private static int? CountReports(UsageRule rule, SyntaxNode body, SemanticModel model, CancellationToken cancellation) =>
        MethodFlow.Of(body, model, cancellation) is { } flow ? rule.Analyze(flow).Count() : null;

    private static int CountErrors(SyntaxNode body, SemanticModel model, CancellationToken cancellation) =>
        model.GetDiagnostics(body.Span, cancellation).Count(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);
}
