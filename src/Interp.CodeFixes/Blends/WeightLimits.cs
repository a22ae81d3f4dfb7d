using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Spells what slerp weights tend to as the angle vanishes: <c>sin(t·θ) / sin θ</c> becomes <c>t</c>.</summary>
internal sealed class WeightLimits(MethodFlow flow, SineDivision division)
{
    private readonly Value angle = division.Divisor.Function == MathFunction.Sin ? division.Divisor[0] : division.Angle;

    /// <summary>The smallest expressions that bring a partial sine and the division together.</summary>
    public IEnumerable<ExpressionSyntax> Weights()
    {
        List<SyntaxNode> both =
            [.. flow.Sites.Where(site => Divides(site.Value) && HasPartialSine(site.Value)).Select(site => site.Syntax)];
        return both.OfType<ExpressionSyntax>()
            .Where(node => Sides(node) is not null && !both.Exists(inner => inner != node && node.Contains(inner)))
            .Distinct();
    }

    /// <summary>The sine, or its reciprocal, as a weight spells it; null if evaluating that again could have an effect.</summary>
    public (ExpressionSyntax Expression, bool IsReciprocal)? DivisorIn(ExpressionSyntax weight) => weight.DescendantNodes()
        .OfType<ExpressionSyntax>()
        .Where(node => ValueOf(node) is { } value && (value == division.Divisor || IsReciprocal(value)))
        .Where(node => node.DescendantNodesAndSelf()
            .OfType<InvocationExpressionSyntax>()
            .All(call => ValueOf(call)?.Function is not (null or MathFunction.None)))
        .Select(node => ((ExpressionSyntax, bool)?)(node, ValueOf(node) != division.Divisor))
        .FirstOrDefault();

    /// <summary>The limit of a weight or of a part of one; null if it cannot be spelled.</summary>
    public string? Of(ExpressionSyntax expression)
    {
        Value? value = ValueOf(expression);
        if (value is null || !(Divides(value) || HasPartialSine(value)))
        {
            return expression.ToString();
        }

        if (division.PartialSines.Contains(value))
        {
            return Share(value[0]);
        }

        return expression switch
        {
            ParenthesizedExpressionSyntax parentheses => Of(parentheses.Expression),
            CastExpressionSyntax cast => Of(cast.Expression) is { } inner ? $"({cast.Type}){Operand(inner)}" : null,
            PrefixUnaryExpressionSyntax sign => Of(sign.Operand) is { } inner ? $"{sign.OperatorToken}{Operand(inner)}" : null,
            _ => Sides(expression) is var (left, symbol, right) ? Of(left, symbol, right) : null,
        };
    }

    private static (ExpressionSyntax Left, char Symbol, ExpressionSyntax Right)? Sides(ExpressionSyntax expression) => expression switch
    {
        BinaryExpressionSyntax binary => (binary.Left, binary.OperatorToken.Text[0], binary.Right),
        AssignmentExpressionSyntax update
            when update.Kind() is SyntaxKind.MultiplyAssignmentExpression or SyntaxKind.DivideAssignmentExpression =>
            (update.Left, update.OperatorToken.Text[0], update.Right),
        _ => null,
    };

    private static string Operand(string code) => Expressions.Operand(SyntaxFactory.ParseExpression(code));

    /// <summary>Joins two limits, with no more parentheses than the operator needs.</summary>
    private static string? Join(string? left, char symbol, string? right) => (left, symbol, right) switch
    {
        (null, _, _) or (_, _, null) => null,
        ("1", '*', _) => right,
        (_, '*', "1") => left,
        (_, '+', _) => $"{left} + {right}",
        (_, '-', _) => $"{left} - {Operand(right)}",
        _ => $"{Operand(left)} {symbol} {Operand(right)}",
    };

    private string? Of(ExpressionSyntax left, char symbol, ExpressionSyntax right) => (ValueOf(left), symbol, ValueOf(right)) switch
    {
        (_, '/', var divisor) when divisor == division.Divisor => Of(left),
        (_, '*', { } factor) when IsReciprocal(factor) => Of(left),
        ({ } factor, '*', _) when IsReciprocal(factor) => Of(right),
        _ => Join(Of(left), symbol, Of(right)),
    };

    /// <summary>The share of the whole angle that a partial angle is.</summary>
    private string? Share(Value part)
    {
        if (part == angle)
        {
            return "1";
        }

        Site? site = flow.Sites.FirstOrDefault(site => site.Value == part && site.Syntax is BinaryExpressionSyntax);
        string? Side(ExpressionSyntax side) => ValueOf(side) is { } value && value.Contains(angle) ? Share(value)
            : side.DescendantNodesAndSelf().Any(node => node is InvocationExpressionSyntax or AssignmentExpressionSyntax) ? null
            : Expressions.Bare(side).ToString();
        return site?.Syntax is BinaryExpressionSyntax binary
            ? Join(Side(binary.Left), binary.OperatorToken.Text[0], Side(binary.Right))
            : null;
    }

    private Value? ValueOf(SyntaxNode expression) => flow.SiteOf(expression)?.Value;

    private bool IsReciprocal(Value value) =>
        SineDivisions.DivisorOf(value) == division.Divisor && (value.Kind != ValueKind.Divide || value[0].Is(1));

    private bool Divides(Value value) => value.Parts().Any(part => SineDivisions.DivisorOf(part) == division.Divisor);

    private bool HasPartialSine(Value value) => division.PartialSines.Any(value.Contains);
}
