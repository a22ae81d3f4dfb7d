using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;

namespace Interp.Analyzers.Values;

/// <summary>
/// Splits a value into terms and factors as it is written. Unlike a <see cref="Polynomial"/>, this leaves a sum inside a
/// product as one factor, so <c>dx * ex + dy * ey</c> has two terms even where <c>dx</c> is a difference.
/// </summary>
internal static class Sums
{
    /// <summary>More terms or factors than any formula that the rules know; the rest of a longer one stays unsplit.</summary>
    private const int MaxSplits = 32;

    public static List<Term> TermsOf(Value value)
    {
        List<Term> terms = [];
        Stack<(double Scale, Value Value)> pending = new([(1, value)]);
        for (int splits = 0; pending.Count > 0; splits++)
        {
            (double scale, Value next) = pending.Pop();
            Term term = FactorsOf(next);
            scale *= term.Coefficient;
            if (splits < MaxSplits && term.Factors is { Length: 1 } only && only[0].Kind is ValueKind.Add or ValueKind.Subtract)
            {
                pending.Push((only[0].Kind == ValueKind.Add ? scale : -scale, only[0][1]));
                pending.Push((scale, only[0][0]));
            }
            else
            {
                terms.Add(term with { Coefficient = scale });
            }
        }

        return terms;
    }

    public static Term FactorsOf(Value value)
    {
        if (Split(value).Parts is null)
        {
            return new(1, [value]);
        }

        double coefficient = 1;
        List<Value> factors = [];
        Stack<Value> pending = new();
        pending.Push(value);
        for (int splits = 0; pending.Count > 0; splits++)
        {
            Value next = pending.Pop();
            (double scale, Value[]? parts) = splits < MaxSplits ? Split(next) : (1, null);
            coefficient *= scale;
            if (parts is null)
            {
                factors.Add(next);
                continue;
            }

            foreach (Value part in parts)
            {
                pending.Push(part);
            }
        }

        factors.Sort((left, right) => left.Id - right.Id);
        return new(coefficient, [.. factors]);
    }

    /// <summary>The factors of a quotient's numerator; any other factor as it is.</summary>
    public static Value[] NumeratorsOf(Value factor) => factor.Kind == ValueKind.Divide ? FactorsOf(factor[0]).Factors : [factor];

    private static (double Scale, Value[]? Parts) Split(Value value) => value switch
    {
        { Kind: ValueKind.Constant } => (value.Number, []),
        { Kind: ValueKind.Negate } => (-1, value.Operands),
        { Kind: ValueKind.Multiply } when value.HasScalarOperand => (1, value.Operands),
        { Kind: ValueKind.Divide } when value[1].Kind == ValueKind.Constant && !NumberTypes.IsInteger(value.Type) =>
            (1 / value[1].Number, [value[0]]),
        { Function: MathFunction.Pow } when value[1].Is(2) => (1, [value[0], value[0]]),
        _ => (1, null),
    };
}
