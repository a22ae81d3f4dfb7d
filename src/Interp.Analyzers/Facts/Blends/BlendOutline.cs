using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts;

/// <summary>
/// Tells from its syntax whether a member may interpolate. Physics code adds and multiplies near quaternions everywhere,
/// and binding all of it would cost a fifth of the compile time.
/// </summary>
/// <param name="isUnitVariable">Whether a name seems to be that of a rotation or a direction.</param>
internal sealed class BlendOutline(Func<string, bool> isUnitVariable)
{
    /// <summary>What a method that blends is called.</summary>
    public static readonly string[] BlendWords = ["lerp", "mix", "blend", "interpol", "average", "midpoint"];

    /// <summary>Whether an identifier is inside a sum or a call that blends.</summary>
    public static bool IsOperand(SyntaxToken identifier) =>
        identifier.Parent!.Ancestors().TakeWhile(node => node is ExpressionSyntax or ArgumentSyntax or BaseArgumentListSyntax)
        .Any(node => node.Kind() is SyntaxKind.AddExpression or SyntaxKind.AddAssignmentExpression || CallsBlend(node));

    public bool MayBlend(SyntaxNode body)
    {
        bool isNamedBlend = body is MethodDeclarationSyntax method && Names.Has(method.Identifier.ValueText, BlendWords);
        bool inverts = false;
        bool takesAngle = false;
        foreach (SyntaxNode node in body.DescendantNodes())
        {
            string? name = node is MemberAccessExpressionSyntax access ? access.Name.Identifier.ValueText : MemberOutline.CalledBy(node);
            MathFunction function = name is null ? MathFunction.None : MathNames.Named(name);
            inverts |= function is MathFunction.Inverse or MathFunction.Conjugate;
            takesAngle |= name is not null && RelativeAngles.MayTakeAngle(name);
            bool adds = function == MathFunction.Add || node.Kind() is SyntaxKind.AddExpression or SyntaxKind.AddAssignmentExpression;
            if ((inverts && takesAngle)
                || (isNamedBlend && adds)
                || CallsBlend(node)
                || MemberOutline.IsPartOfLerp(node)
                || AddsTerms(node))
            {
                return true;
            }
        }

        return false;
    }

    private static bool CallsBlend(SyntaxNode node) =>
        MemberOutline.CalledBy(node) is { } name && Names.Has(name, BlendWords) && MathNames.Named(name) != MathFunction.Slerp;

    private static ExpressionSyntax Bare(ExpressionSyntax expression)
    {
        while (expression is ParenthesizedExpressionSyntax or CastExpressionSyntax)
        {
            expression = expression is CastExpressionSyntax cast ? cast.Expression : ((ParenthesizedExpressionSyntax)expression).Expression;
        }

        return expression;
    }

    private static ExpressionSyntax[] Factors(ExpressionSyntax term) =>
        Bare(term) is BinaryExpressionSyntax product && product.IsKind(SyntaxKind.MultiplyExpression)
            ? [Bare(product.Left), Bare(product.Right)]
            : [Bare(term)];

    private bool AddsTerms(SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax sum when sum.Kind() is SyntaxKind.AddExpression or SyntaxKind.SubtractExpression =>
            IsTerm(sum.Left) && IsTerm(sum.Right),
        AssignmentExpressionSyntax step when step.IsKind(SyntaxKind.AddAssignmentExpression) => IsTerm(step.Right),
        _ => false,
    };

    /// <summary>Whether a term is one quaternion or one component, perhaps scaled. A dot or a quaternion product has two in each.</summary>
    private bool IsTerm(ExpressionSyntax term) => Factors(term).Count(IsOfUnitVariable) == 1;

    private bool IsOfUnitVariable(ExpressionSyntax factor)
    {
        while (true)
        {
            switch (factor)
            {
                case IdentifierNameSyntax name:
                    return isUnitVariable(name.Identifier.ValueText);
                case MemberAccessExpressionSyntax access when isUnitVariable(access.Name.Identifier.ValueText):
                    return true;
                case MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or InvocationExpressionSyntax:
                    factor = factor.ChildNodes().OfType<ExpressionSyntax>().First();
                    break;
                default:
                    return false;
            }
        }
    }
}
