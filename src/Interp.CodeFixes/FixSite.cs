using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>The expression that a diagnostic is on, with what a fix needs in order to write code there.</summary>
internal sealed record FixSite(
    Diagnostic Diagnostic, ExpressionSyntax Expression, SemanticModel Model, LocalNames Names, CancellationToken Cancellation)
{
    /// <summary>The call or construction of which the expression is an argument or the receiver.</summary>
    public ExpressionSyntax? Call => Expression.Ancestors().OfType<ExpressionSyntax>().FirstOrDefault(node =>
        node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax);

    public IMethodSymbol? Callee => Call is { } call ? Model.GetSymbolInfo(call, Cancellation).Symbol as IMethodSymbol : null;

    /// <summary>The shortest name of a type here. A method can hide it, as <c>math.quaternion</c> does under <c>using static</c>.</summary>
    public string NameOf(ITypeSymbol type) => Model.LookupSymbols(Expression.SpanStart, name: type.Name).OfType<IMethodSymbol>().Any()
        ? type.ToDisplayString()
        : type.ToMinimalDisplayString(Model, Expression.SpanStart);

    /// <summary>Whether code here can name a member. The field behind an auto-property is accessible, but has no such name.</summary>
    public bool CanUse(ISymbol symbol) =>
        symbol is not IFieldSymbol { CanBeReferencedByName: false } && Model.IsAccessible(Expression.SpanStart, symbol);

    /// <summary>
    /// A repair that puts the expression where <paramref name="template"/> has <c>{0}</c>, and keeps the trivia around it.
    /// It is null for a <c>ref</c> argument, which must stay a variable.
    /// </summary>
    public Repair? Wrap(string title, string template)
    {
        ArgumentSyntax? argument = Expression.Parent as ArgumentSyntax;
        return argument?.RefKindKeyword.IsKind(SyntaxKind.RefKeyword) == true ? null : new(title, editor =>
        {
            editor.ReplaceNode(Expression, (current, _) =>
                Templates.Fill(template, (ExpressionSyntax)current.WithoutTrivia()).WithTriviaFrom(current));
            if (argument?.RefKindKeyword.IsKind(SyntaxKind.InKeyword) == true)
            {
                editor.ReplaceNode(argument, (current, _) =>
                    ((ArgumentSyntax)current).WithRefKindKeyword(default).WithLeadingTrivia(current.GetLeadingTrivia()));
            }
        });
    }
}
