using System.Runtime.CompilerServices;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts;

/// <summary>Picks, before anything is bound, the members that may blend rotations or directions.</summary>
internal sealed class BlendSyntax
{
    /// <summary>What a helper that adds or blends tuples is called.</summary>
    public static readonly string[] CombiningWords = ["lerp", "mix", "blend", "interpol", "plus", "sum", "add"];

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
        where token.GetNextToken().GetNextToken().ValueText is nameof(BlendKind.Rotation) or nameof(BlendKind.Direction)
        let type = token.Parent!.FirstAncestorOrSelf<AttributeListSyntax>()?.Parent as TypeDeclarationSyntax
        where type is not null
        select type.Identifier.ValueText;

    private static bool Combines(SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax sum => sum.IsKind(SyntaxKind.AddExpression) && sum.Left is not LiteralExpressionSyntax && sum.Right is not LiteralExpressionSyntax,
        AssignmentExpressionSyntax assignment => assignment.IsKind(SyntaxKind.AddAssignmentExpression),
        InvocationExpressionSyntax call => call.Expression.GetLastToken().ValueText is var name && Names.Has(name, CombiningWords) && MathNames.Named(name) != MathFunction.Slerp,
        _ => false,
    };

    private static bool Inverts(SyntaxNode node) =>
        node is IdentifierNameSyntax name && MathNames.Named(name.Identifier.ValueText) is MathFunction.Inverse or MathFunction.Conjugate;

    private static bool IsAttributeName(SyntaxToken identifier) => identifier.Parent!.Ancestors().FirstOrDefault(node => node is not NameSyntax) is AttributeSyntax;

    private static bool IsOperand(SyntaxToken identifier) => identifier.Parent!.Ancestors().TakeWhile(node => node is not StatementSyntax).Any(Combines);

    /// <summary>The fields and properties that are declared with this identifier in their type or their attributes.</summary>
    private static IEnumerable<string> DeclaredWith(SyntaxToken word) => word.Parent!.FirstAncestorOrSelf<MemberDeclarationSyntax>() switch
    {
        FieldDeclarationSyntax { Declaration: var fields } when word.SpanStart < fields.Type.Span.End => fields.Variables.Select(field => field.Identifier.ValueText),
        PropertyDeclarationSyntax property when word.SpanStart < property.Type.Span.End => [property.Identifier.ValueText],
        _ => [],
    };

    private List<SyntaxNode> Find(SyntaxTree tree, CancellationToken cancellation)
    {
        List<SyntaxToken> normalized = [.. MemberSearch.Identifiers(tree, ["normalize", "normalise"], cancellation)];
        List<SyntaxToken> types = [.. MemberSearch.Identifiers(tree, unitTypeNames, cancellation), .. normalized.Where(IsAttributeName)];
        HashSet<string> stored = [.. types.SelectMany(DeclaredWith)];
        IEnumerable<SyntaxToken> operands = MemberSearch.Identifiers(tree, [.. RotationWords, .. stored], cancellation)
            .Where(name => name.Parent is TypeDeclarationSyntax || ((stored.Contains(name.ValueText) || Names.Has(name.ValueText, RotationWords)) && IsOperand(name)));
        IEnumerable<SyntaxNode> ofDirections = MemberSearch.BodiesAround(normalized).Intersect(MemberSearch.BodiesAround(MemberSearch.Identifiers(tree, ["lerp"], cancellation)));
        return
        [
            .. MemberSearch.BodiesAround(types.Concat(operands)).Union(ofDirections)
                .Where(body => body.DescendantNodes().Any(node => Combines(node) || Inverts(node))),
        ];
    }
}
