using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Ranges;

/// <summary>
/// Takes a choice of sign out of the arithmetic around it: <c>Dot(a, c ? -b : b)</c> becomes <c>c ? -Dot(a, b) : Dot(a, b)</c>.
/// Intervals alone would lose the link between the condition and the sign.
/// </summary>
internal sealed class SignFlips(ValueTable values)
{
    private readonly Dictionary<Value, Value> hoisted = [];

    /// <summary>The same value with a flip at its top, or the value itself if it has none.</summary>
    public Value Hoist(Value value)
    {
        if (value.Function != MathFunction.Dot
            && value.Kind is not (ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply or ValueKind.Component))
        {
            return value;
        }

        if (!hoisted.TryGetValue(value, out Value result))
        {
            Value[] operands = [.. value.Operands.Select(Hoist)];
            Value? condition = operands.Where((operand, index) => operand != value[index] || IsFlip(operand)).FirstOrDefault(IsChoice)?[0];
            bool Flips(Value operand) => IsChoice(operand) && operand[0] == condition;
            Value Arm(int arm) => Rebuild(value, [.. operands.Select((operand, index) => Flips(operand) ? operand[arm] : value[index])]);
            hoisted[value] = result = condition is null ? value : values.Choice(condition, Arm(1), Arm(2));
        }

        return result;
    }

    /// <summary>The same operation on other operands. <c>Dot(a, -b)</c> becomes <c>-Dot(a, b)</c>.</summary>
    public Value Rebuild(Value original, Value[] operands)
    {
        if (original.Kind == ValueKind.Component)
        {
            return values.Component(operands[0], original.Index);
        }

        if (original.Kind != ValueKind.Call)
        {
            return values.Arithmetic(original.Kind, original.Type, operands[0], operands[1]);
        }

        Value[] positive = [.. operands.Select(operand => operand.Kind == ValueKind.Negate ? operand[0] : operand)];
        Value dot = values.Call(original.Symbol!, original.Function, original.Index, original.Type, positive, isRepeatable: true);
        return operands.Count(operand => operand.Kind == ValueKind.Negate) == 1 ? values.Negate(dot) : dot;
    }

    private static bool IsChoice(Value value) => value.Kind == ValueKind.Choice;

    private bool IsFlip(Value value) => IsChoice(value) && values.Negate(value[1]) == value[2];
}
