using Interp.Analyzers.Facts.UnitLength;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Probes;

/// <summary>
/// Evaluates a method's values on concrete numbers, for ends whose dot product is <paramref name="dot"/>. A check is thus
/// judged by its effect and not by how it is written, and each report has an input that shows the fault.
/// </summary>
internal sealed class Probe(MethodFlow flow, Ends ends, double dot, Scenario scenario)
{
    private readonly QueryBudget budget = new();
    private readonly Dictionary<Value, double[]?> results = [];

    public double Dot => dot;

    /// <summary>The components of a value, or the one number of a scalar or a condition; null if they cannot be told.</summary>
    public double[]? ValueOf(Value value)
    {
        if (!results.TryGetValue(value, out double[]? result))
        {
            results[value] = result = ends.Sets(value) ? ends.NumbersOf(value, dot) : budget.Step(() => Guess(value, Compute(value)), null);
        }

        return budget.IsSpent ? null : result;
    }

    /// <summary>Whether code behind this condition can run. What does not compare the ends may go either way.</summary>
    public bool Allows(Value condition)
    {
        Stack<Value> pending = new([condition]);
        HashSet<Value> seen = [];
        while (pending.Count > 0)
        {
            Value next = pending.Pop();
            if (next.Kind == ValueKind.And)
            {
                Array.ForEach([.. next.Operands.Where(seen.Add)], pending.Push);
            }
            else if (ends.AreComparedBy(next) && Holds(next) != true)
            {
                return false;
            }
        }

        return true;
    }

    private bool? Holds(Value condition) => ValueOf(condition) is { } truth ? truth[0] != 0 : null;

    private double[]? Compute(Value value) => value.Kind switch
    {
        ValueKind.Constant => [value.Number],
        ValueKind.Choice => Holds(value[0]) is { } holds ? ValueOf(holds ? value[1] : value[2]) : null,
        ValueKind.Not => Holds(value[0]) is { } holds ? CallResults.Truth(!holds) : null,
        ValueKind.And => (Holds(value[0]) & Holds(value[1])) is { } both ? CallResults.Truth(both) : null,
        ValueKind.Or => (Holds(value[0]) | Holds(value[1])) is { } either ? CallResults.Truth(either) : null,
        ValueKind.Less or ValueKind.LessOrEqual or ValueKind.Equal => Compare(value),
        ValueKind.Component => ValueOf(value[0]) is { } tuple && value.Index < tuple.Length ? [tuple[value.Index]] : Inside(value),
        ValueKind.Call or ValueKind.Member or ValueKind.Input or ValueKind.Returned => Call(value),
        _ => OperandsOf(value) is { Length: > 0 } operands ? Arithmetic(value, operands) : null,
    };

    private static double[]? Arithmetic(Value value, double[][] x) => value.Kind switch
    {
        ValueKind.Tuple => [.. x.Select(component => component[0])],
        ValueKind.Negate => Tuples.Scale(x[0], -1),
        ValueKind.Add => Tuples.Map(x, y => y[0] + y[1]),
        ValueKind.Subtract => Tuples.Map(x, y => y[0] - y[1]),
        _ when value.IsQuaternion && x.All(operand => operand.Length > 1) => null,
        ValueKind.Multiply => Tuples.Map(x, y => y[0] * y[1]),
        ValueKind.Divide => Tuples.Map(x, y => y[0] / y[1]),
        _ => null,
    };

    /// <summary>A project's own Lerp, Sign and tolerance test differ too much to be taken by their names.</summary>
    private double[]? Call(Value call)
    {
        bool isAmbiguous = call.Function is MathFunction.None or MathFunction.Lerp or MathFunction.Sign or MathFunction.Approximately;
        bool prefersSource = isAmbiguous && UnitContracts.GeneratedKindOf(call) is null;
        if (prefersSource && Inside(call) is { } result)
        {
            return result;
        }

        return OperandsOf(call) is { } operands ? CallResults.Apply(call, operands) : null;
    }

    private double[]? Inside(Value value) => flow.LookInside(value) is { } inside ? ValueOf(inside) : null;

    private double[][]? OperandsOf(Value value)
    {
        double[][] operands = new double[value.Operands.Length][];
        for (int index = 0; index < operands.Length; index++)
        {
            if (ValueOf(value[index]) is not { } operand)
            {
                return null;
            }

            operands[index] = operand;
        }

        return operands;
    }

    private double[]? Compare(Value test)
    {
        bool involvesEnds = ends.DependenceOf(test) != Dependence.None;
        bool isUndecided = involvesEnds ? test.Operands.Any(IsUnknownThreshold) : scenario.RandomizesComparisons;
        if (isUndecided || OperandsOf(test) is not { } sides)
        {
            return null;
        }

        return CallResults.Truth(test.Kind switch
        {
            ValueKind.Less => sides[0][0] < sides[1][0],
            ValueKind.LessOrEqual => sides[0][0] <= sides[1][0],
            _ => sides[0].SequenceEqual(sides[1]),
        });
    }

    private bool IsUnknownThreshold(Value side) => ends.DependenceOf(side) == Dependence.None && side.Parts().Any(IsUnknownNumber);

    private bool IsUnknownNumber(Value value)
    {
        bool comesFromOutside = value.Kind is ValueKind.Input or ValueKind.Member or ValueKind.Unknown && NumberTypes.IsScalar(value.Type);
        return comesFromOutside && Thresholds.Of(value, flow.Compilation) is null && flow.LookInside(value) is null;
    }

    /// <summary>Fills in what could not be computed. A condition on both ends is left open, since it may be the check itself.</summary>
    private double[]? Guess(Value value, double[]? computed)
    {
        Dependence dependence = ends.DependenceOf(value);
        if (NumberTypes.IsBoolean(value.Type))
        {
            return computed is null && dependence != Dependence.Both ? CallResults.Truth(scenario.Flag(value)) : computed;
        }

        if (dependence != Dependence.None || !NumberTypes.IsScalar(value.Type))
        {
            return computed;
        }

        if (computed is null)
        {
            return [GuessNumber(value)];
        }

        // "elapsed / duration" is a weight between 0 and 1 in real use, but rarely so for two guessed numbers.
        bool isOfGuesses = value.Kind is ValueKind.Multiply or ValueKind.Divide && IsUnknownThreshold(value);
        return isOfGuesses && !IsWeight(value, computed[0]) ? [scenario.Weight(value)] : computed;
    }

    private double GuessNumber(Value value)
    {
        if (Thresholds.Of(value, flow.Compilation) is { } threshold)
        {
            return threshold;
        }

        bool mayBeNegative = value.Function == MathFunction.Dot || Words.Has(value.Symbol, "sign");
        if (mayBeNegative && scenario.RandomizesComparisons)
        {
            return scenario.Flag(value) ? 1 : -1;
        }

        return scenario.Weight(value);
    }

    private static bool IsWeight(Value product, double number) => number < 1 && number > (product.Kind == ValueKind.Divide ? 0 : -1);
}
