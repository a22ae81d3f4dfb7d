using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.ShortestArc;

/// <summary>Tells whether only the blend of two ends uses a value, so that a fix may change its sign.</summary>
internal sealed class BlendInputs(FixSite site, MethodFlow flow, HemisphereFault fault)
{
    /// <summary>All that the member's blends of the two ends are computed from.</summary>
    private readonly HashSet<Value> blendParts = [.. flow.Sites
        .Select(use => use.Value)
        .Where(value => value.Shape is not null && fault.IsOfBothEnds(value))
        .Append(fault.Result)
        .SelectMany(value => value.Parts())];

    /// <summary>Whether an expression is an operand on the way to the blend, or is kept in a local whose reads all are.</summary>
    public bool GoesOnlyIntoBlend(SyntaxNode expression)
    {
        SyntaxNode user = expression.Ancestors().First(node =>
            node is not (MemberAccessExpressionSyntax or ParenthesizedExpressionSyntax or CastExpressionSyntax)
                and not (ArgumentSyntax or ArgumentListSyntax or EqualsValueClauseSyntax));
        bool onlyCopies = user is VariableDeclaratorSyntax || user.IsKind(SyntaxKind.SimpleAssignmentExpression);
        return onlyCopies ? IsReadOnlyByBlend(user) : flow.SiteOf(user) is { } use && blendParts.Contains(use.Value);
    }

    /// <summary>Whether a declarator or an assignment sets a variable of this method that nothing but the blend goes on to read.</summary>
    public bool IsReadOnlyByBlend(SyntaxNode write) =>
        Variables.OwnSetBy(site, write) is { } variable && Variables.ReadsAfter(site, variable, write).All(GoesOnlyIntoBlend);

    /// <summary>Whether the member also blends an end with a third quaternion, for which it may need the other sign.</summary>
    public bool IsInAnotherBlend(Value end) => BlendSearch.In(flow)
        .Where(blend => blend.From == end || blend.To == end)
        .Any(blend => !IsEnd(blend.From) || !IsEnd(blend.To));

    private bool IsEnd(Value value) => value == fault.From || value == fault.To;
}
