using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Ranges;

/// <summary>Recognises lengths and squared lengths, called or written out, and gives the components whose squares they sum.</summary>
internal static class Norms
{
    /// <summary>The components of a length; null if the value is none.</summary>
    public static Value[]? ComponentsOfLength(MethodFlow flow, Value length) => Unwrap(flow, length) switch
    {
        { Function: MathFunction.Length } call => ComponentsOfTuple(flow, call[0]),
        { Function: MathFunction.Distance } call =>
            ComponentsOfTuple(flow, flow.Values.Arithmetic(ValueKind.Subtract, call[0].Type, call[0], call[1])),
        { Function: MathFunction.Sqrt } call => ComponentsOfSquare(flow, call[0]),
        _ => null,
    };

    /// <summary>The components of one over a length; null if the value is none.</summary>
    public static Value[]? ComponentsOfReciprocal(MethodFlow flow, Value reciprocal) => reciprocal switch
    {
        { Kind: ValueKind.Divide } when reciprocal[0].Is(1) => ComponentsOfLength(flow, reciprocal[1]),
        { Function: MathFunction.InverseSqrt } => ComponentsOfSquare(flow, reciprocal[0]),
        _ => null,
    };

    /// <summary>The components of a sum of squares; null if the value is none.</summary>
    public static Value[]? ComponentsOfSquare(MethodFlow flow, Value square)
    {
        List<Value> components = [];
        Stack<Value> terms = new([square]);
        for (int steps = 0; terms.Count > 0 && steps < Budgets.QueryDepth; steps++)
        {
            Value term = Unwrap(flow, terms.Pop());
            if (term.Kind == ValueKind.Add)
            {
                terms.Push(term[1]);
                terms.Push(term[0]);
            }
            else if (ComponentsOfTerm(flow, term) is { } more)
            {
                components.AddRange(more);
            }
            else
            {
                return null;
            }
        }

        return terms.Count == 0 ? [.. components] : null;
    }

    /// <summary>Whether each of <paramref name="some"/> is one of <paramref name="components"/> or its negation.</summary>
    public static bool AreAmong(MethodFlow flow, Value[] some, Value[] components)
    {
        Polynomial Expand(Value value) => flow.Values.Expand(Unwrap(flow, value));
        return some.Select(part => Expand(part.Function == MathFunction.Abs ? part[0] : part))
            .All(part => components.Select(Expand).Any(component => component.Equals(part) || component.Times(-1).Equals(part)));
    }

    /// <summary>Sees through properties and helpers, such as a project's own <c>Square(x)</c> or <c>Hypot(x, y)</c>.</summary>
    private static Value Unwrap(MethodFlow flow, Value value)
    {
        for (int depth = 0; depth < Budgets.HelperDepth; depth++)
        {
            bool isOpaque = value is { Kind: ValueKind.Call or ValueKind.Member, Function: MathFunction.None };
            value = (isOpaque ? flow.LookInside(value) : null) ?? value;
        }

        return value;
    }

    private static Value[]? ComponentsOfTerm(MethodFlow flow, Value term) => term switch
    {
        { Kind: ValueKind.Multiply } when flow.Values.Expand(term[0]).Equals(flow.Values.Expand(term[1])) => [term[0]],
        { Function: MathFunction.Pow } when term[1].Is(2) => [term[0]],
        { Function: MathFunction.Dot } when term[0] == term[1] => ComponentsOfTuple(flow, term[0]),
        { Function: MathFunction.LengthSquared } => ComponentsOfTuple(flow, term[0]),
        { Kind: ValueKind.Constant, Number: >= 0 } => [flow.Values.Constant(Math.Sqrt(term.Number))],
        _ => null,
    };

    private static Value[]? ComponentsOfTuple(MethodFlow flow, Value tuple) => tuple.Shape is { } shape
        ? flow.Values.Components(tuple, shape.Dimension)
        : null;
}
