using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.ShortestArc;

/// <summary>Tells the lines of an old hemisphere check, which a new flip takes over, from the user's other code in its <c>if</c>.</summary>
internal sealed class CheckBodies(FixSite site, MethodFlow flow, HemisphereFault fault)
{
    private readonly BlendInputs inputs = new(site, flow, fault);

    /// <summary>Whether nothing but the blend would notice if the body of an <c>if</c> never ran.</summary>
    public bool OnlyServesBlend(IfStatementSyntax test) =>
        Statements.BodyOf(test).All(line => IsDiscardedNegation(line) || OnlyServesBlend(line));

    /// <summary>Whether a line is <c>Quaternion.Negate(b);</c>, whose result is lost.</summary>
    public bool IsDiscardedNegation(StatementSyntax line) =>
        line is ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call }
        && site.Model.GetSymbolInfo(call, site.Cancellation).Symbol is IMethodSymbol { ReturnsVoid: false }
        && !call.DescendantNodes().Any(node => SideEffects.MayBeIn(node) || TypeOutline.IsWritten(node))
        && flow.SiteOf(call)?.Value.Kind == ValueKind.Negate;

    /// <summary>Whether a line is <c>x = -x;</c> or <c>x *= -1;</c>, however it is spelt.</summary>
    public bool NegatesInPlace(StatementSyntax line)
    {
        if (line is not ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax write })
        {
            return false;
        }

        SyntaxNode? oldValue = write.IsKind(SyntaxKind.SimpleAssignmentExpression)
            ? write.Right.DescendantNodes().FirstOrDefault(read => SyntaxFactory.AreEquivalent(read, write.Left))
            : write.Left;
        return oldValue is not null && flow.SiteOf(write)?.Value switch
        {
            { Kind: ValueKind.Negate } => true,
            { Kind: ValueKind.Multiply } product => product.Operands.Any(factor => factor.Is(-1)),
            { Kind: ValueKind.Constant } sign => flow.SiteOf(oldValue)?.Value.Is(-sign.Number) == true,
            _ => false,
        };
    }

    private bool OnlyServesBlend(StatementSyntax line)
    {
        if (line is not ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax write }
            || Variables.OwnSetBy(site, write) is null)
        {
            return false;
        }

        if (!NegatesInPlace(line) && write.Right.DescendantNodesAndSelf().Any(SideEffects.MayBeIn))
        {
            return false;
        }

        // After the new flip the dot product is positive, as "dot = -dot" left it, so any code may read it.
        Value? value = flow.SiteOf(write)?.Value;
        bool negatesDot = value is { Kind: ValueKind.Negate } && NumberTypes.IsScalar(value.Type) && fault.IsOfBothEnds(value);
        return negatesDot || inputs.IsReadOnlyByBlend(write);
    }
}
