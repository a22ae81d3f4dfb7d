using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.Editing;

/// <summary>The expression that a diagnostic is on, with what a fix needs in order to write code there.</summary>
internal sealed record FixSite(
    Finding Finding, ExpressionSyntax Expression, SemanticModel Model, SharedScope Scope, LocalNames Names, CancellationToken Cancellation)
{
    /// <summary>The call or construction of which the expression is an argument or the receiver.</summary>
    public ExpressionSyntax? Call => Expression.Ancestors().OfType<ExpressionSyntax>().FirstOrDefault(node =>
        node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax);

    public IMethodSymbol? Callee => Call is { } call ? Model.GetSymbolInfo(call, Cancellation).Symbol as IMethodSymbol : null;

    /// <summary>A name that a type has here in every target.</summary>
    public string NameOf(ITypeSymbol type) => Scope.NameOf(type, Expression.SpanStart);

    /// <summary>
    /// Whether code here can name a member in every target. The field behind an auto-property is accessible, but has no such name.
    /// </summary>
    public bool CanUse(ISymbol symbol) =>
        symbol is not IFieldSymbol { CanBeReferencedByName: false } && Scope.CanUse(symbol, Expression.SpanStart);

    /// <summary>
    /// A repair that puts the expression where <paramref name="template"/> has <c>{0}</c>, and keeps the trivia around it.
    /// It is null for a <c>ref</c> argument, which must stay a variable.
    /// </summary>
    public Repair? Wrap(string title, string template)
    {
        var argument = Expression.Parent as ArgumentSyntax;
        SyntaxKind? passing = argument?.RefKindKeyword.Kind();
        if (passing == SyntaxKind.RefKeyword)
        {
            return null;
        }

        return new(title, editor =>
        {
            editor.ReplaceNode(Expression, (current, _) =>
                Templates.Fill(template, (ExpressionSyntax)current.WithoutTrivia()).WithTriviaFrom(current));
            if (passing == SyntaxKind.InKeyword)
            {
                editor.ReplaceNode(argument!, (current, _) =>
                    ((ArgumentSyntax)current).WithRefKindKeyword(default).WithLeadingTrivia(current.GetLeadingTrivia()));
            }
        });
    }
}
