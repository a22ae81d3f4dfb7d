using System.Collections.Immutable;
using Interp.Analyzers.Rules;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace Interp.CodeFixes;

/// <summary>
/// A fix for a diagnostic on an expression. Fix All applies every repair in a document to one editor, inner expressions
/// first, so a repair should replace nodes through a callback, which sees what earlier repairs made of them.
/// </summary>
internal abstract class UsageFix(params DiagnosticDescriptor[] rules) : LinkedFix
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = rules.Select(rule => rule.Id).ToImmutableArray();

    private protected sealed override string EquivalenceKey => GetType().Name;

    /// <summary>
    /// The rule that each repair must pass a <see cref="Trial"/> of. That binds the member again, so it is for the fixes that add
    /// and remove statements, whose effect their plan cannot be sure of.
    /// </summary>
    protected virtual UsageRule? TrialRule => null;

    /// <summary>The repair for one diagnostic, or null where there is no safe one.</summary>
    protected abstract Repair? Plan(FixSite site);

    private protected sealed override FixedTree? Plan(
        LinkedFile file, Target target, IReadOnlyList<Finding> findings, CancellationToken cancellation)
    {
        LocalNames names = new();
        List<Repair> repairs =
        [
            .. from finding in findings
               orderby finding.Span.End, finding.Span.Length
               let expression = target.Root.FindNode(finding.Span, getInnermostNodeForTie: true).FirstAncestorOrSelf<ExpressionSyntax>()
               where expression is not null
               let site = new FixSite(finding, expression, target.Model, file.ScopeOf(finding, target), names, cancellation)
               let repair = Plan(site)
               where repair is not null
               where TrialRule is null || Trial.Passes(TrialRule, repair, site, target)
               select repair,
        ];
        if (repairs.Count == 0)
        {
            return null;
        }

        SyntaxEditor editor = target.NewEditor();
        HashSet<SyntaxNode> repaired = [];
        foreach (Repair repair in repairs.Where(repair => repair.SharedNode is null || repaired.Add(repair.SharedNode)))
        {
            repair.Apply(editor);
        }

        return new(repairs[0].Title, editor.GetChangedRoot());
    }
}
