using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Interp.CodeFixes.SmallAngles;

/// <summary>
/// Writes what the parts of a slerp tend to as its angle vanishes: <c>sin(t·θ) / sin θ</c> becomes <c>t</c>. The code is for a
/// place before some node, so a variable that is set after that place is replaced by what it is set to.
/// </summary>
internal sealed class SlerpLimit(FixSite site, MethodFlow flow, SineDivision division)
{
    /// <summary>Below this sine a lerp is within 1e-12 of the slerp.</summary>
    private const string SmallSine = "1e-6f";

    /// <summary>The same test of a cosine, as near to 1 as a float can tell.</summary>
    private const string LargeCosine = "0.999999f";

    private readonly Value angle = division.Divisor.Function == MathFunction.Sin ? division.Divisor[0] : division.Angle;

    /// <summary>Each expression of the member that brings a partial sine and the division together.</summary>
    public IEnumerable<ExpressionSyntax> Weights => flow.Operation.Syntax.DescendantNodes().OfType<ExpressionSyntax>().Where(IsWeight);

    /// <summary>Whether a statement brings a partial sine and the division together itself.</summary>
    public bool HasWeight(StatementSyntax line) => line.DescendantNodes().Any(IsWeight);

    /// <summary>The test for a vanishing sine; null if it cannot be made before <paramref name="next"/>.</summary>
    public string? IsVanishing(SyntaxNode next)
    {
        // A vector that is normalised has the sine for its length, but the code has only the cosine at hand.
        bool hasSine = division.Divisor.Shape is null;
        if (!hasSine && division.Angle.Function != MathFunction.Acos)
        {
            return null;
        }

        Value tested = hasSine ? division.Divisor : division.Angle[0];
        INamedTypeSymbol? engine = MathCalls.EngineClassOf(division.Angle.Symbol);
        if (Read(tested, next) is not { } text
            || MathCalls.Call(site, "Abs", text, Expressions.TypeAt(site, next, text), engine) is not { } size)
        {
            return null;
        }

        return hasSine ? $"{size} < {SmallSine}" : $"{size} > {LargeCosine}";
    }

    /// <summary>What to return in place of <paramref name="result"/>.</summary>
    public string? OfResult(ExpressionSyntax result, SyntaxNode next)
    {
        bool hasWeights = division.Divisor.Shape is null && division.PartialSines.All(partial => partial.Function == MathFunction.Sin);
        if (hasWeights)
        {
            // Weights in a lambda, or in an object that is filled earlier, are out of the reach of a branch that returns.
            return ValueOf(result) is { } value && !Divides(value) ? null : Of(result, next);
        }

        // A slerp by axis and angle has no axis when its ends are equal, and its result is then its start.
        return StartOf(ValueOf(result)) is { } start ? Read(start, next) : null;
    }

    /// <summary>The limit of an expression, converted to the expression's type; null if it cannot be written.</summary>
    public string? Of(ExpressionSyntax expression, SyntaxNode next)
    {
        if (Limit(expression, next) is not { } limit || site.Model.GetTypeInfo(expression, site.Cancellation).Type is not { } type)
        {
            return null;
        }

        if (expression is ImplicitObjectCreationExpressionSyntax)
        {
            return limit;
        }

        return Expressions.TypeAt(site, next, limit) switch
        {
            null => null,
            var found when site.Model.Compilation.HasImplicitConversion(found, type) => limit,
            _ => $"({site.NameOf(type)}){Operand(limit)}",
        };
    }

    /// <summary>
    /// What is left at angle 0: the <c>a</c> of <c>a * Cos(w) + side * Sin(w)</c> or of <c>turn * a</c>, and for a <c>turn</c> by
    /// itself the rotation that it is a fraction of.
    /// </summary>
    private Value? StartOf(Value? result)
    {
        while (result?.Function == MathFunction.Normalize)
        {
            result = result[0];
        }

        IEnumerable<Value> tuples = result switch
        {
            { IsQuaternionProduct: true } => result.Operands,
            { Kind: ValueKind.Add } => result.Operands.Select(Sums.FactorsOf)
                .Where(term => term is { Coefficient: 1, Factors.Length: 2 } && term.Factors.Any(factor => factor.Function == MathFunction.Cos))
                .SelectMany(term => term.Factors),
            { IsQuaternion: true } when division.PartialSines.Contains(result) && division.Angle[0].Kind == ValueKind.Component =>
                [division.Angle[0][0]],
            _ => [],
        };
        return tuples.FirstOrDefault(tuple => tuple.Shape is not null && !tuple.Contains(division.Site.Value));
    }

    private string? Limit(ExpressionSyntax expression, SyntaxNode next)
    {
        Value? value = ValueOf(expression);
        if (value is not null && division.PartialSines.Contains(value))
        {
            return Fraction(value[0], next);
        }

        if (value is not null && !Divides(value) && !HasPartialSine(value) && !expression.DescendantNodes().Any(IsWeight))
        {
            string? unchanged = CanMoveBefore(expression, next) ? expression.ToString() : Read(value, next);
            if (unchanged is not null)
            {
                return unchanged;
            }
        }

        return expression switch
        {
            IdentifierNameSyntax when value is not null => DefinitionOf(value) is { } definition ? Limit(definition, next) : null,
            ParenthesizedExpressionSyntax parentheses => Limit(parentheses.Expression, next),
            CastExpressionSyntax cast => CastLimit(cast, next),
            PrefixUnaryExpressionSyntax sign => Limit(sign.Operand, next) is { } inner ? $"{sign.OperatorToken}{Operand(inner)}" : null,
            BinaryExpressionSyntax binary => Limit(binary.Left, binary.OperatorToken.Text[0], binary.Right, next),
            AssignmentExpressionSyntax update when !update.IsKind(SyntaxKind.SimpleAssignmentExpression) =>
                Limit(update.Left, update.OperatorToken.Text[0], update.Right, next),
            InvocationExpressionSyntax or MemberAccessExpressionSyntax or BaseObjectCreationExpressionSyntax =>
                WithLimitsInside(expression, next),
            _ => null,
        };
    }

    private string? CastLimit(CastExpressionSyntax cast, SyntaxNode next)
    {
        if (Limit(cast.Expression, next) is not { } inner)
        {
            return null;
        }

        ITypeSymbol? wanted = site.Model.GetTypeInfo(cast, site.Cancellation).Type;
        bool hasType = SymbolEqualityComparer.Default.Equals(Expressions.TypeAt(site, next, inner), wanted);
        return hasType ? inner : $"({cast.Type}){Operand(inner)}";
    }

    /// <summary>A call, a construction or a member, with the limit of each argument and of its owner.</summary>
    private string? WithLimitsInside(ExpressionSyntax expression, SyntaxNode next)
    {
        ExpressionSyntax member = (expression as InvocationExpressionSyntax)?.Expression ?? expression;
        ExpressionSyntax? owner = (member as MemberAccessExpressionSyntax)?.Expression;
        IEnumerable<ExpressionSyntax> arguments =
            expression.ChildNodes().OfType<ArgumentListSyntax>().SelectMany(list => list.Arguments).Select(argument => argument.Expression);
        Dictionary<SyntaxNode, string?> limits = arguments.ToDictionary(argument => (SyntaxNode)argument, argument => Of(argument, next));
        if (owner is not null && site.Model.GetSymbolInfo(owner, site.Cancellation).Symbol is not ITypeSymbol)
        {
            limits[owner] = Limit(owner, next) is { } limit ? Operand(limit) : null;
        }

        if (limits.Count == 0 || limits.ContainsValue(null) || expression is BaseObjectCreationExpressionSyntax { Initializer: not null })
        {
            return null;
        }

        return expression.ReplaceNodes(limits.Keys, (part, _) => SyntaxFactory.ParseExpression(limits[part]!).WithTriviaFrom(part))
            .ToString();
    }

    /// <summary>The limit of one operation. The division by the sine drops out, since each partial sine becomes a fraction.</summary>
    private string? Limit(ExpressionSyntax left, char symbol, ExpressionSyntax right, SyntaxNode next) =>
        (ValueOf(left), symbol, ValueOf(right)) switch
        {
            (_, '/', var divisor) when divisor == division.Divisor => Limit(left, next),
            (_, '*', { } factor) when IsReciprocal(factor) => Limit(left, next),
            ({ } factor, '*', _) when IsReciprocal(factor) => Limit(right, next),
            _ => Join(Limit(left, next), symbol, Limit(right, next)),
        };

    /// <summary>A partial angle as a fraction of the whole: <c>1 - t</c> for <c>(1 - t) * angle</c>.</summary>
    private string? Fraction(Value part, SyntaxNode next)
    {
        if (part == angle)
        {
            return "1";
        }

        string? Side(ExpressionSyntax side) =>
            ValueOf(side) is { } value && value.Contains(angle) ? Fraction(value, next) : Limit(Expressions.WithoutParentheses(side), next);
        if (DefinitionOf(part) is not BinaryExpressionSyntax binary)
        {
            return null;
        }

        return Join(Side(binary.Left), binary.OperatorToken.Text[0], Side(binary.Right));
    }

    /// <summary>The shortest expression that has a value before <paramref name="next"/>, and runs nothing but maths.</summary>
    private string? Read(Value value, SyntaxNode next) => flow.Sites
        .Where(read => read.Value == value && CanMoveBefore((ExpressionSyntax)read.Syntax, next))
        .Select(read => read.Syntax.ToString())
        .Where(text => Expressions.TypeAt(site, next, text) is not null)
        .OrderBy(text => text.Length)
        .FirstOrDefault();

    /// <summary>Whether an expression would give the same just before <paramref name="next"/> as where it stands.</summary>
    private bool CanMoveBefore(ExpressionSyntax expression, SyntaxNode next) =>
        expression.SpanStart < next.SpanStart
            ? IsUnchanged(expression, TextSpan.FromBounds(expression.Span.End, next.SpanStart))
            : IsUnchanged(expression, TextSpan.FromBounds(next.SpanStart, expression.SpanStart));

    private bool IsUnchanged(ExpressionSyntax expression, TextSpan between)
    {
        HashSet<string> read =
            [.. expression.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Select(name => name.Identifier.ValueText)];
        return !expression.DescendantNodesAndSelf().Any(SideEffects.MayBeIn)
            && !Writes.NamesChangedIn(site, flow.Operation.Syntax, between).Any(read.Contains);
    }

    /// <summary>Where a value is computed, and not just read from a variable.</summary>
    private ExpressionSyntax? DefinitionOf(Value value) =>
        flow.SiteOf(value)?.Syntax is ExpressionSyntax definition and not IdentifierNameSyntax ? definition : null;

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

    private Value? ValueOf(SyntaxNode expression) => flow.SiteOf(expression)?.Value;

    private bool IsReciprocal(Value value) =>
        SineDivisions.DivisorOf(value) == division.Divisor && (value.Kind != ValueKind.Divide || value[0].Is(1));

    /// <summary>Whether a node is the product or quotient in which a partial sine first meets the division.</summary>
    private bool IsWeight(SyntaxNode node)
    {
        if (node is not (BinaryExpressionSyntax or AssignmentExpressionSyntax)
            || ValueOf(node) is not { Kind: ValueKind.Multiply or ValueKind.Divide } value)
        {
            return false;
        }

        bool usesEarlierWeight = node.ChildNodes().Select(ValueOf).OfType<Value>().Any(part => part != value && IsWeighted(part));
        bool onlyStores = node.IsKind(SyntaxKind.SimpleAssignmentExpression);
        return IsWeighted(value) && !usesEarlierWeight && !onlyStores;
    }

    private bool IsWeighted(Value value) => Divides(value) && HasPartialSine(value);

    private bool Divides(Value value) => value.Parts().Any(part => SineDivisions.DivisorOf(part) == division.Divisor);

    private bool HasPartialSine(Value value) => division.PartialSines.Any(value.Contains);
}
