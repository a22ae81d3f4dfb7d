using Interp.Analyzers.Facts.UnitLength;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.MathCode;

/// <summary>Repairs a call by naming another method of the same type.</summary>
internal static class CallRenames
{
    /// <summary>The call of a generated Lerp changed to Nlerp, which flips and normalises; null for any other expression.</summary>
    public static Repair? UseNlerp(FixSite site, Value blend)
    {
        bool isOfUnitValues = UnitContracts.GeneratedKindOf(blend) is InterpolationKind.Rotation or InterpolationKind.Direction;
        return isOfUnitValues && blend.Function == MathFunction.Lerp ? Rename(site, "Use Nlerp", "Nlerp") : null;
    }

    /// <summary>
    /// The reported call under another name; null unless that binds to a method of the same type and file. A generated
    /// <c>Nlerp</c> does not replace a <c>Lerp</c> that the user wrote, which may do more.
    /// </summary>
    public static Repair? Rename(FixSite site, string title, string method)
    {
        if (site.Expression is not InvocationExpressionSyntax call || call.Expression.GetLastToken().Parent is not IdentifierNameSyntax name)
        {
            return null;
        }

        ExpressionSyntax renamed = SyntaxFactory.ParseExpression(call.ReplaceNode(name, SyntaxFactory.IdentifierName(method)).ToString());
        ISymbol? before = site.Model.GetSymbolInfo(call, site.Cancellation).Symbol;
        ISymbol? after = site.Model.GetSpeculativeSymbolInfo(call.SpanStart, renamed, SpeculativeBindingOption.BindAsExpression).Symbol;
        if (before is null || after is null)
        {
            return null;
        }

        bool isSibling = SymbolEqualityComparer.Default.Equals(before.ContainingType, after.ContainingType)
            && before.Locations[0].SourceTree == after.Locations[0].SourceTree;
        return isSibling ? new(title, editor => Expressions.Replace(editor, name, _ => method)) : null;
    }
}
