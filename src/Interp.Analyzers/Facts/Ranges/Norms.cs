namespace Interp.Analyzers.Facts;

/// <summary>Recognises lengths and squared lengths, called or written out, and gives the legs whose squares they sum.</summary>
internal static class Norms
{
    /// <summary>The legs of a length; null if the value is none.</summary>
    public static Value[]? LegsOfLength(MethodFacts facts, Value length) => length.Function switch
    {
        MathFunction.Length => ComponentsOf(facts, length[0]),
        MathFunction.Distance => ComponentsOf(facts, facts.Values.Arithmetic(ValueKind.Subtract, length[0].Type, length[0], length[1])),
        MathFunction.Sqrt => LegsOfSquare(facts, length[0]),
        _ => null,
    };

    /// <summary>The legs of one over a length; null if the value is none.</summary>
    public static Value[]? LegsOfReciprocal(MethodFacts facts, Value reciprocal) => reciprocal switch
    {
        { Kind: ValueKind.Divide } when reciprocal[0].Is(1) => LegsOfLength(facts, reciprocal[1]),
        { Function: MathFunction.InverseSqrt } => LegsOfSquare(facts, reciprocal[0]),
        _ => null,
    };

    /// <summary>The legs of a sum of squares; null if the value is none.</summary>
    public static Value[]? LegsOfSquare(MethodFacts facts, Value square)
    {
        List<Value> legs = [];
        Stack<Value> terms = new([square]);
        for (int steps = 0; terms.Count > 0 && steps < Budgets.QueryDepth; steps++)
        {
            Value term = terms.Pop();
            if (term.Kind == ValueKind.Add)
            {
                terms.Push(term[1]);
                terms.Push(term[0]);
            }
            else if (LegsOfTerm(facts, term) is { } more)
            {
                legs.AddRange(more);
            }
            else
            {
                return null;
            }
        }

        return terms.Count == 0 ? [.. legs] : null;
    }

    /// <summary>Whether each of <paramref name="some"/> is, but for its sign, one of <paramref name="legs"/>.</summary>
    public static bool AreAmong(MethodFacts facts, Value[] some, Value[] legs) => some
        .Select(part => facts.Values.Expand(part.Function == MathFunction.Abs ? part[0] : part))
        .All(part => legs.Select(facts.Values.Expand).Any(leg => leg.Equals(part) || leg.Times(-1).Equals(part)));

    private static Value[]? LegsOfTerm(MethodFacts facts, Value term) => term switch
    {
        { Kind: ValueKind.Multiply } when facts.Values.Expand(term[0]).Equals(facts.Values.Expand(term[1])) => [term[0]],
        { Function: MathFunction.Pow } when term[1].Is(2) => [term[0]],
        { Function: MathFunction.Dot } when term[0] == term[1] => ComponentsOf(facts, term[0]),
        { Function: MathFunction.LengthSquared } => ComponentsOf(facts, term[0]),
        { Kind: ValueKind.Constant, Number: >= 0 } => [facts.Values.Constant(Math.Sqrt(term.Number))],
        _ => null,
    };

    private static Value[]? ComponentsOf(MethodFacts facts, Value tuple) => tuple.Shape is { } shape ? facts.Values.Components(tuple, shape.Dimension) : null;
}
