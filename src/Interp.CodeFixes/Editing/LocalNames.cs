using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.Editing;

/// <summary>Hands out names for new locals that clash neither with the code nor with those of other repairs in the same Fix All.</summary>
internal sealed class LocalNames
{
    private readonly Dictionary<SyntaxNode, HashSet<string>> taken = [];

    public string Take(string wanted, SyntaxNode place)
    {
        SyntaxNode member = place.Ancestors()
            .First(node => node is CompilationUnitSyntax or (MemberDeclarationSyntax and not GlobalStatementSyntax));
        if (!taken.TryGetValue(member, out HashSet<string> names))
        {
            taken[member] = names = [.. TokensOf(member).Select(token => token.ValueText)];
        }

        string name = wanted;
        for (int suffix = 2; !names.Add(name); suffix++)
        {
            name = wanted + suffix;
        }

        return name;
    }

    /// <summary>Code that <c>#if</c> hides here is compiled by another target, so its names are taken too.</summary>
    private static IEnumerable<SyntaxToken> TokensOf(SyntaxNode member) => member.DescendantTrivia(member.Span)
        .Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia))
        .SelectMany(trivia => SyntaxFactory.ParseTokens(trivia.ToString()))
        .Concat(member.DescendantTokens());
}
