using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>
/// Tells whether a lerp starts afresh in each frame, as in <c>x = rest; x = Lerp(x, aim, 0.5f);</c>. Its result is stored where
/// its start is read, but the next frame never sees it.
/// </summary>
internal static class Resets
{
    /// <summary>Whether the place that takes the result, or a struct that it is part of, is overwritten in each frame.</summary>
    public static bool Overwrite(MethodFlow flow, LerpSite lerp, IOperation target)
    {
        for (var place = target as IMemberReferenceOperation; place is not null; place = StructAround(place))
        {
            if (IsResetInMember(flow, lerp, place) || IsResetInOtherMethod(flow, place))
            {
                return true;
            }
        }

        return false;
    }

    private static IMemberReferenceOperation? StructAround(IMemberReferenceOperation place) =>
        place.Instance is { Type.IsValueType: true } owner ? owner as IMemberReferenceOperation : null;

    private static bool IsResetInMember(MethodFlow flow, LerpSite lerp, IMemberReferenceOperation place)
    {
        List<Site> resets = [.. ResetsIn(flow, place)
            .Where(reset => !reset.Value.Contains(lerp.Site.Value) && FrameGuards.IsInSameFrame(reset, lerp.Site))];

        bool IsResetOnEveryPath(Value start) => start.Kind == ValueKind.Choice
            ? IsResetOnEveryPath(start[1]) && IsResetOnEveryPath(start[2])
            : resets.Exists(reset => reset.Value == start);

        bool isResetInBranches = lerp.From.Kind == ValueKind.Choice && IsResetOnEveryPath(lerp.From);
        return isResetInBranches || resets.Exists(reset => FrameGuards.AlwaysRunsWith(reset, lerp.Site));
    }

    private static bool IsResetInOtherMethod(MethodFlow flow, IMemberReferenceOperation place)
    {
        IEnumerable<SyntaxNode> bodies = flow.Compilation.OutlineOf(flow.Symbol.ContainingType, flow.Cancellation).UsesOf(place.Member)
            .Where(use => TypeOutline.IsWritten(use) && SyntaxFactory.AreEquivalent(use, place.Syntax))
            .Select(MemberBodies.Around)
            .OfType<MethodDeclarationSyntax>()
            .Where(method => !method.Contains(place.Syntax))
            .Distinct();
        return bodies
            .Select(body => MethodFlow.Of(body, flow.Compilation.Sources.ModelOf(body.SyntaxTree), flow.Cancellation))
            .OfType<MethodFlow>()
            .Any(other => ResetsIn(other, place).Any(reset => Cadences.RunsInEveryFrame(other, reset)));
    }

    /// <summary>The assignments to a place that do not read what it held.</summary>
    private static IEnumerable<Site> ResetsIn(MethodFlow flow, IMemberReferenceOperation place) => flow.Sites
        .Where(site => site.Operation is ISimpleAssignmentOperation write && SyntaxFactory.AreEquivalent(write.Target.Syntax, place.Syntax))
        .Where(write => !ReadsOldValue(flow, write, place.Syntax) && !ReadsOtherView(write, place.Member));

    /// <summary><c>transform.rotation = Euler(0, transform.eulerAngles.y, 0)</c> keeps a part of the old rotation.</summary>
    private static bool ReadsOtherView(Site write, ISymbol member) =>
        write.Value.Parts().Any(part => part.Symbol?.Name != member.Name && Feedback.IsSameState(part.Symbol, member));

    private static bool ReadsOldValue(MethodFlow flow, Site write, SyntaxNode place) => flow.Sites
        .TakeWhile(read => !ReferenceEquals(read, write))
        .Where(read => read.Operation is not IAssignmentOperation && write.Value.Contains(read.Value))
        .Any(read => read.Syntax.DescendantNodesAndSelf().Any(node => SyntaxFactory.AreEquivalent(node, place)));
}
