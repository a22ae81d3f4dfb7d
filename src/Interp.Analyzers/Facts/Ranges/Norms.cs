namespace Interp.Analyzers.Facts;

/// <summary>Recognises lengths and squared lengths, called or written out, and gives the legs whose squares they sum.</summary>
internal static class Norms
{
    /// <summary>The legs of a length; null if the value is none.</summary>
    public static Value[]? LegsOfLength(MethodFacts facts, Value length) => Unwrap(facts, length) switch
    {
        { Function: MathFunction.Length } call => ComponentsOf(facts, call[0]),
        { Function: MathFunction.Distance } call =>
            ComponentsOf(facts, facts.Values.Arithmetic(ValueKind.Subtract, call[0].Type, call[0], call[1])),
        { Function: MathFunction.Sqrt } call => LegsOfSquare(facts, call[0]),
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
            Value term = Unwrap(facts, terms.Pop());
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
        .Select(part => facts.Values.Expand(Unwrap(facts, part.Function == MathFunction.Abs ? part[0] : part)))
        .All(part =>
            legs.Select(leg => facts.Values.Expand(Unwrap(facts, leg))).Any(leg => leg.Equals(part) || leg.Times(-1).Equals(part)));

    /// <summary>Sees through properties and helpers, such as a project's own <c>Square(x)</c> or <c>Hypot(x, y)</c>.</summary>
    private static Value Unwrap(MethodFacts facts, Value value)
    {
        for (int depth = 0; depth < Budgets.HelperDepth; depth++)
        {
            bool isOpaque = value is { Kind: ValueKind.Call or ValueKind.Member, Function: MathFunction.None };
            value = (isOpaque ? facts.LookInside(value) : null) ?? value;
        }

        return value;
    }

    private static Value[]? LegsOfTerm(MethodFacts facts, Value term) => term switch
    {
        { Kind: ValueKind.Multiply } when facts.Values.Expand(term[0]).Equals(facts.Values.Expand(term[1])) => [term[0]],
        { Function: MathFunction.Pow } when term[1].Is(2) => [term[0]],
        { Function: MathFunction.Dot } when term[0] == term[1] => ComponentsOf(facts, term[0]),
        { Function: MathFunction.LengthSquared } => ComponentsOf(facts, term[0]),
        { Kind: ValueKind.Constant, Number: >= 0 } => [facts.Values.Constant(Math.Sqrt(term.Number))],
        _ => null,
    };

    private static Value[]? ComponentsOf(MethodFacts facts, Value tuple) => tuple.Shape is { } shape
        ? facts.Values.Components(tuple, shape.Dimension)
        : null;
}
