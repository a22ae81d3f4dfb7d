using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Edits the kind in one of Interp's attributes, and leaves its type and its <c>Clamp</c> as they are.</summary>
internal static class KindArguments
{
    public static AttributeArgumentSyntax? Of(AttributeSyntax attribute) => attribute.ArgumentList?.Arguments
        .FirstOrDefault(argument => argument.NameEquals is null && argument.Expression is not TypeOfExpressionSyntax);

    public static AttributeSyntax Without(AttributeSyntax attribute)
    {
        SeparatedSyntaxList<AttributeArgumentSyntax> rest = attribute.ArgumentList!.Arguments.Remove(Of(attribute)!);
        return attribute.WithArgumentList(rest.Count == 0 ? null : attribute.ArgumentList.WithArguments(rest)).WithTriviaFrom(attribute);
    }

    public static AttributeSyntax With(AttributeSyntax attribute, string kind)
    {
        if (Of(attribute) is { } written)
        {
            return attribute.ReplaceNode(written.Expression, SyntaxFactory.ParseExpression(kind).WithTriviaFrom(written.Expression));
        }

        SeparatedSyntaxList<AttributeArgumentSyntax> old = attribute.ArgumentList?.Arguments ?? default;
        IEnumerable<string> positional = old.Where(argument => argument.NameEquals is null).Select(argument => argument.ToString());
        IEnumerable<string> named = old.Where(argument => argument.NameEquals is not null).Select(argument => argument.ToString());
        string arguments = string.Join(", ", positional.Append(kind).Concat(named));
        return attribute.WithoutTrailingTrivia()
            .WithArgumentList(SyntaxFactory.ParseAttributeArgumentList($"({arguments})"))
            .WithTriviaFrom(attribute);
    }
}
