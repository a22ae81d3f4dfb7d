using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.CodeFixes.Editing;

/// <summary>
/// Finds the arguments of a call by their parameters. Their values cannot tell them apart: in <c>Lerp(x, Target(dt), dt)</c>,
/// the first <c>dt</c> is not the weight.
/// </summary>
internal static class CallOperands
{
    /// <summary>The receiver or argument for an operand of the reported call; null if it is not written, as <c>this</c> need not be.</summary>
    public static ExpressionSyntax? At(FixSite site, int operand)
    {
        if (site.Model.GetOperation(site.Expression, site.Cancellation) is not IInvocationOperation call)
        {
            return null;
        }

        return InSlot(call, CalleeOf(site, call).InputSlots[operand]);
    }

    /// <summary>The weight of the reported lerp; null if it is passed by reference, and so must stay a variable.</summary>
    public static ExpressionSyntax? Weight(FixSite site) =>
        At(site, 2) is { Parent: ArgumentSyntax argument } weight && argument.RefKindKeyword.IsKind(SyntaxKind.None) ? weight : null;

    /// <summary>Whether the call that takes the reported expression leaves a result in it, which a copy would not pass on.</summary>
    public static bool IsWrittenTo(FixSite site)
    {
        if (site.Call is not { } syntax || site.Model.GetOperation(syntax, site.Cancellation) is not IInvocationOperation call)
        {
            return false;
        }

        return CalleeOf(site, call).WrittenSlots.Any(slot => InSlot(call, slot)?.Contains(site.Expression) == true);
    }

    private static Callee CalleeOf(FixSite site, IInvocationOperation call) =>
        CompilationCache.Of(site.Model.Compilation).CalleeOf(call.TargetMethod);

    private static ExpressionSyntax? InSlot(IInvocationOperation call, int slot)
    {
        IOperation? given = slot == Value.ReceiverSlot
            ? call.Instance
            : call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == slot)?.Value;
        if (given is null || call.Syntax is not InvocationExpressionSyntax syntax)
        {
            return null;
        }

        return syntax.ArgumentList.Arguments.Select(argument => argument.Expression)
            .Append((syntax.Expression as MemberAccessExpressionSyntax)?.Expression)
            .FirstOrDefault(written => written?.Contains(given.Syntax) == true);
    }
}
