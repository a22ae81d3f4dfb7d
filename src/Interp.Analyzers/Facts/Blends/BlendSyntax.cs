using System.Runtime.CompilerServices;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts;

/// <summary>Picks, before anything is bound, the members that name a rotation or a direction and may blend it.</summary>
internal sealed class BlendSyntax
{
    private static readonly string[] RotationWords = ["rotation", "orientation", "attitude"];

    private readonly ConditionalWeakTable<SyntaxTree, List<SyntaxNode>> members = new();
    private readonly string[] unitTypeNames;

    private BlendSyntax(CompilationFacts facts)
    {
        bool usesInterp = facts.Compilation.GetTypeByMetadataName($"Interp.{InterpAttributes.Interpolatable}") is not null;
        unitTypeNames = ["quat", .. usesInterp ? facts.Compilation.SyntaxTrees.SelectMany(DeclaredKinds).Distinct() : []];
    }

    public static IReadOnlyList<SyntaxNode> MembersOf(SyntaxTree tree, CompilationFacts compilation, CancellationToken cancellation)
    {
        BlendSyntax syntax = compilation.Get(facts => new BlendSyntax(facts));
        return syntax.members.GetValue(tree, _ => syntax.Find(tree, cancellation));
    }

    /// <summary>The types that are declared to be rotations or directions, whatever they are called.</summary>
    private static IEnumerable<string> DeclaredKinds(SyntaxTree tree) =>
        from token in MemberSearch.Identifiers(tree, ["InterpolationKind"], CancellationToken.None)
        where token.GetNextToken().GetNextToken().ValueText is nameof(InterpolationKind.Rotation) or nameof(InterpolationKind.Direction)
        let type = token.Parent!.FirstAncestorOrSelf<AttributeListSyntax>()?.Parent as TypeDeclarationSyntax
        where type is not null
        select type.Identifier.ValueText;

    private static bool IsAttributeName(SyntaxToken identifier) =>
        identifier.Parent!.Ancestors().FirstOrDefault(node => node is not NameSyntax) is AttributeSyntax;

    /// <summary>
    /// The variables that are declared with this identifier in their type or their attributes, or first in their
    /// initialiser.
    /// </summary>
    private static IEnumerable<SyntaxToken> DeclaredWith(SyntaxToken word) =>
        word.Parent!.Ancestors().FirstOrDefault(
            node => node is not (ExpressionSyntax or AttributeSyntax or AttributeListSyntax or TypeArgumentListSyntax)) switch
        {
            VariableDeclarationSyntax variables => variables.Variables.Select(variable => variable.Identifier),
            FieldDeclarationSyntax fields => fields.Declaration.Variables.Select(field => field.Identifier),
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Type.IsVar: true } } variable } => [variable.Identifier],
            PropertyDeclarationSyntax property => [property.Identifier],
            MethodDeclarationSyntax method when method.ParameterList.Parameters.Count == 0 => [method.Identifier],
            ParameterSyntax parameter => [parameter.Identifier],
            _ => [],
        };

    private static bool IsMember(SyntaxToken declared) =>
        declared.Parent is MemberDeclarationSyntax or VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax };

    private List<SyntaxNode> Find(SyntaxTree tree, CancellationToken cancellation)
    {
        IEnumerable<SyntaxToken> Search(params string[] clues) =>
            clues.Length == 0 ? [] : MemberSearch.Identifiers(tree, clues, cancellation);

        List<SyntaxToken> normalizing = [.. Search("normali")];
        List<SyntaxToken> types = [.. Search(unitTypeNames), .. normalizing.Where(IsAttributeName)];
        List<SyntaxToken> declared = [.. types.SelectMany(DeclaredWith)];
        HashSet<string> variables = [.. declared.Select(name => name.ValueText)];
        HashSet<string> stored = [.. declared.Where(IsMember).Select(name => name.ValueText).Where(name => !Names.Has(name, RotationWords))];

        IEnumerable<SyntaxToken> named = Search(RotationWords).Concat(Search([.. stored]).Where(name => stored.Contains(name.ValueText)))
            .Where(name => name.Parent is TypeDeclarationSyntax || BlendOutline.IsOperand(name));
        IEnumerable<SyntaxToken> twoDirections = normalizing
            .GroupBy(name => name.Parent!.FirstAncestorOrSelf<MemberDeclarationSyntax>(member => member is not GlobalStatementSyntax))
            .SelectMany(inMember => inMember.Skip(1).Take(1));
        BlendOutline outline = new(name => variables.Contains(name) || Names.Has(name, RotationWords));
        return [.. MemberSearch.BodiesAround(types.Concat(named).Concat(twoDirections)).Where(outline.MayBlend)];
    }
}
