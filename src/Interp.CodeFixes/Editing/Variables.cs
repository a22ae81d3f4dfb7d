using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.Editing;

/// <summary>Follows the variables that belong to one method alone, so that no caller sees them change.</summary>
internal static class Variables
{
    /// <summary>The local or by-value parameter that an expression names; null for anything else.</summary>
    public static ISymbol? OwnNamedBy(FixSite site, ExpressionSyntax expression)
    {
        if (expression is not IdentifierNameSyntax || site.Model.GetSymbolInfo(expression, site.Cancellation).Symbol is not { } variable)
        {
            return null;
        }

        // A primary constructor's parameter outlives the method, and the variable of a foreach cannot be assigned.
        SyntaxNode? owner = variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(site.Cancellation).Parent?.Parent;
        return variable switch
        {
            IParameterSymbol { RefKind: RefKind.None } when owner is not TypeDeclarationSyntax => variable,
            ILocalSymbol { IsRef: false } when owner is LocalDeclarationStatementSyntax => variable,
            _ => null,
        };
    }

    /// <summary>The own variable that a declarator or an assignment sets, whole or in part, as <c>q.X = 0</c> sets a struct.</summary>
    public static ISymbol? OwnSetBy(FixSite site, SyntaxNode? write)
    {
        if (write is VariableDeclaratorSyntax { Parent.Parent: LocalDeclarationStatementSyntax })
        {
            return site.Model.GetDeclaredSymbol(write, site.Cancellation);
        }

        if (write is not AssignmentExpressionSyntax { Left: var place })
        {
            return null;
        }

        while (place is MemberAccessExpressionSyntax part
            && site.Model.GetTypeInfo(part.Expression, site.Cancellation).Type is { IsValueType: true })
        {
            place = part.Expression;
        }

        return OwnNamedBy(site, place);
    }

    /// <summary>The reads of an own variable that are written below <paramref name="write"/>.</summary>
    public static IEnumerable<IdentifierNameSyntax> ReadsAfter(FixSite site, ISymbol variable, SyntaxNode write) => write.Ancestors()
        .First(node => node is CompilationUnitSyntax or (MemberDeclarationSyntax and not GlobalStatementSyntax))
        .DescendantNodes()
        .OfType<IdentifierNameSyntax>()
        .Where(name => name.SpanStart >= write.Span.End && name.Identifier.ValueText == variable.Name && !IsOverwritten(name))
        .Where(name => SymbolEqualityComparer.Default.Equals(site.Model.GetSymbolInfo(name, site.Cancellation).Symbol, variable));

    private static bool IsOverwritten(IdentifierNameSyntax name)
    {
        SyntaxNode place = name.AncestorsAndSelf().First(node => node.Parent is not MemberAccessExpressionSyntax);
        return place.Parent is AssignmentExpressionSyntax write
            && write.IsKind(SyntaxKind.SimpleAssignmentExpression)
            && write.Left == place;
    }
}
