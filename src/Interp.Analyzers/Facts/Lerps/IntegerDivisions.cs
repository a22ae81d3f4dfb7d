using Interp.Analyzers.Flow;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>Tells the divisions of integers that lose a fraction by mistake from those that are meant to.</summary>
internal static class IntegerDivisions
{
    /// <summary>Whether an operation divides integers and may give a weight, by becoming a real number or a <c>var</c>.</summary>
    public static bool IsTruncating(IOperation operation)
    {
        if (operation is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } || !NumberTypes.IsInteger(operation.Type))
        {
            return false;
        }

        if (InferredLocalOf(operation) is not null)
        {
            return true;
        }

        IOperation? outer = operation.Parent;
        while (outer is IBinaryOperation { OperatorKind: not BinaryOperatorKind.Add } && NumberTypes.IsInteger(outer.Type))
        {
            outer = outer.Parent;
        }

        return outer is IConversionOperation && NumberTypes.IsReal(outer.Type) && !IsUsedAsCoordinate(outer.Parent);
    }

    /// <summary>A quotient that is added or constructed with, as in <c>new Vector2(width / 2, 0)</c>, is no weight.</summary>
    private static bool IsUsedAsCoordinate(IOperation? use) =>
        use is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } or IArgumentOperation { Parent: IObjectCreationOperation };

    /// <summary>The <c>t</c> of <c>var t = hp / max</c>, whose author need not have seen that it is an integer.</summary>
    private static VariableDeclaratorSyntax? InferredLocalOf(IOperation division)
    {
        SyntaxNode? clause = division.Syntax.Ancestors().FirstOrDefault(outer => outer is not ParenthesizedExpressionSyntax);
        return clause?.Parent is VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Type.IsVar: true } } local ? local : null;
    }

    /// <summary>Whether the division sets a <c>var</c> that also serves as an integer, as an index does.</summary>
    private static bool IsKeptAsInteger(MethodFlow flow, IOperation division)
    {
        if (InferredLocalOf(division) is not { } declaration)
        {
            return false;
        }

        return flow.Operation.Descendants().OfType<ILocalReferenceOperation>()
            .Where(use => use.Local.Locations[0].SourceSpan == declaration.Identifier.Span)
            .Any(use => !BecomesReal(use));
    }

    /// <summary>Whether an integer is converted to a real number, by itself or as <c>1 - t</c>.</summary>
    private static bool BecomesReal(IOperation integer) => integer.Parent switch
    {
        IConversionOperation conversion => NumberTypes.IsReal(conversion.Type),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract, LeftOperand.ConstantValue.Value: 1 } rest => BecomesReal(rest),
        _ => false,
    };

    /// <summary>The places that compute a quotient by such a division, unless the code shows that it wants a whole number.</summary>
    public static List<Site> Giving(MethodFlow flow, Value quotient) =>
        [.. flow.Sites.Where(site => site.Value == quotient && IsTruncating(site.Operation) && !IsMeantToBeWhole(flow, site))];

    private static bool IsMeantToBeWhole(MethodFlow flow, Site division) =>
        IsKeptAsInteger(flow, division.Operation) || HasRemainderTaken(flow, division.Value) || RunsPastItsDivisor(division);

    /// <summary><c>i / 2</c> beside <c>i % 2</c> is the row of a grid.</summary>
    private static bool HasRemainderTaken(MethodFlow flow, Value quotient) => flow.Sites.Any(site =>
        site.Operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Remainder } && site.Value.Operands.SequenceEqual(quotient.Operands));

    /// <summary>In a loop over <c>i &lt; 4</c>, an exact <c>i / 2</c> would pass 1, so it was not meant as a fraction.</summary>
    private static bool RunsPastItsDivisor(Site division)
    {
        if (division.Value is not { Kind: ValueKind.Divide } quotient || quotient[1].Kind != ValueKind.Constant)
        {
            return false;
        }

        return division.Conditions
            .Where(test => test.Kind is ValueKind.Less or ValueKind.LessOrEqual && test[0] == quotient[0] && test[1].Kind == ValueKind.Constant)
            .Select(test => test.Kind == ValueKind.Less ? test[1].Number - 1 : test[1].Number)
            .Any(greatest => greatest > quotient[1].Number);
    }
}
