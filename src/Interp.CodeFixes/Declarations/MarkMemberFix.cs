using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>A fix that writes a kind for what is reported: <c>[InterpolateAs]</c> on a member, or the argument of a type's attribute.</summary>
public abstract class MarkMemberFix : DeclarationFix
{
    private protected MarkMemberFix()
    {
    }

    /// <summary>The declaration of a reported member. The fields of one declaration have one type, so they are marked together.</summary>
    private protected static SyntaxNode? Member(SyntaxNode reported) => reported switch
    {
        VariableDeclaratorSyntax => reported.FirstAncestorOrSelf<FieldDeclarationSyntax>(),
        PropertyDeclarationSyntax or ParameterSyntax => reported,
        _ => null,
    };

    /// <summary>The name of the kind to write.</summary>
    private protected abstract string KindFor(Finding finding);

    private protected sealed override SyntaxNode Rewrite(Target target, IReadOnlyDictionary<SyntaxNode, FixedNode> nodes) =>
        target.Root.ReplaceNodes(nodes.Keys, (original, node) =>
        {
            string InScope(string name) => target.Model.Compilation.GetTypeByMetadataName("Interp." + name) is { } type
                ? nodes[original].Scope.NameOf(type, original.SpanStart)
                : name;

            string kind = $"{InScope("InterpolationKind")}.{KindFor(nodes[original].Finding)}";
            if (node is AttributeSyntax onType)
            {
                return KindArguments.With(onType, kind);
            }

            string attribute = InScope("InterpolateAsAttribute");
            attribute = attribute.Substring(0, attribute.Length - nameof(Attribute).Length);
            AttributeListSyntax list = SyntaxFactory.ParseParameterList($"([{attribute}({kind})] int x)")
                .Parameters[0].AttributeLists[0].WithLeadingTrivia(node.GetLeadingTrivia());
            return node.WithoutLeadingTrivia() switch
            {
                ParameterSyntax parameter => parameter.WithAttributeLists(parameter.AttributeLists.Insert(0, list)),
                MemberDeclarationSyntax declaration => declaration.WithAttributeLists(declaration.AttributeLists.Insert(0, list)),
                var other => other,
            };
        });
}
